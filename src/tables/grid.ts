// Splits delimited text into cells that know their place.
import Papa from 'papaparse';
import { READING_LIMITS } from './limits.ts';
import { error, type Problem } from './problem.ts';
import { type Decoded, decodeText } from './decode.ts';
import { tidy } from './values.ts';
import { withoutFormulaGuard } from './csv.ts';

export const DELIMITERS = ['\t', ';', ','];

export interface Cell {
  text: string;
  line: number;
  /** Counted in cells from 1, as in a spreadsheet. */
  column: number;
}

export interface Grid {
  /** Without blank rows and columns. */
  rows: Cell[][];
  problems: Problem[];
}

export const at = ({ line, column }: Cell, problem: Problem): Problem => ({ ...problem, line, column });

function hasMore(text: string, pattern: RegExp, limit: number): boolean {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count > limit;
}

/** A table's text with one kind of line end, or why it cannot be read. */
export function tableText(input: Uint8Array | string): Decoded {
  const { text, problems } = decodeText(input);
  if (text === undefined) return { problems };
  const refuse = (message: string): Decoded => ({ problems: [error([], message)] });
  if (hasMore(text, /\r\n?|\n/g, READING_LIMITS.tableLines)) {
    return refuse(`The table has more than ${READING_LIMITS.tableLines} lines, which is the limit.`);
  }
  if (hasMore(text, /[\t;,|"]| +/g, READING_LIMITS.tableCells)) {
    return refuse(`The table has more than ${READING_LIMITS.tableCells} cells, which is the limit.`);
  }
  return /\S/.test(text) ? { text: text.replace(/\r\n?/g, '\n'), problems } : refuse('The file is empty.');
}

const clean = (cell: string): string => withoutFormulaGuard(tidy(cell));

function splitAtSpaces(text: string): Cell[][] {
  return text.split('\n').map((row, index) =>
    Array.from(row.matchAll(/"([^"]*)"|\S+/g), (match, column) => ({
      text: clean(match[1] ?? match[0]),
      line: index + 1,
      column: column + 1,
    })),
  );
}

/** A space as the delimiter stands for any run of spaces and tabs. */
export function splitGrid(text: string, delimiter: string): Grid {
  const rows: Cell[][] = delimiter === ' ' ? splitAtSpaces(text) : [];
  const problems: Problem[] = [];
  if (delimiter !== ' ') {
    let line = 1;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      step: ({ data, errors }, parser) => {
        rows.push(data.map((cell, column) => ({ text: clean(cell), line, column: column + 1 })));
        if (errors.length > 0) {
          problems.push({ ...error([], 'A quote in this row is not closed, or has text straight after it.'), line });
          parser.abort();
        }
        line += data.join('').split('\n').length;
      },
    });
  }
  const filled = rows.filter((row) => row.some((cell) => cell.text !== ''));
  const used = new Set(filled.flatMap((row) => row.filter((cell) => cell.text !== '').map(({ column }) => column)));
  return { rows: filled.map((row) => row.filter(({ column }) => used.has(column))), problems };
}

/** The cells of a block copied from a spreadsheet, blank ones included. */
export function parseGrid(clipboard: string): string[][] {
  const text = clipboard.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  return Papa.parse<string[]>(text, { delimiter: '\t', newline: '\n' }).data.map((row) => row.map(clean));
}

/** Whether the separator of `1,234` or `1.234` might mark thousands. */
export function mayMarkThousands(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** The decimal marks that these cells use beyond doubt. */
export function decimalMarks(cells: readonly Cell[]): Set<string> {
  const sure = cells.filter(({ text }) => /^[+-]?\d*[.,]\d+(e[+-]?\d+)?$/i.test(text) && !mayMarkThousands(text));
  return new Set(sure.map(({ text }) => (text.includes(',') ? ',' : '.')));
}
