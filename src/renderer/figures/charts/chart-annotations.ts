// What Chart.js does not draw itself: bands, whiskers, guides, events on the axis and names at the ends of lines.
import type { Chart, Plugin } from 'chart.js';
import { formatNumber } from '../../../analysis/format.ts';
import { drawBarHatches, drawHatch, drawMarkers, strokeLines } from './chart-patterns.ts';
import type { AxisEvent, ChartSpec, Guide } from './chart-spec.ts';
import { drawMarks, drawWeather } from './chart-time.ts';
import { cssFont, LINE_HEIGHT, resolveColor, type Scheme } from '../paint.ts';
import type { Hatch, Pattern } from './patterns.ts';
import { PlotLabels } from './plot-labels.ts';

/** A point as Chart.js holds it; `index` is its place in its series. */
export interface Plotted {
  index: number;
  x: number;
  y: number | null;
  low: number | null;
  high: number | null;
}

export interface Annotated {
  spec: ChartSpec;
  scheme: Scheme;
  /** Each series' colour as #rrggbb, or #rrggbbaa where it is faded. */
  colors: string[];
  patterns: Pattern[];
  /** A series' label as it is written in the plot. */
  shortNames: Map<string, string>;
  hasEndLabels: boolean;
  /** Those of the latest drawing. */
  labels: PlotLabels;
}

export const END_LABEL_SIZE = 11;
export const END_LABEL_SPACING = 12;
const MOST_NAMED_EVENTS = 30;

const pointsOf = (chart: Chart, series: number): Plotted[] => chart.data.datasets[series].data as unknown as Plotted[];

/** Held inside the plot, so that an interval that reaches 0 on a log axis runs to the bottom. */
function pixelY({ scales: { y } }: Chart, value: number): number {
  return y.getPixelForValue(Math.min(y.max, Math.max(y.min, value)));
}

/** With a `dash`, its edges are drawn too, so that bands which overlap can be followed without colour. */
function drawBand(chart: Chart, points: Plotted[], dash?: number[]): void {
  const { ctx, scales } = chart;
  const stretches: Plotted[][] = [[]];
  for (const point of points) {
    if (point.low === null || point.high === null) stretches.push([]);
    else stretches.at(-1)!.push(point);
  }
  ctx.lineWidth = 0.5;
  ctx.setLineDash(dash ?? []);
  for (const stretch of stretches.filter(({ length }) => length > 1)) {
    ctx.beginPath();
    for (const { x, high } of stretch) ctx.lineTo(scales.x.getPixelForValue(x), pixelY(chart, high!));
    for (const { x, low } of stretch.toReversed()) ctx.lineTo(scales.x.getPixelForValue(x), pixelY(chart, low!));
    ctx.globalAlpha = dash ? 0.12 : 0.18;
    ctx.fill();
    ctx.globalAlpha = 1;
    if (dash) ctx.stroke();
  }
}

/** Each value fills the stretch of x that lies nearest to it, so that one between two gaps still shows. */
function drawLayer(chart: Chart, points: Plotted[], hatch?: Hatch): void {
  const { ctx, scales, chartArea } = chart;
  const edge = (index: number, side: 1 | -1): number => {
    const { x } = points[index];
    const step = Math.abs(x - ((points[index + side] ?? points[index - side])?.x ?? x + 1));
    return Math.min(chartArea.right, Math.max(chartArea.left, scales.x.getPixelForValue(x + (side * step) / 2)));
  };
  const tops: [number, number, number, number][] = [];
  ctx.globalAlpha = hatch ? 0.3 : 0.85;
  ctx.beginPath();
  points.forEach(({ low, high }, index) => {
    if (low === null || high === null || low === high) return;
    const [left, top] = [edge(index, -1), pixelY(chart, high)];
    ctx.rect(left, top, edge(index, 1) - left, pixelY(chart, low) - top);
    const [, , lastRight, lastTop] = tops.at(-1) ?? [];
    if (lastRight !== undefined && left - lastRight < 0.1) tops.push([left, lastTop!, left, top]);
    tops.push([left, top, edge(index, 1), top]);
  });
  ctx.fill();
  if (!hatch || tops.length === 0) return;
  ctx.save();
  ctx.clip();
  drawHatch(ctx, hatch, chartArea.left, chartArea.top, chartArea.right, chartArea.bottom);
  ctx.restore();
  Object.assign(ctx, { globalAlpha: 1, lineWidth: 0.8, strokeStyle: resolveColor('var(--text)', 'light') });
  strokeLines(ctx, ...tops);
}

function drawWhiskers(chart: Chart, series: number): void {
  chart.ctx.lineWidth = 1.5;
  pointsOf(chart, series).forEach(({ low, high }, index) => {
    if (low === null || high === null) return;
    const { x } = chart.getDatasetMeta(series).data[index];
    const [bottom, top] = [pixelY(chart, low), pixelY(chart, high)];
    strokeLines(chart.ctx, [x, bottom, x, top], [x - 4, bottom, x + 4, bottom], [x - 4, top, x + 4, top]);
  });
}

function drawGuide({ ctx, scales, chartArea }: Chart, { axis, value, to, label }: Guide, labels: PlotLabels): void {
  const [from, until] = [value, to ?? value].map((end) => scales[axis].getPixelForValue(end)).sort((a, b) => a - b);
  const { left, right, top, bottom } =
    axis === 'x' ? { ...chartArea, left: from, right: until } : { ...chartArea, top: from, bottom: until };
  if (until - from < 1) {
    ctx.setLineDash([4, 3]);
    strokeLines(ctx, [left, top, right, bottom]);
  } else {
    ctx.globalAlpha = 0.1;
    ctx.beginPath();
    ctx.rect(left, top, right - left, bottom - top);
    ctx.fill();
    ctx.globalAlpha = 1;
  }
  if (!label) return;
  const { width } = ctx.measureText(label);
  const lefts = axis === 'x' ? [left + 5, left - 5 - width] : [left + 5, right - 5 - width];
  const corners = [0, 1, -1.4, 2].flatMap((row) => lefts.map((x) => [x, top + 2 + row * LINE_HEIGHT]));
  if (!labels.write(ctx, label, chartArea, corners))
    labels.notes.push(
      `${label}: ${(to === undefined ? [value] : [value, to]).map((end) => formatNumber(end, 4)).join(' to ')}`,
    );
}

/** Events too close for a label each share one. In print, those without a label are listed under the chart. */
function drawEvents({ ctx, scales, chartArea }: Chart, { spec, scheme, shortNames, labels }: Annotated): void {
  const { events = [], print } = spec;
  const y = chartArea.bottom;
  const crowds: { x: number; members: AxisEvent[] }[] = [];
  ctx.lineWidth = 2;
  for (const event of events.toSorted((a, b) => a.x - b.x)) {
    const x = scales.x.getPixelForValue(event.x);
    ctx.strokeStyle = resolveColor(event.color, scheme);
    if (event.ring) {
      ctx.beginPath();
      ctx.arc(x, y, 4, 0, 2 * Math.PI);
      ctx.stroke();
      continue;
    }
    strokeLines(ctx, [x - 4, y - 4, x + 4, y + 4], [x - 4, y + 4, x + 4, y - 4]);
    if (x - (crowds.at(-1)?.x ?? -Infinity) < 22) crowds.at(-1)!.members.push(event);
    else crowds.push({ x, members: [event] });
  }
  const unnamed = (events.length > MOST_NAMED_EVENTS ? [] : crowds).flatMap(({ x, members }) => {
    const names = members.map(({ label }) => shortNames.get(label) ?? label);
    const text = names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(', ');
    const { width } = ctx.measureText(text);
    if (print && (names.length > 1 || width > chartArea.height / 2)) return members;
    const corner = [Math.min(x + 3, chartArea.right - LINE_HEIGHT), y - 9 - width];
    return labels.write(ctx, text, chartArea, [corner], true) ? [] : members;
  });
  for (const [label, own] of Map.groupBy(unnamed, (event) => event.label))
    labels.notes.push(`× ${label}: day ${own.map(({ x }) => formatNumber(x, 7)).join(', ')}`);
}

function drawEndLabels(chart: Chart, { spec, colors, scheme, shortNames }: Annotated): void {
  const { ctx, chartArea } = chart;
  const ends = spec.series
    .flatMap(({ label, kind }, series) => {
      const last = pointsOf(chart, series).at(-1);
      if (!last?.y || kind === 'points') return [];
      const y = pixelY(chart, last.y);
      return [{ label, color: colors[series], x: chart.scales.x.getPixelForValue(last.x), y, labelY: y }];
    })
    .sort((a, b) => a.y - b.y);
  const spacing = END_LABEL_SPACING;
  if (ends.length * spacing > chartArea.height + spacing) return;
  ends.reduce((above, end) => (end.labelY = Math.max(end.labelY, above + spacing)), -Infinity);
  ends.reduceRight(
    (below, end) => (end.labelY = Math.min(end.labelY, below - spacing)),
    chartArea.bottom + spacing - 3,
  );
  ctx.font = cssFont(END_LABEL_SIZE, 500);
  ctx.textBaseline = 'middle';
  for (const { label, color, x, y, labelY } of ends) {
    ctx.strokeStyle = color;
    ctx.fillStyle = resolveColor('var(--text)', scheme) + color.slice(7);
    strokeLines(ctx, [x + 2, y, x + 11, labelY]);
    ctx.fillText(shortNames.get(label)!, x + 14, labelY);
  }
}

function withPen({ ctx }: Chart, color: string, draw: () => void): void {
  ctx.save();
  Object.assign(ctx, { fillStyle: color, strokeStyle: color, lineWidth: 1, font: cssFont(11), textAlign: 'left' });
  draw();
  ctx.restore();
}

export const annotations: Plugin<'line' | 'bar', { read: () => Annotated }> = {
  id: 'annotations',

  afterDatasetUpdate(chart, { index, meta }, { read }) {
    const { nudge } = read().spec.series[index];
    if (nudge) for (const element of meta.data) element.x += nudge;
  },

  beforeDatasetsDraw(typedChart, _, { read }) {
    const chart = typedChart as Chart;
    const { spec, scheme, colors, patterns } = read();
    const { time, print } = spec;
    const labels = (read().labels = new PlotLabels());
    const muted = resolveColor('var(--muted)', scheme);
    colors.forEach((color, series) => {
      if (spec.stacked) withPen(chart, color, () => drawLayer(chart, pointsOf(chart, series), patterns[series].hatch));
    });
    if (time) {
      withPen(chart, muted, () => drawMarks(chart, time, scheme, labels, Boolean(print)));
      withPen(chart, muted, () => drawWeather(chart, time, scheme));
    }
    for (const guide of spec.guides ?? []) withPen(chart, muted, () => drawGuide(chart, guide, labels));
    spec.series.forEach(({ low, filled, kind = 'line' }, series) => {
      const edge = print?.patterned && !filled ? patterns[series].dash : undefined;
      if ((low || filled) && kind === 'line')
        withPen(chart, colors[series], () => drawBand(chart, pointsOf(chart, series), edge));
    });
  },

  afterDatasetsDraw(typedChart, _, { read }) {
    const chart = typedChart as Chart;
    const { spec, scheme, colors, patterns, hasEndLabels } = read();
    const muted = resolveColor('var(--muted)', scheme);
    spec.series.forEach(({ low, kind = 'line' }, series) => {
      const { marker, hatch } = patterns[series];
      if (marker) withPen(chart, colors[series], () => drawMarkers(chart, series, marker));
      if (hatch && kind === 'bars') withPen(chart, muted, () => drawBarHatches(chart, series, hatch));
      if (low && kind !== 'line')
        withPen(chart, kind === 'bars' ? muted : colors[series], () => drawWhiskers(chart, series));
    });
    withPen(chart, muted, () => drawEvents(chart, read()));
    if (hasEndLabels) withPen(chart, muted, () => drawEndLabels(chart, read()));
  },
};
