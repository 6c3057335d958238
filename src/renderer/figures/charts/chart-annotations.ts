// What Chart.js does not draw itself: bands, whiskers, guides, events on the axis and names at the ends of lines.
import type { Chart, Plugin } from 'chart.js';
import type { ChartSpec, Guide } from './chart-spec.ts';
import { drawMarks, drawWeather } from './chart-time.ts';
import { cssFont, resolveColor, type Scheme } from '../paint.ts';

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
  /** A series' label as it is written in the plot. */
  shortNames: Map<string, string>;
}

export const END_LABEL_SIZE = 11;
const MOST_NAMED_EVENTS = 30;

const pointsOf = (chart: Chart, series: number): Plotted[] => chart.data.datasets[series].data as unknown as Plotted[];

/** Held inside the plot, so that an interval that reaches 0 on a log axis runs to the bottom. */
function pixelY({ scales: { y } }: Chart, value: number): number {
  return y.getPixelForValue(Math.min(y.max, Math.max(y.min, value)));
}

function strokeLines(context: CanvasRenderingContext2D, ...lines: [number, number, number, number][]): void {
  context.beginPath();
  for (const [x1, y1, x2, y2] of lines) {
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
  }
  context.stroke();
}

function drawBand(chart: Chart, points: Plotted[]): void {
  const { ctx, scales } = chart;
  const stretches: Plotted[][] = [[]];
  for (const point of points) {
    if (point.low === null || point.high === null) stretches.push([]);
    else stretches.at(-1)!.push(point);
  }
  ctx.globalAlpha = 0.18;
  for (const stretch of stretches.filter(({ length }) => length > 1)) {
    ctx.beginPath();
    for (const { x, high } of stretch) ctx.lineTo(scales.x.getPixelForValue(x), pixelY(chart, high!));
    for (const { x, low } of stretch.toReversed()) ctx.lineTo(scales.x.getPixelForValue(x), pixelY(chart, low!));
    ctx.fill();
  }
}

/** Each value fills the stretch of x that lies nearest to it, so that one between two gaps still shows. */
function drawLayer(chart: Chart, points: Plotted[]): void {
  const { ctx, scales, chartArea } = chart;
  const edge = (index: number, side: 1 | -1): number => {
    const { x } = points[index];
    const step = Math.abs(x - ((points[index + side] ?? points[index - side])?.x ?? x + 1));
    return Math.min(chartArea.right, Math.max(chartArea.left, scales.x.getPixelForValue(x + (side * step) / 2)));
  };
  ctx.globalAlpha = 0.85;
  ctx.beginPath();
  points.forEach(({ low, high }, index) => {
    if (low === null || high === null || low === high) return;
    const [left, top] = [edge(index, -1), pixelY(chart, high)];
    ctx.rect(left, top, edge(index, 1) - left, pixelY(chart, low) - top);
  });
  ctx.fill();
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

function drawGuide({ ctx, scales, chartArea }: Chart, { axis, value, to, label }: Guide): void {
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
  const fitsToTheRight = left + ctx.measureText(label).width + 8 < chartArea.right;
  ctx.textAlign = fitsToTheRight ? 'left' : 'right';
  ctx.textBaseline = 'top';
  ctx.fillText(label, left + (fitsToTheRight ? 5 : -5), top + 4);
}

/** Events too close for a label each share one. */
function drawEvents({ ctx, scales, chartArea }: Chart, { spec: { events = [] }, scheme, shortNames }: Annotated): void {
  const y = chartArea.bottom;
  const crowds: { x: number; labels: string[] }[] = [];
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
    if (x - (crowds.at(-1)?.x ?? -Infinity) < 22) crowds.at(-1)!.labels.push(event.label);
    else crowds.push({ x, labels: [event.label] });
  }
  ctx.textBaseline = 'middle';
  for (const { x, labels } of events.length > MOST_NAMED_EVENTS ? [] : crowds) {
    ctx.save();
    ctx.translate(Math.min(x + 9, chartArea.right - 7), y - 9);
    ctx.rotate(-Math.PI / 2);
    const names = labels.map((label) => shortNames.get(label) ?? label);
    ctx.fillText(names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(', '), 0, 0);
    ctx.restore();
  }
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
  const spacing = END_LABEL_SIZE + 1;
  if (ends.length * spacing > chartArea.height + spacing) return;
  ends.reduce((above, end) => (end.labelY = Math.max(end.labelY, above + spacing)), -Infinity);
  ends.reduceRight((below, end) => (end.labelY = Math.min(end.labelY, below - spacing)), chartArea.bottom + spacing);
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
    const { spec, scheme, colors } = read();
    if (spec.stacked)
      colors.forEach((color, series) => withPen(chart, color, () => drawLayer(chart, pointsOf(chart, series))));
    for (const draw of [drawMarks, drawWeather])
      withPen(
        chart,
        resolveColor('var(--muted)', scheme),
        () => spec.time && draw(chart, spec.time, scheme, Boolean(spec.print)),
      );
    for (const guide of spec.guides ?? [])
      withPen(chart, resolveColor('var(--muted)', scheme), () => drawGuide(chart, guide));
    spec.series.forEach(({ low, filled, kind = 'line' }, series) => {
      if ((low || filled) && kind === 'line')
        withPen(chart, colors[series], () => drawBand(chart, pointsOf(chart, series)));
    });
  },

  afterDatasetsDraw(typedChart, _, { read }) {
    const chart = typedChart as Chart;
    const { spec, scheme, colors } = read();
    const muted = resolveColor('var(--muted)', scheme);
    spec.series.forEach(({ low, kind = 'line' }, series) => {
      if (low && kind !== 'line')
        withPen(chart, kind === 'bars' ? muted : colors[series], () => drawWhiskers(chart, series));
    });
    withPen(chart, muted, () => drawEvents(chart, read()));
    if (spec.labelEnds) withPen(chart, muted, () => drawEndLabels(chart, read()));
  },
};
