// A measure against a factor: every run as a point, and each class's mean with its 95% interval.
import { scaleLinear } from 'd3-scale';
import type { ExperimentOutline, Measurements } from '../../../workbench/api/types.ts';
import type { Axis, ChartSpec, Series } from '../../figures/charts/chart-spec.ts';
import type { Table } from '../../figures/figure-content.ts';
import { plural } from '../../../analysis/format.ts';
import { classesAcross, effectRows } from '../../../analysis/experiments/effect-table.ts';
import { type FactorClass, type Grouping, titleOf } from '../../../analysis/experiments/grouping.ts';
import { ANY, type Response } from '../../../analysis/experiments/responses.ts';

export interface EffectChart {
  spec: ChartSpec;
  /** For each series, the run behind each point; a series of means has none. */
  runs: number[][];
  table: Table;
}

const MOST_TICKS = 12;
/** Pixels between lines at the same level, and between equal points of one line. */
const [LINE_GAP, POINT_GAP] = [40, 6];

/** Levels such as 1, 10 and 1000 would crowd together on a true scale, so they are spaced evenly. */
function layOut(
  label: string,
  classes: FactorClass[],
  values: number[],
  isNamed: boolean,
): { axis: Axis; place(value: number): number } {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  const span = levels[levels.length - 1] - levels[0];
  if (levels.length !== classes.length || levels.length > MOST_TICKS) {
    const [min, max] = scaleLinear([levels[0] - span / 50, levels[levels.length - 1] + span / 50], [0, 1])
      .nice()
      .domain();
    return { axis: { label, min, max }, place: (value) => value };
  }
  const isCrowded = isNamed || span === 0 || levels.some((level, index) => level - levels[index - 1] < span / 16);
  const place = (value: number): number => (isCrowded ? levels.indexOf(value) : value);
  const [first, last] = [place(levels[0]), place(levels[levels.length - 1])];
  const margin = (last - first) / (2 * levels.length) || 1;
  return {
    axis: {
      label: isCrowded && !isNamed && span > 0 ? `${label}, not to scale` : label,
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
  grouping: Grouping,
  response: Response,
  measured: Measurements,
): EffectChart {
  const { lines, heading } = grouping;
  const { measure, label: measureLabel, scale, censoredAs } = response;
  const censored = new Set(measured.censored);
  const rows = effectRows(outline, across, grouping, response, measured, ANY);
  const factor = outline.factors[across];
  const values = factor?.values ?? [0];
  const classes = classesAcross(outline, across);
  const { axis, place } = layOut(factor ? titleOf(factor) : '', classes, values, factor?.levels !== undefined);
  const points = measured.runs.map((run, index) => ({
    run,
    treatment: (run - 1) % outline.treatments,
    y: measured.values[index],
  }));
  const byTreatment = Map.groupBy(points, ({ treatment }) => treatment);
  const lanes = lines.length > 1 ? 5 : 15;

  const [means, swarms]: Series[][] = [[], []];
  const runs: number[][] = [];
  const table: Table = [
    ['Row', heading, axis.label, measureLabel, '95% interval, low', '95% interval, high', 'Runs', 'Run'],
  ];
  const runRows: Table = [];
  lines.forEach(({ label, level: lineLevel, color, treatments }, line) => {
    const members = new Set(treatments);
    const pointsIn = (some: number[]): typeof points =>
      some.flatMap((one) => (members.has(one) && byTreatment.get(one)) || []);
    const nudge = axis.ticks
      ? (line - (lines.length - 1) / 2) * Math.min(LINE_GAP, 500 / (classes.length * lines.length))
      : 0;
    const summaries = rows[line].map(({ summary }) => summary);
    means.push({
      label,
      color,
      nudge,
      kind: 'line-points',
      x: classes.map(({ value }) => place(value)),
      y: summaries.map(({ mean }) => mean),
      low: summaries.map(({ low }) => low),
      high: summaries.map(({ high }) => high),
      notes: rows[line].map(({ runs }) => `Mean of ${plural(runs, 'run')}`),
    });
    summaries.forEach(({ mean, low, high }, index) => {
      const level = classes[index];
      table.push([
        'mean',
        lineLevel,
        Number(level.label) === level.value ? level.value : level.label,
        mean,
        low,
        high,
        rows[line][index].runs,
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
        atLeast: some.map(({ run }) => censored.has(run)),
        notes: some.map(
          ({ run }) => `Run ${run}${censored.has(run) ? `: ${censoredAs?.toLowerCase()}` : ''}. Click to open it`,
        ),
      });
      runs.push(some.map(({ run }) => run));
    }
    for (const { run, treatment, y } of pointsIn(treatments))
      runRows.push([
        censored.has(run) ? `run, ${censoredAs?.toLowerCase()}` : 'run',
        lineLevel,
        factor?.levels?.[values[treatment]] ?? values[treatment],
        y,
        null,
        null,
        null,
        run,
      ]);
  });

  const isCount = measure.kind === 'alive' || measure.kind === 'population';
  return {
    spec: {
      x: axis,
      y: { label: measureLabel, whole: isCount, min: scale.min === 0 && measure.kind !== 'metric' ? 0 : undefined },
      series: [...means, ...swarms],
      guides: measure.kind === 'trait' ? [{ axis: 'y', value: 0 }] : [],
    },
    runs: [...means.map(() => []), ...runs],
    table: table.concat(runRows),
  };
}
