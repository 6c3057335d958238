// The rows among the readings that are not readings.
import { quote } from '../problem.ts';
import { cleanCell, isNumber } from '../cells.ts';
import type { Layout } from './layout.ts';
import { Refusal, Tally } from '../refusal.ts';
import type { Row } from '../rows.ts';

/** Sorts the rows that have no date into those that can be ignored and those that hide readings. */
export class UndatedRows {
  readonly skipped = new Tally();
  readonly #layout: Layout;
  /** A row of numbers with an empty date. At the foot it is a total; among the readings it is one of them. */
  #orphan: number | undefined;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  add(row: Row): void {
    const { dates, headingRows } = this.#layout;
    const cells = row.cells.map((cell) => cleanCell(cell));
    if (cells.every((cell) => cell === '')) return;
    const date = cells[dates.columns[0]] ?? '';
    const hasNumbers = cells.some((cell, index) => !dates.columns.includes(index) && isNumber(cell));
    if (hasNumbers && /^\d/.test(date)) {
      throw new Refusal(`${quote(dateText(cells, this.#layout))} is not a date that can be read.`, row.line);
    }
    if (hasNumbers && date === '') this.#orphan ??= row.line;
    // Downloads joined end to end repeat their headings, perhaps with another serial number.
    const wording = (headings: string[]): string => headings.join().replace(/\d{5,}|,+$/g, '');
    if (headingRows.some((headings) => wording(headings) === wording(cells))) return;
    if (date !== '' && date === headingRows[0]?.[dates.columns[0]]) {
      throw new Refusal(
        'A second table starts here, with other headings. Give each table a file of its own.',
        row.line,
      );
    }
    this.skipped.add(row.line, cells.filter(Boolean).join(' '));
  }

  beforeDatedRow(): void {
    if (this.#orphan) throw new Refusal('This row has numbers but no date. Give every row its date.', this.#orphan);
  }
}

export const dateText = (cells: string[], { dates }: Layout): string =>
  dates.columns
    .map((column) => cleanCell(cells[column]))
    .join(' ')
    .trim();

/** Whether the last row is narrower than the rest, in a table whose rows are all of one width. */
export function isCutShort(rows: Row[], { sample, width }: Layout): boolean {
  const { cells } = rows.at(-1)!;
  const isEven = sample.slice(0, -1).every(({ length }) => length === width);
  return isEven && cells.length < width && /^\W*\d/.test(cells[0] ?? '');
}
