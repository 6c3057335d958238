// The user's counts and the simulation: over time, and one against the other.
import { type ComparedPoint, simulatedCourse, type TreatmentRuns } from '../../../analysis/counts/comparison.ts';
import { nameOfCounted, type Point } from '../../../analysis/fitting/points.ts';
import { formatNumber } from '../../../analysis/format.ts';
import { type Axis, type ChartSpec, dayAxis, type Series, type Values } from '../../figures/charts/chart-spec.ts';
import { countedSeries } from '../../figures/charts/counted-series.ts';
import { treatmentLabel } from '../../state/counts.svelte.ts';

export interface Look {
  colorOf: (point: Point) => string;
  /** The cm² to which all counts are scaled, where they have an area. */
  area?: number;
  log: boolean;
}

export const SCALES = [
  { value: true, label: 'Log' },
  { value: false, label: 'Linear' },
];

export const shareOf = (point: Point, { area }: Look): number => (area && point.area ? area / point.area : 1);

/** A log scale has no place for a zero, so 1 is added to every count on it. */
function onScale(series: Series, { log }: Look): Series {
  const shifted = (values: Values): Values => values.map((value) => (value === null ? null : value + 1));
  const { y, low, high } = series;
  return log ? { ...series, y: shifted(y), low: low && shifted(low), high: high && shifted(high) } : series;
}

const axisTitle = (noun: string, { area, log }: Look): string =>
  `${noun}${area ? ` in ${formatNumber(area)} cm²` : ''}${log ? ' + 1' : ''}`;

export function simulatedLine(point: Point, runs: TreatmentRuns | undefined, look: Look): Series[] {
  const own = runs?.get(point.treatment);
  if (!own) return [];
  const { days, spreads } = simulatedCourse(own, { ...point, area: look.area });
  const [y, low, high] = (['mean', 'lowest', 'highest'] as const).map((key) => spreads.map((spread) => spread[key]));
  return [{ label: nameOfCounted(point), color: look.colorOf(point), x: days, y, low, high }];
}

const largestIn = (series: Series[]): number =>
  series
    .flatMap(({ y, high }) => [...y, ...(high ?? [])])
    .reduce<number>((most, value) => Math.max(most, value ?? 0), 1);

/** A chart for each treatment, all on the same axes. `modelOf` draws the simulation of one species and stage. */
export function panelCharts(points: Point[], look: Look, modelOf: (first: Point) => Series[]): Map<string, ChartSpec> {
  const subjects = [...Map.groupBy(points, nameOfCounted)];
  const panels = [...Map.groupBy(points, ({ treatment }) => treatment)].map(([treatment, own]) => ({
    treatment,
    series: subjects
      .flatMap(([label, [first]]): Series[] => {
        const course = own.filter((point) => nameOfCounted(point) === label);
        const counted = countedSeries(course, {
          label,
          color: look.colorOf(first),
          factorOf: (point) => shareOf(point, look),
        });
        // Empty series keep each label's pattern, and its key in the legend, the same in all panels.
        const empty = (series: Series): Series => ({ ...series, x: [], y: [], low: undefined, high: undefined });
        return [counted, ...(course.length > 0 ? modelOf(course[0]) : modelOf(first).map(empty))];
      })
      .map((series) => onScale(series, look)),
  }));
  const largest = largestIn(panels.flatMap(({ series }) => series));
  // A little room after the last day keeps its points off the edge.
  const x = dayAxis(1.05 * points.reduce((last, { day }) => Math.max(last, day), 0));
  const y = { label: '', log: look.log, min: look.log ? 1 : 0, max: roundUp(largest), fromZero: true };
  return new Map(panels.map(({ treatment, series }) => [treatment, { x, y, series, intervalName: 'Interval' }]));
}

export const panelUnit = (look: Look): string => axisTitle('Number', look) + (look.log ? ', log scale' : '');

function roundUp(value: number): number {
  const unit = 10 ** Math.floor(Math.log10(value)) / 2;
  return unit * Math.ceil(value / unit);
}

export function oneToOneChart(points: ComparedPoint[], look: Look): ChartSpec {
  const shift = look.log ? 1 : 0;
  const known = points.filter(({ simulated }) => Number.isFinite(simulated?.mean));
  const series = [...Map.groupBy(known, nameOfCounted)].map(([label, own]) => ({
    label,
    kind: 'points' as const,
    color: look.colorOf(own[0]),
    x: own.map((point) => point.observed * shareOf(point, look) + shift),
    y: own.map((point) => point.simulated!.mean * shareOf(point, look) + shift),
    notes: own.map(({ treatment, day }) => `${treatmentLabel(treatment)}, day ${day}`),
  }));
  const values = series.flatMap(({ x, y }) => [...x, ...y]);
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const ends = [
    look.log && values.length > 0 ? 10 ** Math.floor(Math.log10(least)) : shift,
    roundUp(1.01 * values.reduce((a, b) => Math.max(a, b), 1)),
  ];
  const axis = (noun: string): Axis => ({ label: axisTitle(noun, look), log: look.log, min: ends[0], max: ends[1] });
  return {
    x: axis('Counted'),
    y: axis('Simulated'),
    series: [...series, { label: '1:1', color: 'var(--muted)', dashed: true, x: ends, y: ends }],
  };
}
