// A measure against a factor: every run as a point, and each class's mean with its 95% interval.
import { scaleLinear } from 'd3-scale';
import { meanInterval, type MeanInterval, sum } from '../../../analysis/statistics.ts';
import type { ExperimentOutline, Measure, Measurements } from '../../../workbench/api/types.ts';
import type { Axis, ChartSpec, Series } from '../../figures/chart-spec.ts';
import type { Table } from '../../figures/figure-content.ts';
import { plural } from '../../shared/format.ts';
import { type FactorClass, fineClasses, type Grouping, titleOf } from './grouping.ts';

export interface EffectChart {
  spec: ChartSpec;
  /** For each series, the run behind each point; a series of means has none. */
  runs: number[][];
  table: Table;
}

const Z_95 = 1.959963984540054;
const MOST_TICKS = 12;
/** Pixels between lines at the same level, and between equal points of one line. */
const [LINE_GAP, POINT_GAP] = [40, 6];

/** Wilson's interval, for a share of runs: Student's would pass 0 and 1, or vanish when all runs agree. */
export function shareInterval(outcomes: readonly number[]): MeanInterval {
  const count = outcomes.length;
  if (count === 0) return meanInterval([]);
  const [share, weight] = [sum(outcomes) / count, Z_95 ** 2 / count];
  const centre = (share + weight / 2) / (1 + weight);
  const margin = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  return { count, mean: share, low: Math.max(0, centre - margin), high: Math.min(1, centre + margin) };
}

/** Levels such as 1, 10 and 1000 would crowd together on a true scale, so they are spaced evenly. */
function layOut(label: string, classes: FactorClass[], values: number[]): { axis: Axis; place(value: number): number } {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  const span = levels[levels.length - 1] - levels[0];
  if (levels.length !== classes.length || levels.length > MOST_TICKS) {
    const [min, max] = scaleLinear([levels[0] - span / 50, levels[levels.length - 1] + span / 50], [0, 1])
      .nice()
      .domain();
    return { axis: { label, min, max }, place: (value) => value };
  }
  const isCrowded = span === 0 || levels.some((level, index) => level - levels[index - 1] < span / 16);
  const place = (value: number): number => (isCrowded ? levels.indexOf(value) : value);
  const [first, last] = [place(levels[0]), place(levels[levels.length - 1])];
  const margin = (last - first) / (2 * levels.length) || 1;
  return {
    axis: {
      label: isCrowded && span > 0 ? `${label}, not to scale` : label,
      min: first - margin,
      max: last + margin,
      ticks: classes.map((one) => ({ value: place(one.value), label: one.label })),
    },
    place,
  };
}

export function effectChart(
  outline: ExperimentOutline,
  across: number,
  { lines, heading }: Grouping,
  { measure, label: measureLabel }: { measure: Measure; label: string },
  measured: Measurements,
): EffectChart {
  const factor = outline.factors[across];
  const values = factor?.values ?? [0];
  const classes = factor ? fineClasses(outline, across) : [{ label: 'The study', value: 0, treatments: [0] }];
  const { axis, place } = layOut(factor ? titleOf(factor) : '', classes, values);
  const points = measured.runs.map((run, index) => ({
    run,
    treatment: (run - 1) % outline.treatments,
    y: measured.values[index],
  }));
  const byTreatment = Map.groupBy(points, ({ treatment }) => treatment);
  const interval = measure.kind === 'survival' ? shareInterval : meanInterval;
  const lanes = lines.length > 1 ? 5 : 15;

  const [means, swarms]: Series[][] = [[], []];
  const runs: number[][] = [];
  const table: Table = [
    ['Row', heading, axis.label, measureLabel, '95% interval, low', '95% interval, high', 'Runs', 'Run'],
  ];
  const runRows: Table = [];
  lines.forEach(({ label, color, treatments }, line) => {
    const members = new Set(treatments);
    const pointsIn = (some: number[]): typeof points =>
      some.flatMap((one) => (members.has(one) && byTreatment.get(one)) || []);
    const nudge = axis.ticks
      ? (line - (lines.length - 1) / 2) * Math.min(LINE_GAP, 500 / (classes.length * lines.length))
      : 0;
    const summaries = classes.map((one) => interval(pointsIn(one.treatments).map(({ y }) => y)));
    means.push({
      label,
      color,
      nudge,
      kind: 'line-points',
      x: classes.map(({ value }) => place(value)),
      y: summaries.map(({ mean }) => mean),
      low: summaries.map(({ low }) => low),
      high: summaries.map(({ high }) => high),
      notes: summaries.map(({ count }) => `Mean of ${plural(count, 'run')}`),
    });
    summaries.forEach(({ mean, low, high, count }, index) => {
      const level = classes[index];
      table.push([
        'mean',
        label,
        Number(level.label) === level.value ? level.value : level.label,
        mean,
        low,
        high,
        count,
        null,
      ]);
    });

    // Equal points stand in a row beside their mean, by a shift on screen that leaves their values true.
    const seen = new Map<string, number>();
    const byLane = Map.groupBy(pointsIn(treatments), ({ treatment, y }) => {
      const spot = `${values[treatment]} ${y}`;
      return (seen.set(spot, (seen.get(spot) ?? -1) + 1).get(spot) as number) % lanes;
    });
    for (const [lane, some] of byLane) {
      swarms.push({
        label,
        color,
        kind: 'points',
        faint: true,
        nudge: nudge + POINT_GAP * (axis.ticks ? lane + 1.5 : 0),
        x: some.map(({ treatment }) => place(values[treatment])),
        y: some.map(({ y }) => y),
        notes: some.map(({ run }) => `Run ${run}. Click to open it`),
      });
      runs.push(some.map(({ run }) => run));
    }
    for (const { run, treatment, y } of pointsIn(treatments))
      runRows.push(['run', label, values[treatment], y, null, null, null, run]);
  });

  const isCount = measure.kind === 'alive' || measure.kind === 'population';
  return {
    spec: {
      x: axis,
      y: { label: measureLabel, whole: isCount, min: isCount || measure.kind === 'survival' ? 0 : undefined },
      series: [...means, ...swarms],
      guides: measure.kind === 'trait' ? [{ axis: 'y', value: 0 }] : [],
    },
    runs: [...means.map(() => []), ...runs],
    table: table.concat(runRows),
  };
}
