// A document as plain data, which can be written as HTML or as text.
import { markup, type Markup } from '../analysis/markup.ts';
import { table } from './table.ts';

export interface Table {
  header: string[];
  rows: (string | number)[][];
}

export type Block = string | { heading: string; level: 1 | 2 | 3 } | Table;

export const heading = (level: 1 | 2 | 3, text: string): Block => ({ heading: text, level });

/** Sentences that do not apply are given as false or empty. */
export const paragraph = (...sentences: (string | false | undefined)[]): string => sentences.filter(Boolean).join(' ');

export const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

export const blocksAsHtml = (blocks: Block[]): Markup[] =>
  blocks.map((block) => {
    if (typeof block === 'string') return markup`<p>${block}</p>\n`;
    return 'rows' in block
      ? table(block.header, block.rows)
      : markup`<h${block.level}>${block.heading}</h${block.level}>\n`;
  });

const asCell = (value: string | number): string => String(value).replace(/\s+/g, ' ');

/** Tables have tabs between their cells, which a word processor can turn back into tables. */
export const blocksAsText = (blocks: Block[]): string =>
  blocks
    .map((block) => {
      if (typeof block === 'string') return block;
      return 'rows' in block
        ? [block.header, ...block.rows].map((cells) => cells.map(asCell).join('\t')).join('\n')
        : block.heading;
    })
    .join('\n\n') + '\n';
