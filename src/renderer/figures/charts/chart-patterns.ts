// Draws the markers and the hatching of a chart that must be read without colour.
import type { Chart, PointElement } from 'chart.js';
import { ink } from '../paint.ts';
import { type Hatch, hatchLines, type Marker, MARKER_DOT, type Segment } from './patterns.ts';

const MARKER_SPACING = 64;

export function strokeLines(context: CanvasRenderingContext2D, ...lines: Segment[]): void {
  context.beginPath();
  for (const [x1, y1, x2, y2] of lines) {
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
  }
  context.stroke();
}

export function drawHatch(context: CanvasRenderingContext2D, hatch: Hatch, ...box: Segment): void {
  Object.assign(context, { globalAlpha: 1, lineWidth: 0.6, strokeStyle: ink('var(--text)') });
  if (hatch.angles.length > 0) strokeLines(context, ...hatchLines(hatch, ...box));
}

export function drawBarHatches(chart: Chart, series: number, hatch: Hatch): void {
  for (const bar of chart.getDatasetMeta(series).data) {
    const { x, y, base, width } = bar.getProps(['x', 'y', 'base', 'width']) as Record<string, number>;
    drawHatch(chart.ctx, hatch, x - width / 2, Math.min(y, base), x + width / 2, Math.max(y, base));
  }
}

/** Each series starts at another place, so that lines which lie together still show their markers. */
export function drawMarkers(chart: Chart, series: number, { corners, fill }: Marker): void {
  const { ctx, chartArea } = chart;
  const color = ctx.strokeStyle;
  // Chart.js puts a gap on the axis, and marks it with `skip`.
  const points = (chart.getDatasetMeta(series).data as PointElement[]).filter(
    ({ skip, y }) => !skip && y >= chartArea.top - 1 && y <= chartArea.bottom + 1,
  );
  if (points.length === 0) return;
  const trace = (shape: number[][], x: number, y: number, paint: typeof color): void => {
    ctx.beginPath();
    for (const [dx, dy] of shape) ctx.lineTo(x + dx, y + dy);
    ctx.closePath();
    ctx.fillStyle = paint;
    ctx.fill();
  };
  const span = Math.min(MARKER_SPACING, points.at(-1)!.x - points[0].x);
  let next = points[0].x + span * ((0.3 + series * 0.618) % 1);
  for (const { x, y } of points) {
    if (x < next) continue;
    next = x + MARKER_SPACING;
    trace(corners, x, y, fill === 'solid' ? color : '#ffffff');
    ctx.stroke();
    if (fill === 'dotted') trace(MARKER_DOT, x, y, ink('var(--text)'));
  }
}
