// Events and weather, drawn on a chart over time.
import type { Chart } from 'chart.js';
import { describeSchedule } from '../../../write-up/schedule.ts';
import { isSpell, pinDays } from './event-marks.ts';
import { shorten } from '../names.ts';
import { formatValue, LINE_HEIGHT, resolveColor, type Scheme } from '../paint.ts';
import type { PlotLabels } from './plot-labels.ts';
import type { TimeShown } from './time-table.ts';
import { spanOf, traceOf, WEATHER_KINDS, WEATHER_LOOKS } from './weather-traces.ts';

const LABEL_ROW = 15;
const STRIP = 26;
const STRIP_GAP = 8;

/** The pixels above the plot that they take. */
export const roomForTime = (time?: TimeShown): number =>
  (time?.marks.length ? LABEL_ROW : 0) + (time?.weathers.length ? WEATHER_KINDS.length * (STRIP + STRIP_GAP) : 0);

/** A spell is a band, and anything else a line on each of its days. */
export function drawMarks(
  { ctx, scales: { x }, chartArea }: Chart,
  { marks }: TimeShown,
  scheme: Scheme,
  labels: PlotLabels,
  inFull: boolean,
): void {
  const { top, bottom, right } = chartArea;
  const pixelOf = (day: number): number => x.getPixelForValue(Math.max(x.min, Math.min(x.max, day)));
  const dayWidth = chartArea.width / (x.max - x.min);
  const row = { left: chartArea.left, right, top: top - LABEL_ROW, bottom: top };
  for (const mark of marks.filter(({ day }) => day <= x.max).toSorted((a, b) => a.day - b.day)) {
    const [from, to] = [pixelOf(mark.day), pixelOf(mark.untilDay)];
    const pins = isSpell(mark) && to - from > 1 ? [] : pinDays(mark, x.min, x.max, dayWidth);
    ctx.fillStyle = ctx.strokeStyle = resolveColor(mark.color, scheme);
    // Frequent repeats would bury the data, so they keep to the top.
    const depth = !isSpell(mark) && pins.length !== 1 ? 5 : bottom - top;
    ctx.globalAlpha = pins.length > 0 || depth === 5 ? 0.6 : 0.12;
    ctx.beginPath();
    if (pins.length === 0) ctx.rect(from, top, Math.max(1, to - from), depth);
    for (const day of pins) ctx.rect(pixelOf(day) - 0.5, top, 1, depth);
    ctx.fill();
    ctx.globalAlpha = 1;
    const label = inFull ? mark.label : shorten(mark.label, 28);
    const corner = [Math.min(from, right - ctx.measureText(label).width), top - LINE_HEIGHT - 1];
    if (!labels.write(ctx, label, row, [corner])) labels.notes.push(`${label}: ${describeSchedule(mark)}`);
  }
}

/** A strip for each of temperature and wetness, with its highest and lowest value. */
export function drawWeather({ ctx, scales: { x }, chartArea }: Chart, time: TimeShown, scheme: Scheme): void {
  if (time.weathers.length === 0) return;
  WEATHER_KINDS.forEach((kind, place) => {
    const top = chartArea.top - roomForTime(time) + place * (STRIP + STRIP_GAP);
    const traces = time.weathers.map((weather) => traceOf(weather, kind, x.min, x.max, chartArea.width));
    const [low, high] = spanOf(
      kind,
      traces.flat().map(([, value]) => value),
    );
    ctx.fillStyle = ctx.strokeStyle = resolveColor(WEATHER_LOOKS[kind].color, scheme);
    for (const trace of traces) {
      ctx.beginPath();
      for (const [day, value] of trace)
        ctx.lineTo(x.getPixelForValue(day), top + (STRIP * (high - value)) / (high - low));
      ctx.stroke();
    }
    Object.assign(ctx, { textAlign: 'right', textBaseline: 'middle' });
    const write = (value: number): string =>
      kind === 'celsius' ? `${formatValue(Math.round(value))} °C` : `× ${formatValue(Number(value.toFixed(2)))}`;
    ctx.fillText(write(high), chartArea.left - 6, top + 4);
    ctx.fillText(write(low), chartArea.left - 6, top + STRIP - 4);
  });
}
