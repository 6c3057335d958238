// Splits a table that may have any layout into clean cells, and finds its separator and its decimal mark.
import { cleanCell, numberIn } from './cells.ts';
import { withoutFormulaGuard } from './csv.ts';
import { decodeText } from './decode.ts';
import { mayMarkThousands } from './grid.ts';
import { READING_LIMITS } from './limits.ts';
import { counted, Refusal } from './refusal.ts';
import { countLines, headRows, type PlacedRow, type Row, rowsFrom, SEPARATORS } from './rows.ts';

export interface CellTable {
  /** Without the blank rows. A row may have fewer cells than `width`, or more blank ones. */
  rows: Row[];
  width: number;
  separator: string;
  /** What was assumed about the file. */
  notes: string[];
}

export type DecimalMark = '.' | ',';

const SAMPLE_CHARACTERS = 30_000;
export const usedWidth = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;
export const filledCells = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== '').length;

/** The right separator leaves the most numbers in cells of their own. */
function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const [best, next] = SEPARATORS.map((separator) => {
    const rows = headRows(sample, separator).filter((row) => filledCells(row) > 0);
    const cells = rows.flatMap((row) => (row.cells.length > 1 ? row.cells : []));
    const numbers = cells.filter((cell) => !Number.isNaN(numberIn(cell))).length;
    const isEven = cells.length > 0 && rows.every((row) => row.cells.length === rows[0].cells.length);
    // Spaces also separate the words of a name, so they count for less.
    return { separator, isEven, score: separator === ' ' ? numbers / 2 : numbers + (cells.length > 0 ? 0.5 : 0) };
  }).sort((a, b) => b.score - a.score);
  return best.separator === ' ' && next.isEven ? next.separator : best.separator;
}

const SEPARATOR_LINE = /^"?sep=.?"?[\t;,]*$/im;

/** Titles and comments above the table are skipped unread, because they may hold a stray quote. */
function firstRow(text: string, separator: string): PlacedRow {
  const isComment = ({ cells }: Row): boolean => /^\s*(#|\/\/)\s/.test(cells[0]) && cells.length < widest;
  const head = headRows(text, separator);
  const widest = Math.max(...head.map(({ cells }) => cells.length));
  return head.find((row) => filledCells(row) > 1 && !isComment(row)) ?? { cells: [], line: 1, offset: 0 };
}

/** Throws a `Refusal` for a file that is not a table, or that is past the limits. */
export function readCellTable(contents: Uint8Array | string, cleaned: (cell: string) => string = cleanCell): CellTable {
  const decoded = decodeText(contents, READING_LIMITS.countsBytes);
  if (decoded.text === undefined) throw new Refusal(decoded.problems[0].message);
  const text = decoded.text.slice(0, 20).replace(SEPARATOR_LINE, '') + decoded.text.slice(20);
  if (!/\S/.test(text)) throw new Refusal('The file is empty.');
  if (countLines(text) > READING_LIMITS.countsRows + 1) {
    throw new Refusal(`The table has more than ${counted(READING_LIMITS.countsRows, 'row')}, which is the limit.`);
  }
  const separator = findSeparator(text);
  const rows: Row[] = [];
  let [width, cellCount] = [0, 0];
  for (const piece of rowsFrom(text, separator, firstRow(text, separator))) {
    for (const { cells, line } of piece.rows) {
      cellCount += cells.length;
      const clean = cells.map((cell) => (cell === '' ? cell : cleaned(withoutFormulaGuard(cell))));
      const used = usedWidth(clean);
      if (used > 0) rows.push({ cells: clean, line });
      width = Math.max(width, used);
    }
    if (cellCount > READING_LIMITS.countsCells || width > READING_LIMITS.loggerColumns) {
      const limits = `${counted(READING_LIMITS.countsCells, 'cell')} or ${counted(READING_LIMITS.loggerColumns, 'column')}`;
      throw new Refusal(`The table has more than ${limits}, which is the limit.`);
    }
  }
  if (rows.length === 0) throw new Refusal('The file is empty.');
  return { rows, width, separator, notes: decoded.problems.map(({ message }) => message) };
}

const SURE_DECIMAL = /([.,])\d+(?:e[+-]?\d+)?$/i;
const TWICE_GROUPED = /^\d{1,3}([.,])\d{3}\1\d{3}$/;
export const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/**
 * The decimal mark of some cells of numbers. It is undefined where a cell such as `1,250` needs one, and the other
 * cells do not settle it.
 */
export function findDecimalMark(cells: Iterable<string>, separator: string): DecimalMark | undefined {
  const sure = new Set<DecimalMark>();
  const doubtful = new Set<string>();
  for (const cell of cells) {
    const mark = SURE_DECIMAL.exec(cell)?.[1] as DecimalMark | undefined;
    if (!mark || Number.isNaN(numberIn(cell))) continue;
    if (mayMarkThousands(cell)) doubtful.add(mark);
    else sure.add(TWICE_GROUPED.test(cell) ? otherMark(mark) : mark);
  }
  if (sure.size === 1) return [...sure][0];
  // A program that writes commas between the cells writes decimal points.
  return doubtful.size === 0 || (separator === ',' && !doubtful.has(',')) ? '.' : undefined;
}
