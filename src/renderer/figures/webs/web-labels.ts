// What is written beside each node of a food web: its name, its name in two lines, or a number.
import { max, sum } from 'd3-array';
import { inTwoLines } from '../names.ts';
import { LINE_HEIGHT, textWidth } from '../paint.ts';
import type { WebArrangement } from './web-graph.ts';
import { AXIS_WIDTH, LABEL_HEIGHT, type Size } from './web-layout.ts';

export interface LabelText {
  lines: string[][];
  /** Present where the labels are numbers, which a legend must explain. They count from the top left. */
  numbers?: number[];
}

/** A row's labels can alternate between two heights, so together they may be wider than the row. */
const MOST_FILL = 1.35;
const SHORT_NAME = 9;

export const labelSize = (lines: string[], fontSize: number): Size => ({
  width: max(lines, (line) => textWidth(line, fontSize, 600))! + 6,
  height: LABEL_HEIGHT + LINE_HEIGHT * (lines.length - 1),
});

interface Setting {
  rows: readonly number[][];
  box: Size;
  arrangement: WebArrangement;
  fontSize: number;
  /** On screen a crowded web is scaled down instead, because it can be zoomed. */
  mayNumber: boolean;
}

export function labelText(names: string[], { rows, box, arrangement, fontSize, mayNumber }: Setting): LabelText {
  function fits(lines: string[][], fill: number): boolean {
    const sizes = lines.map((own) => labelSize(own, fontSize));
    const widest = max(sizes, ({ width }) => width) ?? 0;
    if (arrangement === 'circle')
      return widest < 0.22 * box.width && sum(sizes, ({ height }) => height) < fill * Math.min(box.width, box.height);
    const across = box.width - AXIS_WIDTH;
    return widest < 0.6 * across && rows.every((row) => sum(row, (node) => sizes[node].width) <= fill * across);
  }
  const whole = names.map((name) => [name]);
  if (fits(whole, 0.95)) return { lines: whole };
  const broken = names.map((name) => (name.length > SHORT_NAME ? inTwoLines(name) : [name]));
  if (!mayNumber || fits(broken, MOST_FILL)) return { lines: broken };

  const numbers: number[] = [];
  rows
    .toReversed()
    .flat()
    .forEach((node, place) => (numbers[node] = place + 1));
  return { lines: numbers.map((number) => [String(number)]), numbers };
}
