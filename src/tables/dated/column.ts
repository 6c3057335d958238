import { cleanCell, isMissingCode, isMissingWord, readingIn } from '../cells.ts';
import { Tally } from '../refusal.ts';
import type { TemperatureUnit } from './units.ts';

/** Past this many, further words share one code. */
const MOST_WORDS = 255;

/** One column's cells, gathered a row at a time. */
export class Column {
  /** From 1. */
  readonly number: number;
  readonly heading: string;
  /** Whether it holds the date or the time, or a part of them. */
  isDate = false;
  /** The unit that the file gives for it. */
  unit: TemperatureUnit | undefined;
  /** For each row, NaN where it has no number. Codes for a missing reading are included. Absent where no row has a number. */
  values: Float64Array | undefined;
  readings = 0;
  /** Whether every reading is a whole number. */
  isWhole = true;
  lowest = Infinity;
  highest = -Infinity;
  /** The cells that are neither numbers nor marks for a missing one. */
  readonly unreadable = new Tally();
  /** Those of them that look like a number, such as `(3.5)` or `<0.1`. To leave them out could bias a mean. */
  readonly garbled = new Tally();
  /** For each row, 0 or the code of its text in `words`. */
  wordCodes: Uint8Array | undefined;
  readonly words = new Map<string, number>();
  readonly #capacity: number;

  constructor(number: number, heading: string, capacity: number) {
    this.number = number;
    this.heading = heading;
    this.#capacity = capacity;
  }

  /** `column 3 (Temp, °C)` */
  get name(): string {
    return `column ${this.number}${this.heading && ` (${this.heading})`}`;
  }

  add(row: number, line: number, cell: string, thousands: string | undefined): void {
    if (cell === '') return;
    const value = readingIn(cell, thousands);
    if (!Number.isFinite(value)) return this.#addWord(row, line, cleanCell(cell));
    (this.values ??= new Float64Array(this.#capacity).fill(NaN))[row] = value;
    if (isMissingCode(value)) return;
    this.readings++;
    this.isWhole &&= Number.isInteger(value);
    if (value < this.lowest) this.lowest = value;
    if (value > this.highest) this.highest = value;
  }

  #addWord(row: number, line: number, word: string): void {
    if (isMissingWord(word)) return;
    this.unreadable.add(line, word);
    if (/^[^\p{L}\d#]*\d/u.test(word)) this.garbled.add(line, word);
    if (!this.words.has(word) && this.words.size < MOST_WORDS) this.words.set(word, this.words.size + 1);
    (this.wordCodes ??= new Uint8Array(this.#capacity))[row] = this.words.get(word) ?? MOST_WORDS;
  }
}
