// A text file written row by row through one fixed buffer. Writes block, so a slow disk slows the run and costs no memory.
import { closeSync, constants, fsyncSync, ftruncateSync, openSync } from 'node:fs';
import { naming, sizeOf, writeAll } from '../files.ts';
import { markAt, type TextMark } from './text-mark.ts';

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

/** Every method that adds a field also adds the separator after it, and `endRow` takes the last one back. */
export class TextFile {
  private readonly path: string;
  private readonly descriptor: number;
  private readonly separator: number;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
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
  text(value: string): void {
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
    if (value < 0 || value > 0x7fffffff) return this.text(String(value));
    let count = 1;
    while (value >= POWERS_OF_TEN[count]) count++;
    this.digits(value | 0, count);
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
    const start = this.used++;
    const count = Math.max(decimals + 1, scaled < POWERS_OF_TEN[DIGITS] ? DIGITS : DIGITS + 1);
    this.digits(scaled, count);
    const point = start + count - decimals;
    for (let at = start; at < point; at++) buffer[at] = buffer[at + 1];
    buffer[point] = POINT;
    let end = this.used;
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

  private digits(value: number, count: number): void {
    const { buffer, used } = this;
    for (let at = used + count - 1; at >= used; at--) {
      const rest = (value / 10) | 0;
      buffer[at] = ZERO + value - rest * 10;
      value = rest;
    }
    this.used = used + count;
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
