// The titles and ticks of a chart's axes, as options for Chart.js.
import type { Scale, ScaleOptions } from 'chart.js';
import { max, min, pairs, ticks } from 'd3-array';
import { scaleLog } from 'd3-scale';
import { shorten, withSpaces } from '../names.ts';
import { formatTick, resolveColor, type Scheme, TEXT_SIZE, textWidth, wrapText } from '../paint.ts';
import type { Axis, ChartSpec } from './chart-spec.ts';
import { roomForTime } from './chart-time.ts';
import { TIME_TITLES, timeTicks } from './time-axis.ts';

const TITLE_SIZE = 12;
/** About what the other axis takes of a chart's width and of its height, in pixels. */
const [Y_AXIS_WIDTH, X_AXIS_HEIGHT] = [70, 44];
const LEAST_TICK_SPACING = 17;

function logTicks({ min, max }: Scale): number[] {
  const scale = scaleLog().domain([min, max]);
  const decades = Math.log10(max / min);
  const leads = decades > 2.5 ? /^1e/ : decades > 0.8 ? /^[125]e/ : /./;
  return scale.ticks(decades > 2.5 ? 20 : 6).filter((tick) => leads.test(Number(tick.toPrecision(6)).toExponential()));
}

/** An x axis ends where its data do, and Chart.js would count its ticks from that odd number. */
function roundTicks(scale: Scale, { whole }: Axis): number[] {
  const values = ticks(scale.min, scale.max, Math.max(3, Math.min(8, scale.chart.width / 90)));
  return whole ? values.filter(Number.isInteger) : values;
}

/** Every second or third of evenly spaced ticks, where there are too many. Chart.js would not keep the tick at 0. */
export function thinnedTicks(values: number[], most: number): number[] {
  const stride = Math.ceil(values.length / Math.max(2, most));
  const zero = Math.max(0, values.indexOf(0));
  return values.filter((_, index) => (index - zero) % stride === 0);
}

/** The pixels that each label of an axis with given ticks may take. */
function roomForTick({ ticks: given = [], min: from, max: to }: Axis, width: number): number {
  const values = given.map(({ value }) => value).sort((a, b) => a - b);
  const gap = min(pairs(values, (a, b) => b - a)) ?? 1;
  const span = Math.max((to ?? 0) - (from ?? 0), values.at(-1)! - values[0]) + gap;
  return ((width - Y_AXIS_WIDTH) * gap) / span - 6;
}

/** On paper a label is never shortened: it is broken into lines, or turned if even its words are too wide. */
function tickLabels({ print, ...spec }: ChartSpec, side: 'x' | 'y'): Map<number, string | string[]> {
  const given = spec[side].ticks ?? [];
  if (!print) return new Map(given.map(({ value, label }) => [value, shorten(label)]));
  const room = side === 'y' ? 0.36 * print.width : roomForTick(spec.x, print.width);
  const lines = given.map(({ label }) => wrapText(withSpaces(label), room));
  const fits = side === 'y' || max(lines.flat(), (line) => textWidth(line, TEXT_SIZE))! <= room;
  return new Map(given.map(({ value, label }, index) => [value, fits ? lines[index] : label]));
}

export function axisOptions(spec: ChartSpec, side: 'x' | 'y', scheme: Scheme): ScaleOptions<'linear'> {
  const axis = spec[side];
  const clock = side === 'x' ? spec.time?.clock : undefined;
  const [muted, line] = ['var(--muted)', 'var(--line)'].map((color) => resolveColor(color, scheme));
  const labels = tickLabels(spec, side);
  const title = clock ? TIME_TITLES[clock.unit] : axis.log ? `${axis.label} (log scale)` : axis.label;
  const isPlainY = side === 'y' && !axis.ticks && !axis.log;
  const lengthIn = ({ chart }: Pick<Scale, 'chart'>): number =>
    side === 'x' ? chart.width - Y_AXIS_WIDTH : chart.height - X_AXIS_HEIGHT - roomForTime(spec.time);

  function tickValues(scale: Scale): number[] {
    if (clock) {
      labels.clear();
      for (const { value, label } of timeTicks(clock, scale.min, scale.max, scale.chart.width))
        labels.set(value, label);
    }
    if (axis.ticks || clock) return [...labels.keys()];
    if (axis.log) return logTicks(scale);
    const own = scale.ticks.map(({ value }) => value);
    return isPlainY ? thinnedTicks(own, Math.floor(lengthIn(scale) / LEAST_TICK_SPACING) + 1) : roundTicks(scale, axis);
  }

  return {
    type: (axis.log ? 'logarithmic' : 'linear') as 'linear',
    min: axis.min,
    max: axis.max,
    beginAtZero: Boolean(axis.fromZero) && !axis.log,
    title: {
      display: axis.label !== '',
      // Chart.js calls a function here, although its types do not say so.
      text: ((context: Scale) =>
        wrapText(title, Math.max(70, lengthIn(context) + 10), TITLE_SIZE)) as unknown as string,
      color: muted,
      font: { size: TITLE_SIZE },
      padding: 2,
    },
    border: { color: resolveColor('var(--line-strong)', scheme) },
    grid: { color: `${line}99`, tickLength: 5, offset: false },
    ticks: {
      color: muted,
      font: { size: TEXT_SIZE },
      maxRotation: axis.ticks ? 50 : 0,
      maxTicksLimit: axis.ticks ? undefined : 9,
      // A number that is left out can be inferred, but a name cannot.
      autoSkip: !isPlainY && !(spec.print && axis.ticks),
      autoSkipPadding: side === 'x' ? 10 : 2,
      precision: axis.whole ? 0 : undefined,
      callback: (value) => labels.get(Number(value)) ?? formatTick(Number(value)),
    },
    afterBuildTicks(scale) {
      scale.ticks = tickValues(scale).map((value) => ({ value }));
    },
  };
}
