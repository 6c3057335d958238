// The legends under an exported picture. They add to its height, and never to its width.
import { max, range, sum } from 'd3-array';
import { type Markup, markup } from '../../analysis/markup.ts';
import type { Drawing, KeyPath, LegendEntry } from './drawing.ts';
import { ink, LINE_HEIGHT, TEXT_SIZE, textWidth, wrapText } from './paint.ts';

const [SYMBOL_GAP, COLUMN_GAP, GROUP_GAP] = [4, 10, 5];

/** Where an entry's label starts. */
export const indentOf = ({ symbol }: LegendEntry): number => (symbol ? symbol.width + SYMBOL_GAP : 0);
export const entryWidth = (entry: LegendEntry): number => indentOf(entry) + textWidth(entry.label, TEXT_SIZE);

/** As many columns as fit in `width`. They are read downward. */
function columnsOf(entries: LegendEntry[], width: number): LegendEntry[][] {
  for (let rows = 1; ; rows++) {
    const columns = range(0, entries.length, rows).map((first) => entries.slice(first, first + rows));
    if (columns.length === 1 || sum(columns, (column) => max(column, entryWidth)! + COLUMN_GAP) <= width + COLUMN_GAP)
      return columns;
  }
}

function pathMarkup({ fill, stroke, ...others }: KeyPath): Markup {
  const attributes = { ...others, fill: fill ? ink(fill) : 'none', stroke: stroke && ink(stroke) };
  return markup`<path${Object.entries(attributes).flatMap(([name, value]) => (value ? markup` ${name}="${value}"` : []))}/>`;
}

function entryMarkup(entry: LegendEntry, x: number, top: number, room: number): { content: Markup; height: number } {
  const { label, symbol } = entry;
  const lines = wrapText(label, room - indentOf(entry));
  const firstLine = Math.max(LINE_HEIGHT + 1, (symbol?.height ?? 0) + 2);
  const text = symbol?.text
    ? markup`<text x="${symbol.width}" y="4" font-weight="600" text-anchor="end">${symbol.text}</text>`
    : '';
  const words = lines.map(
    (line, index) => markup`<text x="${indentOf(entry)}" y="${4 + index * LINE_HEIGHT}">${line}</text>`,
  );
  return {
    content: markup`<g transform="translate(${x.toFixed(1)} ${top + firstLine / 2})" font-size="${TEXT_SIZE}" fill="${ink('var(--text)')}">${symbol?.paths?.map(pathMarkup) ?? ''}${text}${words}</g>`,
    height: firstLine + LINE_HEIGHT * Math.max(0, lines.length - 1),
  };
}

export function withLegends({ legends = [], ...drawing }: Drawing): Drawing {
  const parts = [drawing.content];
  let { height } = drawing;
  for (const entries of legends.filter(({ length }) => length > 0)) {
    const columns = columnsOf(entries, drawing.width);
    // One row is centred on its tallest symbol.
    const tallest = columns[0].length === 1 ? max(entries, ({ symbol }) => symbol?.height) : undefined;
    const top = height + GROUP_GAP;
    let x = 0;
    for (const column of columns) {
      let y = top;
      for (const { label, symbol } of column) {
        const entry = { label, symbol: symbol && { ...symbol, height: tallest ?? symbol.height } };
        const drawn = entryMarkup(entry, x, y, drawing.width - x + 0.5);
        parts.push(drawn.content);
        y += drawn.height;
      }
      x += max(column, entryWidth)! + COLUMN_GAP;
      height = Math.max(height, y);
    }
  }
  return { ...drawing, height, content: markup`${parts}` };
}
