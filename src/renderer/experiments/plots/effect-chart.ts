// A response against a factor: every run as a point, and each class's mean with its 95% interval.
import { rangeNameOf } from '../../../analysis/experiments/fitted-spread.ts';
import { extent } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { Effects } from '../../../analysis/experiments/effects.ts';
import { type FactorClass, titleOf } from '../../../analysis/experiments/grouping.ts';
import { plural } from '../../../analysis/format.ts';
import type { Axis, ChartSpec, Series } from '../../figures/charts/chart-spec.ts';
import type { Table } from '../../figures/figure-content.ts';
import { lineColor } from './line-colors.ts';

export interface EffectChart {
  spec: ChartSpec;
  caption: string;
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
  isSampled: boolean,
  keepsScale: boolean,
): { axis: Axis; place(value: number): number } {
  const levels = [...new Set(values)].sort((a, b) => a - b);
  const span = levels[levels.length - 1] - levels[0];
  const areClose = levels.some((level, index) => level - levels[index - 1] < span / 16);
  if ((isSampled && span > 0) || (keepsScale && areClose && !isNamed) || levels.length > MOST_TICKS) {
    const [min, max] = scaleLinear([levels[0] - span / 50, levels[levels.length - 1] + span / 50], [0, 1])
      .nice()
      .domain();
    return { axis: { label, min: levels[0] >= 0 ? Math.max(0, min) : min, max }, place: (value) => value };
  }
  const isCrowded = isNamed || span === 0 || areClose;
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

export function effectChart({ response, factor, grouping, classes, rows, trends }: Effects): EffectChart {
  const { lines, heading } = grouping;
  const { label: responseLabel, scale } = response;
  const censoredAs = response.censoredAs?.toLowerCase();
  const values = factor?.values ?? [0];
  const { axis, place } = layOut(
    factor ? titleOf(factor) : '',
    classes,
    values,
    factor?.levels !== undefined,
    trends !== undefined,
    response.showsShape ?? false,
  );
  const range = rangeNameOf(response.setting.outline.design);
  const lanes = lines.length > 1 ? 5 : 15;

  const [means, swarms]: Series[][] = [[], []];
  const runs: number[][] = [];
  const table: Table = [['Row', heading, axis.label, responseLabel, `${range}, low`, `${range}, high`, 'Runs', 'Run']];
  const runRows: Table = [];
  lines.forEach(({ label, level: lineLevel }, line) => {
    const color = lineColor(line, lines.length);
    const points = rows[line].flatMap((row) => row.runs);
    const nudge = axis.ticks
      ? (line - (lines.length - 1) / 2) * Math.min(LINE_GAP, 500 / (classes.length * lines.length))
      : 0;
    const summaries = rows[line].map(({ summary }) => summary);
    means.push({
      label,
      color,
      nudge,
      kind: trends ? 'points' : 'line-points',
      x: classes.map(({ value }) => place(value)),
      y: summaries.map(({ mean }) => mean),
      low: summaries.map(({ low }) => low),
      high: summaries.map(({ high }) => high),
      notes: rows[line].map((row) => `Mean of ${plural(row.runs.length, 'run')}`),
    });
    const { intercept = null, slope } = trends?.[line] ?? {};
    if (intercept !== null) {
      const ends = extent(points, ({ treatment }) => values[treatment]) as number[];
      means.push({ label, color, dashed: true, x: ends, y: ends.map((x) => intercept + slope!.mean! * x) });
    }
    for (const { level, summary, runs: own } of rows[line])
      table.push(['mean', lineLevel, level.cell, summary.mean, summary.low, summary.high, own.length, null]);

    // Equal points stand in a row beside their mean, by a shift on screen that leaves their values true.
    const seen = new Map<string, number>();
    const byLane = Map.groupBy(points, ({ treatment, value }) => {
      const spot = `${values[treatment]} ${value}`;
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
        y: some.map(({ value }) => value),
        atLeast: some.map(({ isCensored = false }) => isCensored),
        notes: some.map(({ run, isCensored }) => `Run ${run}${isCensored ? `: ${censoredAs}` : ''}. Click to open it`),
      });
      runs.push(some.map(({ run }) => run));
    }
    for (const { run, treatment, value, isCensored } of points) {
      const level = factor?.levels?.[values[treatment]] ?? values[treatment];
      runRows.push([isCensored ? `run, ${censoredAs}` : 'run', lineLevel, level, value, null, null, null, run]);
    }
  });

  return {
    spec: {
      x: axis,
      y: { label: responseLabel, whole: scale.isCount, min: scale.min === 0 && !response.hidesZero ? 0 : undefined },
      series: [...means, ...swarms],
      intervalName: range,
      guides: scale.min < 0 && !response.hidesZero ? [{ axis: 'y', value: 0 }] : [],
    },
    caption: [
      `Runs as points, means with ${range}s`,
      ...(trends ? ['Dashed: the slope'] : []),
      ...(swarms.some(({ atLeast }) => atLeast?.includes(true)) ? [`Triangles: ${censoredAs}`] : []),
      ...grouping.notes,
    ].join('. '),
    runs: [...means.map(() => []), ...runs],
    table: table.concat(runRows),
  };
}
