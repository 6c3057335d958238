// What a chart shows, as plain data.
import { type Counting, countingLabel } from '../../../analysis/census.ts';
import type { PrintStyle, Table } from '../figure-content.ts';
import type { TimeShown } from './time-table.ts';
import type { Timeline } from './timeline.ts';

/** Null leaves a gap. */
export type Values = readonly (number | null)[];

export interface Axis {
  label: string;
  /** Values of 0 or less leave gaps. */
  log?: boolean;
  min?: number;
  max?: number;
  /** Keeps 0 in view. */
  fromZero?: boolean;
  /** Ticks at whole numbers only. */
  whole?: boolean;
  /** Exactly these ticks: the levels of a factor, or categories placed at 0, 1, 2… */
  ticks?: readonly { value: number; label: string }[];
  /** For an x axis of days. */
  timeline?: Timeline;
}

export interface Series {
  /** Series that share a label share an entry in the legend, and are hidden together. */
  label: string;
  /** Any opaque CSS colour, such as `var(--accent)`. */
  color: string;
  /** A line by default. The x values of a line ascend. */
  kind?: 'line' | 'points' | 'line-points' | 'bars';
  x: readonly number[];
  y: Values;
  /** Drawn as a band around a plain line, and as whiskers on the other kinds. */
  low?: Values;
  high?: Values;
  /** Shades the area between a plain line and 0. */
  filled?: boolean;
  dashed?: boolean;
  /** Small and pale, for replicates behind their mean. */
  faint?: boolean;
  /** The shape of its points, where the shape has a meaning of its own. */
  marker?: 'circle' | 'rectRot';
  /** For each point: whether its value is only a lower bound, which makes it a triangle. */
  atLeast?: readonly boolean[];
  /** Pixels to the right, so that points at the same x stay apart. */
  nudge?: number;
  /** A line of the tooltip for each point. */
  notes?: readonly string[];
}

/** A dashed line across the chart at one value, or a shaded stretch from it to another. */
export interface Guide {
  axis: 'x' | 'y';
  value: number;
  to?: number;
  label?: string;
}

/** A cross on the x axis, or a ring. */
export interface AxisEvent {
  ring?: boolean;
  x: number;
  label: string;
  color: string;
}

export interface ChartSpec {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  guides?: readonly Guide[];
  events?: readonly AxisEvent[];
  /** Names each line where it meets the right edge, if there is room. */
  labelEnds?: boolean;
  /** The series share their x values, and are drawn as areas one upon another. */
  stacked?: boolean;
  /** What `low` and `high` are, for the tooltip and the table: "95% interval" by default. */
  intervalName?: string;
  /** What solid and dashed lines stand for, where each label has one of both. */
  lineStyles?: { solid: string; dashed: string };
  /** What the user has chosen to see of `x.timeline`. Chart.svelte fills it in. */
  time?: TimeShown;
  /** So it does this. */
  print?: PrintStyle & { width: number; height: number };
}

export const dayAxis = (lastDay: number, timeline?: Timeline): Axis => ({
  label: 'Day',
  whole: true,
  min: 0,
  max: Math.max(1, lastDay),
  timeline,
});

export const countAxis = (counting: Counting, log: boolean): Axis => ({
  label: countingLabel(counting),
  log,
  fromZero: true,
  whole: counting.measure !== 'biomass' && !counting.perSquareMetre,
});

export const intervalNameOf = (spec: ChartSpec): string => spec.intervalName ?? '95% interval';

/** Every point, thinned or not on screen, with a row each. */
export function chartTable(spec: ChartSpec): Table {
  const hasIntervals = spec.series.some((series) => series.low);
  const hasNotes = spec.series.some((series) => series.notes);
  const tickLabels = new Map(spec.x.ticks?.map(({ value, label }) => [value, label]));
  const xCell = (x: number): string | number => {
    const label = tickLabels.get(x);
    return label === undefined || Number(label) === x ? x : label;
  };
  const ends = ['low', 'high'].map((end) => `${intervalNameOf(spec)}, ${end}`);
  return [
    ['Series', spec.x.label, spec.y.label, ...(hasIntervals ? ends : []), ...(hasNotes ? ['Note'] : [])],
    ...spec.series.flatMap(({ label, x, y, low, high, notes }) =>
      x.map((value, index) => [
        label,
        xCell(value),
        y[index] ?? null,
        ...(hasIntervals ? [low?.[index] ?? null, high?.[index] ?? null] : []),
        ...(hasNotes ? [notes?.[index] ?? ''] : []),
      ]),
    ),
  ];
}
