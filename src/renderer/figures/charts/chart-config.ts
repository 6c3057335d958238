// Translates a ChartSpec for Chart.js, for the screen and for export alike.
import {
  BarController,
  BarElement,
  BasicPlatform,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
  type ChartConfiguration,
  type ChartDataset,
  type TooltipItem,
} from 'chart.js';
import { extent, max, sum } from 'd3-array';
import { actsOn } from '../../../params/index.ts';
import { annotations, END_LABEL_SIZE, END_LABEL_SPACING, type Annotated, type Plotted } from './chart-annotations.ts';
import { axisOptions } from './chart-axes.ts';
import { intervalNameOf, type Axis, type ChartSpec, type Series } from './chart-spec.ts';
import { roomForTime } from './chart-time.ts';
import type { Drawing } from '../drawing.ts';
import { fitNames } from '../names.ts';
import { FONT_FAMILY, formatValue, resolveColor, textWidth, type Scheme } from '../paint.ts';
import { type Pattern, patternsOf } from './patterns.ts';
import { PlotLabels } from './plot-labels.ts';
import { SvgRecorder } from './svg-recorder.ts';
import { thinnedIndices } from './thinning.ts';
import { describeDay } from './time-axis.ts';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(LinearScale, LogarithmicScale, Tooltip);
Chart.defaults.font.family = FONT_FAMILY;

export type Config = ChartConfiguration<'line' | 'bar', Plotted[]>;

const STRETCHES = 400;

function plotStacked({ series: all }: ChartSpec, series: Series): Plotted[] {
  const below = all.slice(0, all.indexOf(series));
  return series.y.map((value, index) => {
    const low = value === null ? null : sum(below, ({ y }) => y[index]);
    const high = low === null ? null : low + value!;
    return { index, x: series.x[index], y: high, low, high };
  });
}

function plot(spec: ChartSpec, series: Series): Plotted[] {
  if (spec.stacked) return plotStacked(spec, series);
  const drawable = (value: number | null | undefined): number | null =>
    typeof value === 'number' && Number.isFinite(value) && (value > 0 || !spec.y.log) ? value : null;
  const values = series.y.map(drawable);
  const indices = (series.kind ?? 'line') === 'line' ? thinnedIndices(values, STRETCHES) : [...values.keys()];
  return indices
    .filter((index) => series.x[index] > 0 || !spec.x.log)
    .map((index) => ({
      index,
      x: series.x[index],
      y: values[index],
      low: series.filled ? 0 : (series.low?.[index] ?? null),
      high: series.filled ? values[index] : (series.high?.[index] ?? null),
    }));
}

function dataset(
  spec: ChartSpec,
  series: Series,
  color: string,
  pattern: Pattern,
): ChartDataset<'line' | 'bar', Plotted[]> {
  const data = plot(spec, series);
  const kind = series.kind ?? 'line';
  const look = { label: series.label, data, borderColor: color, backgroundColor: color };
  if (kind === 'bars')
    return {
      ...look,
      type: 'bar',
      maxBarThickness: 48,
      ...(pattern.hatch && { backgroundColor: `${color.slice(0, 7)}4d` }),
    };
  if (spec.stacked) return { ...look, type: 'line', showLine: false, pointRadius: 0, pointHoverRadius: 3 };
  const radius = series.faint ? 2.5 : series.marker === 'rectRot' ? 6 : 4;
  // A value with a gap on both sides makes no line, so it gets a dot.
  const loneDots = data.map((_, at) => ((data[at - 1]?.y ?? data[at + 1]?.y ?? null) === null ? 2 : 0));
  return {
    ...look,
    type: 'line',
    showLine: kind !== 'points',
    borderWidth: series.faint ? 1 : 1.75,
    borderJoinStyle: 'round',
    borderDash: pattern.dash,
    pointRadius: kind !== 'line' ? radius : loneDots.includes(2) ? loneDots : 0,
    pointHoverRadius: radius + 1,
    pointStyle: series.marker ?? pattern.point,
    pointBorderWidth: pattern.hollow ? 1.25 : 0,
    pointBackgroundColor: pattern.hollow ? '#ffffff' : color,
    ...(series.atLeast?.includes(true) && {
      pointStyle: data.map(({ index }) => (series.atLeast![index] ? 'triangle' : pattern.point)),
      pointRadius: data.map(({ index }) => (series.atLeast![index] ? radius + 2 : radius)),
    }),
    clip: kind === 'line' ? 2 : 8 + Math.abs(series.nudge ?? 0),
  };
}

/** The least that an axis must span to show some values, with the lowest multiplied by `leeway`. */
export function reach(axis: Axis, values: (number | null)[], leeway: number): object {
  const [low, high] = extent(values.filter((value): value is number => value !== null && (value > 0 || !axis.log)));
  if (low === undefined) return {};
  // An axis fitted to rounding error would make it look like change.
  const margin = high > low && high - low < 1e-5 * Math.abs(high) ? 0.05 * Math.abs(high) : 0;
  return { suggestedMin: leeway * low - margin, suggestedMax: high + margin };
}

function tooltipLines(spec: ChartSpec, item: TooltipItem<'line' | 'bar'>): string[] {
  const series = spec.series[item.datasetIndex];
  const { index, y, low, high } = item.raw as Plotted;
  const lines = [`${series.label}: ${formatValue(spec.stacked ? series.y[index] : y)}`];
  if (low !== null && !series.filled && !spec.stacked)
    lines.push(`${intervalNameOf(spec)}: ${formatValue(low)} to ${formatValue(high)}`);
  return series.notes ? [...lines, series.notes[index]] : lines;
}

/** With a `spotlight`, the series of other labels fade. */
export function chartConfig(spec: ChartSpec, scheme: Scheme, spotlight?: string): Config {
  const colors = spec.series.map(({ color, label, faint }) => {
    const opacity = spotlight !== undefined && label !== spotlight ? '22' : faint ? '77' : '';
    return resolveColor(color, scheme) + opacity;
  });
  const patterns = patternsOf(spec);
  const datasets = spec.series.map((series, index) => dataset(spec, series, colors[index], patterns[index]));
  const points = datasets.flatMap(({ data }) => data);
  const guided = (axis: 'x' | 'y'): number[] =>
    (spec.guides ?? []).filter((guide) => guide.axis === axis).flatMap(({ value, to }) => [value, to ?? value]);
  const x = {
    ...axisOptions(spec, 'x', scheme),
    ...reach(spec.x, guided('x'), 1),
    bounds: 'data' as const,
    offset: spec.series.some(({ kind }) => kind === 'bars' || (spec.x.ticks && kind && kind !== 'line')),
  };
  const y = {
    ...axisOptions(spec, 'y', scheme),
    // A lone survivor's line should not lie on a log axis, where it would look extinct.
    ...reach(spec.y, [...guided('y'), ...points.flatMap(({ y, low, high }) => [y, low, high])], spec.y.log ? 0.8 : 1),
  };
  const labels = spec.series.filter(({ kind }) => kind !== 'points').map(({ label }) => label);
  const shortNames = new Map(fitNames(labels, spec.print ? Infinity : 22).map((name, index) => [labels[index], name]));
  const widestName = max(shortNames.values(), (name) => textWidth(name, END_LABEL_SIZE, 500)) ?? 0;
  // On paper the legend names the lines as well, so names at their ends may take only a little room.
  const hasEndLabels =
    Boolean(spec.labelEnds) &&
    (!spec.print ||
      (widestName < spec.print.width / 5 &&
        shortNames.size * END_LABEL_SPACING < spec.print.height - 50 - roomForTime(spec.time)));
  const annotated: Annotated = { spec, scheme, colors, patterns, shortNames, hasEndLabels, labels: new PlotLabels() };
  return {
    type: 'line',
    data: { datasets },
    plugins: [annotations],
    options: {
      animation: false,
      parsing: false,
      maintainAspectRatio: false,
      layout: { padding: { top: 6 + roomForTime(spec.time), right: hasEndLabels ? widestName + 16 : 10 } },
      interaction: { mode: 'nearest', intersect: false },
      scales: { x, y },
      plugins: {
        // A function, because Chart.js would wrap plain data in its option proxies.
        [annotations.id]: { read: () => annotated, _scriptable: false },
        tooltip: {
          boxPadding: 4,
          filter: (_, position) => position < 6,
          callbacks: {
            title: ([item]) => {
              const value = (item?.raw as Plotted | undefined)?.x ?? null;
              if (spec.time && value !== null) {
                const acting = spec.time.marks.filter((mark) => actsOn(mark, value)).slice(0, 3);
                return [describeDay(value, spec.time.clock), ...acting.map(({ label }) => label)];
              }
              return `${spec.x.label} ${spec.x.ticks?.find((tick) => tick.value === value)?.label ?? formatValue(value)}`;
            },
            label: (item) => tooltipLines(spec, item),
          },
        },
      },
    },
  };
}

/** Its legend lists the labels that found no room in the plot. */
export function chartDrawing(spec: ChartSpec, width: number, height: number): Drawing {
  const recorder = new SvgRecorder(width, height);
  const config = chartConfig(spec, 'light');
  const options = { ...config.options, responsive: false, devicePixelRatio: 1 };
  // With segment styles on, Chart.js draws a line call by call, and not through a Path2D that cannot be read.
  for (const line of config.data.datasets) Object.assign(line, { segment: {} });
  const chart = new Chart(recorder as unknown as CanvasRenderingContext2D, {
    ...config,
    options,
    platform: BasicPlatform,
  });
  const { content } = recorder;
  chart.destroy();
  const { read } = (config.options!.plugins as Record<string, { read: () => Annotated }>)[annotations.id];
  return { width, height, content, legends: [read().labels.notes.map((label) => ({ label }))] };
}
