// Splits text into rows that know their line, a piece at a time.
import Papa from 'papaparse';
import { Refusal } from './refusal.ts';

/** In order of trust. A space stands for any run of spaces and tabs. */
export const SEPARATORS = ['\t', ';', ',', '|', ' '];

export interface Row {
  cells: string[];
  /** From 1. */
  line: number;
}

export interface PlacedRow extends Row {
  /** Where it starts in the text. */
  offset: number;
}

const HEAD_CHARACTERS = 200_000;
const HEAD_LINES = 500;
const PIECE_CHARACTERS = 65_536;
const LINES_IN_A_CELL = 20;

const LINE_END = /\r{0,2}\n|\r/g;

/** Where the next line starts. */
function lineEnd(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex : text.length;
}

const pieceOf = (text: string, from: number, to: number): string =>
  text.slice(from, to).replace(LINE_END, '\n').replace(/\n$/, '');

/** `broken` is the first row with a stray quote. */
function split(piece: string, separator: string): { rows: string[][]; broken?: number } {
  if (separator === ' ') return { rows: piece.split('\n').map((line) => line.match(/"[^"]*"|\S+/g) ?? []) };
  const { data, errors } = Papa.parse<string[]>(piece, { delimiter: separator, newline: '\n' });
  return { rows: data.length > 0 ? data : [[]], broken: errors[0]?.row };
}

/** Splits up to `end`, or a few lines further where a quoted cell goes on there. */
function splitWhole(
  text: string,
  from: number,
  end: number,
  separator: string,
): ReturnType<typeof split> & { end: number } {
  const first = split(pieceOf(text, from, end), separator);
  if (first.broken !== first.rows.length - 1) return { ...first, end };
  for (let to = end, more = 0; more < LINES_IN_A_CELL && to < text.length; more++) {
    const start = to;
    to = lineEnd(text, to);
    if (!text.slice(start, to).includes('"')) continue;
    const longer = split(pieceOf(text, from, to), separator);
    if (longer.broken === undefined) return { ...longer, end: to };
  }
  return { ...first, end };
}

function linesIn(cells: string[]): number {
  let count = 1;
  for (const cell of cells) if (cell.includes('\n')) count += cell.split('\n').length - 1;
  return count;
}

/** The first rows, each split alone, so that a stray quote in a title harms no other. */
export function headRows(text: string, separator: string): PlacedRow[] {
  const head = text.slice(0, HEAD_CHARACTERS);
  const found: PlacedRow[] = [];
  for (let offset = 0, line = 1; offset < head.length && line <= HEAD_LINES;) {
    const { rows, end } = splitWhole(head, offset, lineEnd(head, offset), separator);
    if (end === HEAD_CHARACTERS) break;
    found.push({ cells: rows[0], line, offset });
    line += linesIn(rows[0]);
    offset = end;
  }
  return found;
}

/** Every row from `first` on, in pieces, each with the share of the text that is done. */
export function* rowsFrom(text: string, separator: string, first: PlacedRow): Generator<{ rows: Row[]; done: number }> {
  for (let { offset, line } = first; offset < text.length;) {
    const { rows, broken, end } = splitWhole(text, offset, lineEnd(text, offset + PIECE_CHARACTERS), separator);
    const mayWrap = text.slice(offset, end).includes('"');
    yield {
      rows: rows.map((cells, index) => {
        if (index === broken) throw new Refusal('A quote is not closed, or has text straight after it.', line);
        const row = { cells, line };
        line += mayWrap ? linesIn(cells) : 1;
        return row;
      }),
      done: end / text.length,
    };
    offset = end;
  }
}

export function countLines(text: string): number {
  let count = 0;
  for (let offset = 0; offset < text.length; offset = lineEnd(text, offset)) count++;
  return count;
}
