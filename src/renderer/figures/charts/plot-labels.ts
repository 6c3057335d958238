// Keeps the labels that are written on a plot from lying on one another, or outside the plot.
import type { ChartArea } from 'chart.js';
import { LINE_HEIGHT } from '../paint.ts';

type Box = Pick<ChartArea, 'left' | 'top' | 'right' | 'bottom'>;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right + 3 && b.left < a.right + 3 && a.top < b.bottom && b.top < a.bottom;

/** Make one for each time that a chart is drawn. */
export class PlotLabels {
  /** A sentence for each label that found no room. An export prints them under the chart. */
  readonly notes: string[] = [];
  readonly #taken: Box[] = [];

  /** Writes `text` at the first free one of some top left corners. Returns whether there was one. */
  write(context: CanvasRenderingContext2D, text: string, within: Box, corners: number[][], isUpright = false): boolean {
    const length = context.measureText(text).width;
    const [width, height] = isUpright ? [LINE_HEIGHT, length] : [length, LINE_HEIGHT];
    const box = corners
      .map(([left, top]) => ({ left, top, right: left + width, bottom: top + height }))
      .filter(({ left, right }) => left >= within.left && right <= within.right + 0.5)
      .filter(({ top, bottom }) => top >= within.top && bottom <= within.bottom + 0.5)
      .find((candidate) => !this.#taken.some((other) => overlap(candidate, other)));
    if (!box) return false;
    this.#taken.push(box);
    context.save();
    Object.assign(context, { textAlign: 'left', textBaseline: 'middle' });
    context.translate(isUpright ? box.left + width / 2 : box.left, isUpright ? box.bottom : box.top + height / 2);
    if (isUpright) context.rotate(-Math.PI / 2);
    context.fillText(text, 0, 0);
    context.restore();
    return true;
  }
}
