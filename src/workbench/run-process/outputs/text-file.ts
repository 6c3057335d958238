// A text file written row by row through one fixed buffer. Writes block, so a slow disk slows the run and costs no memory.
import { closeSync, constants, fsyncSync, ftruncateSync, openSync } from 'node:fs';
import { naming, sizeOf, writeAll } from '../../files/descriptors.ts';
import { markAt, type TextMark } from '../../run-folder/text-mark.ts';

const BUFFER_BYTES = 2 ** 20;
/** More than the numbers of any one row take. */
const ROW_BYTES = 2 ** 16;

const NEWLINE = 10;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NOT_AVAILABLE = Buffer.from('NA');

const DIGITS = 7;
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** The characters of 0000 to 9999, each as one little-endian word. */
const FOUR_DIGITS = new Uint32Array(10_000);
for (let number = 0; number < FOUR_DIGITS.length; number++) {
  for (let rest = number, place = 3; place >= 0; place--, rest = (rest / 10) | 0)
    FOUR_DIGITS[number] |= (ZERO + (rest % 10)) << (8 * place);
}

/** R's read.table takes an apostrophe for the start of a quotation, unless it is already inside one. */
export const asCell = (text: string): string => (text.includes("'") ? `"${text}"` : text);

/** Every method that adds a field also adds the separator after it, and `endRow` takes the last one back. */
export class TextFile {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly separator: number;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private readonly words = new DataView(this.buffer.buffer, this.buffer.byteOffset, BUFFER_BYTES);
  private used = 0;
  private written: number;

  /** Keeps the first `keep` bytes of what is there. */
  constructor(path: string, keep = 0, separator = '\t') {
    this.path = path;
    this.separator = separator.charCodeAt(0);
    this.written = keep;
    this.descriptor = openSync(path, constants.O_WRONLY | constants.O_CREAT);
    naming(path, () => ftruncateSync(this.descriptor, keep));
  }

  /** A name, or a number that needs all its digits. */
  text(text: string): void {
    const value = asCell(text);
    if (this.used + 3 * value.length > BUFFER_BYTES - ROW_BYTES) this.flush();
    this.used += this.buffer.write(value, this.used);
    this.buffer[this.used++] = this.separator;
  }

  /** A short name, encoded beforehand. */
  bytes(value: Uint8Array): void {
    const { buffer } = this;
    let at = this.used;
    for (let i = 0; i < value.length; i++) buffer[at++] = value[i];
    buffer[at] = this.separator;
    this.used = at + 1;
  }

  missing(): void {
    this.bytes(NOT_AVAILABLE);
  }

  integer(value: number): void {
    if (value < 0 || value >= 1e12) return this.text(String(value));
    if (value >= 1e8) {
      const high = Math.floor(value / 1e8);
      this.leadingDigits(high);
      this.eightDigits(value - high * 1e8, this.used);
      this.used += 8;
    } else if (value >= 1e4) {
      const high = (value / 1e4) | 0;
      this.leadingDigits(high);
      this.words.setUint32(this.used, FOUR_DIGITS[value - high * 1e4], true);
      this.used += 4;
    } else {
      this.leadingDigits(value);
    }
    this.buffer[this.used++] = this.separator;
  }

  /** To the seven significant digits that a 32-bit float holds, with no trailing zeros. */
  float(values: Float32Array, index: number): void {
    let value = values[index];
    const size = Math.abs(value);
    if (!(size >= 1e-8 && size < 1e6)) {
      return Number.isFinite(value) ? this.text(String(Number(value.toPrecision(DIGITS)))) : this.missing();
    }
    if (value < 0) this.buffer[this.used++] = MINUS;
    value = size;
    let decimals = value < 10 ? DIGITS - 1 : 1;
    while (value * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[DIGITS - 1]) decimals++;
    const scaled = (value * POWERS_OF_TEN[decimals] + 0.5) | 0;

    // The digits go one place to the right, and the whole part then moves left to make room for the point.
    const { buffer } = this;
    const start = this.used;
    const count = Math.max(decimals + 1, scaled < POWERS_OF_TEN[DIGITS] ? DIGITS : DIGITS + 1);
    this.words.setUint32(start, FOUR_DIGITS[0], true);
    this.words.setUint32(start + 4, FOUR_DIGITS[0], true);
    let end = start + 1 + count;
    this.eightDigits(scaled, end - 8);
    const point = start + count - decimals;
    for (let at = start; at < point; at++) buffer[at] = buffer[at + 1];
    buffer[point] = POINT;

    while (buffer[end - 1] === ZERO) end--;
    if (end - 1 === point) end--;
    buffer[end] = this.separator;
    this.used = end + 1;
  }

  endRow(): void {
    this.buffer[this.used - 1] = NEWLINE;
    if (this.used > BUFFER_BYTES - ROW_BYTES) this.flush();
  }

  row(fields: readonly string[]): void {
    for (const field of fields) this.text(field);
    this.endRow();
  }

  flush(): void {
    naming(this.path, () => writeAll(this.descriptor, this.buffer.subarray(0, this.used), this.written));
    this.written += this.used;
    this.used = 0;
  }

  /** Makes all that was added durable. */
  sync(): TextMark {
    this.flush();
    naming(this.path, () => fsyncSync(this.descriptor));
    if (sizeOf(this.path) !== this.written) {
      throw new Error(
        `Another program changed or removed ${this.path} during the run. Resume the run to write it again.`,
      );
    }
    return markAt(this.path, this.written);
  }

  /** Drops whatever was not flushed. */
  close(): void {
    closeSync(this.descriptor);
  }

  /** A number under 10,000, without its leading zeros. */
  private leadingDigits(value: number): void {
    const zeros = +(value < 10) + +(value < 100) + +(value < 1000);
    this.words.setUint32(this.used, FOUR_DIGITS[value] >>> (8 * zeros), true);
    this.used += 4 - zeros;
  }

  private eightDigits(value: number, at: number): void {
    const high = (value / 1e4) | 0;
    this.words.setUint32(at, FOUR_DIGITS[high], true);
    this.words.setUint32(at + 4, FOUR_DIGITS[value - high * 1e4], true);
  }
}

export function writeTextFile(path: string, fill: (file: TextFile) => void, separator?: string): void {
  const file = new TextFile(path, 0, separator);
  try {
    fill(file);
    file.flush();
  } finally {
    file.close();
  }
}
