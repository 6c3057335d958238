// Works out from a file's first lines how it is separated and dated, and where its headings and readings start.
import { decimalMarks } from '../grid.ts';
import { cleanCell, isNumber } from '../cells.ts';
import { DATE_HEADING, type DateColumns, findDateColumns } from './date-columns.ts';
import { withTimeColumns } from './time-columns.ts';
import { Refusal } from '../refusal.ts';
import { headRows, type PlacedRow, SEPARATORS } from '../rows.ts';
import type { Work } from '../work.ts';

export interface Layout {
  separator: string;
  dates: DateColumns;
  first: PlacedRow;
  /** The row of names, then any rows of units beneath it. None where the table has no headings. */
  headingRows: string[][];
  /** The lines above the headings, which may explain them. */
  titles: string[];
  /** The first dated rows, cleaned. */
  sample: string[][];
  /** The number of cells in most rows. */
  width: number;
  /** The mark that is not the decimal one, where the numbers show it. */
  thousands?: string;
}

const MOST_HEADING_ROWS = 4;

const filled = (cells: readonly string[]): string[] => cells.filter((cell) => cell !== '');

function commonest(values: number[]): number {
  const groups = [...Map.groupBy(values, (value) => value).values()];
  return groups.reduce((best, group) => (group.length > best.length ? group : best))[0];
}

function* separate(text: string): Work<{ separator: string; rows: PlacedRow[]; dates: DateColumns }> {
  const tried = [];
  for (const separator of SEPARATORS.filter((mark) => mark === ' ' || text.includes(mark))) {
    const rows = headRows(text, separator).map((row) => ({ ...row, cells: row.cells.map((cell) => cleanCell(cell)) }));
    tried.push({ separator, rows, count: 0, ...findDateColumns(rows.map(({ cells }) => cells)) });
    yield 0;
  }
  const most = Math.max(...tried.map(({ count }) => count));
  const { separator, rows, dates } = tried.find(({ count }) => count > most / 2) ?? tried[0];
  if (dates) return { separator, rows, dates };
  throw new Refusal(
    'No table of dates and values was found at the start of the file. Each row needs a date, such as 2021-04-08 or ' +
      '8/4/2021 14:30, or columns headed year, month and day.',
  );
}

/** A title can hold a date too. It has fewer numbers than a row of readings, and headings follow it. */
function firstReadings(rows: PlacedRow[], dates: DateColumns): number {
  const numbersIn = (cells: string[]): number => cells.filter(isNumber).length;
  const dated = [...rows.keys()].filter((index) => dates.read(rows[index].cells));
  const usual = commonest(dated.map((index) => numbersIn(rows[index].cells)));
  const full = dated.find((index) => numbersIn(rows[index].cells) >= usual)!;
  const headings = rows.findLastIndex(
    ({ cells }, index) => index < full && !dates.read(cells) && filled(cells).length > 1 && numbersIn(cells) === 0,
  );
  let first = dated.find((index) => index > headings)!;
  // A row of readings with a broken date is not a heading: it is kept, to be refused by its line.
  const isBroken = ({ cells }: PlacedRow): boolean =>
    /^\d/.test(cells[dates.columns[0]] ?? '') && cells.length === rows[first].cells.length && cells.some(isNumber);
  while (first > 0 && isBroken(rows[first - 1])) first--;
  return first;
}

/** The rows from the fullest of those just above the readings. */
function findHeadings(above: string[][], separator: string, width: number): string[][] {
  const block: string[][] = [];
  for (const cells of above.toReversed()) {
    const words = filled(cells);
    if (words.length === 0 && block.length === 0) continue;
    if (words.length === 0 || block.length === MOST_HEADING_ROWS) break;
    if (block.length > 0 && words.some(isNumber) && filled(block[0]).length >= width) break;
    // Between spaces, a heading of two words would put the rest over the wrong columns.
    if (separator === ' ' && cells.length !== width) break;
    if (words.some((word) => /[^-=_ ]/.test(word))) block.unshift(cells);
  }
  // The last line of an EnergyPlus weather file's preamble is as wide as a short table, but names no column.
  if (block.at(-1)?.[0] === 'DATA PERIODS') return [];
  const sizes = block.map((cells) => filled(cells.slice(0, width)).length);
  const most = Math.max(...sizes);
  const names = block.slice(sizes.indexOf(most));
  return most > 1 || (most === 1 && names[0][0] === '' && names[0].length >= width) ? names : [];
}

export function* findLayout(text: string): Work<Layout> {
  const { separator, rows, dates } = yield* separate(text);
  const first = firstReadings(rows, dates);
  const cellsOf = ({ cells }: PlacedRow): string[] => cells;
  const sample = rows.slice(first).map(cellsOf).filter(dates.read);
  const width = commonest(sample.map((cells) => cells.length));
  const above = rows.slice(0, first).map(cellsOf);
  let headingRows = findHeadings(above, separator, width);
  const titles = above.filter((cells) => !headingRows.includes(cells)).map((cells) => cells.join(' '));

  // R writes no heading over its row names.
  const [names = []] = headingRows;
  const isDate = (column: number): boolean => DATE_HEADING.test(names[column] ?? '');
  if (names.length === width - 1 && isDate(dates.columns[0] - 1) && !isDate(dates.columns[0])) {
    headingRows = headingRows.map((cells) => ['', ...cells]);
  }

  const marks = decimalMarks(sample.flat().map((cell) => ({ text: cell, line: 0, column: 0 })));
  return {
    separator,
    dates: withTimeColumns(dates, sample, headingRows[0] ?? []),
    first: rows[first],
    headingRows,
    titles,
    sample,
    width,
    thousands: marks.size !== 1 ? undefined : marks.has('.') ? ',' : '.',
  };
}
