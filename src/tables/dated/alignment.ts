// Keeps each row's cells under the right headings, and refuses a row where that cannot be known.
import { cleanCell, isNumber } from '../cells.ts';
import type { Layout } from './layout.ts';
import { Refusal } from '../refusal.ts';
import type { Row } from '../rows.ts';

const SPLIT_NUMBERS =
  'The comma seems to be both the separator and the decimal mark, so the numbers cannot be separated. ' +
  'Export the file again with semicolons or tabs, or with decimal points.';

const isWhole = (cell = ''): boolean => /^ *[-−+]?\d+$/.test(cell);
const isFraction = (cell = ''): boolean => /^\d+ *$/.test(cell);

/** Whether two neighbours might be the halves of one number, in a row that shows no decimal mark. */
function mayBeSplit(cells: readonly string[], from: number): boolean {
  const values = cells.slice(from);
  if (values.some((cell) => /[.,]/.test(cell) && isNumber(cell))) return false;
  return values.some((cell, index) => isWhole(cell) && isFraction(values[index + 1]));
}

/** Joins `17` and `97` into 17.97. Undefined unless every number pairs up, since then there is just one way. */
function rejoined(cells: readonly string[], from: number): string[] | undefined {
  const joined = cells.slice(0, from);
  for (let index = from; index < cells.length; index++) {
    if (!isWhole(cells[index])) joined.push(cells[index]);
    else if (isFraction(cells[index + 1])) joined.push(`${cells[index]}.${cells[++index]}`);
    else return;
  }
  return joined;
}

export class Alignment {
  readonly notes = new Set<string>();
  readonly #layout: Layout;
  /** The first column after the dates. */
  readonly #from: number;
  /** How many columns there are up to the last heading. */
  readonly #headed: number;
  /** Whether numbers run past the headings, which a mere comma at the end of each line does not explain. */
  readonly #overflows: boolean;

  constructor(layout: Layout) {
    const { dates, headingRows, sample, separator } = layout;
    this.#layout = layout;
    this.#from = Math.max(...dates.columns) + 1;
    this.#headed = Math.max(0, ...headingRows.map((cells) => cells.findLastIndex((cell) => cell !== '') + 1));
    this.#overflows = sample.some((cells) => cells.slice(this.#headed).some(isNumber));
    if (separator === ',' && this.#headed === 0 && sample.every((cells) => mayBeSplit(cells, this.#from))) {
      this.notes.add('The table has only whole numbers. If its commas are also decimal marks, they are misread.');
    }
  }

  cellsOf({ cells, line }: Row): string[] {
    const { separator, width, headingRows } = this.#layout;
    if (separator === ' ' && cells.length !== width) {
      const cause = 'Only spaces separate the cells, so it is not clear which column each value is in.';
      throw new Refusal(`This row has ${cells.length} cells, and most have ${width}. ${cause}`, line);
    }
    if (this.#headed === 0 || cells.length <= this.#headed) return cells;
    const headings = headingRows[0].length;
    const spills = cells.slice(this.#headed).some((cell) => isNumber(cleanCell(cell)));
    if (separator === ',' && (spills || cells.length > headings) && mayBeSplit(cells, this.#from)) {
      const joined = this.#overflows ? rejoined(cells, this.#from) : undefined;
      if (joined?.length !== headings) throw new Refusal(SPLIT_NUMBERS, line);
      this.notes.add('The comma is both the separator and the decimal mark, so 17,5 is read as one number, 17.5.');
      return joined;
    }
    if (spills && cells.length > Math.max(headings, width)) {
      throw new Refusal(`This row has ${cells.length} cells, and the table has ${width} columns.`, line);
    }
    if (spills && cells.length > headings)
      this.notes.add('There are more columns than headings. Check which is which.');
    return cells;
  }
}
