// Typed arrays on shared memory that grow in place: no copy is made, and untouched pages cost nothing.
import { type Column, markUsed, takeColumn } from './spare-columns.ts';

export type { Column };

interface ColumnType<T extends Column> {
  new (buffer: SharedArrayBuffer, byteOffset: number, length: number): T;
  BYTES_PER_ELEMENT: number;
  name: string;
}

/** Electron may refuse a buffer near 2 GB. */
export const MAX_COLUMN_BYTES = 2 ** 30;

/** The world has outgrown the memory it was given. Thrown in mid-day, so the world cannot go on. */
export class OutOfRoom extends Error {}

export function fixedColumn<T extends Column>(Type: ColumnType<T>, length: number): T {
  if (length * Type.BYTES_PER_ELEMENT > MAX_COLUMN_BYTES) throw new OutOfRoom(`a table of ${length} entries`);
  return takeColumn(
    `${Type.name} of ${length}`,
    length,
    () => new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT), 0, length),
  );
}

/** Most runs never outgrow this many animals, which keeps them on the quickest code: see active.ts. */
let firstRows = 2 ** 21;

// Large buffers all start at round addresses, so one animal's entries in thirty columns would fight over a single set
// of the processor's caches. Each column therefore starts some pages and cache lines further into its buffer.
const STAGGER_BYTES = 3 * 4096 + 5 * 64;
const STAGGERS = 64;
let staggerBytes = STAGGER_BYTES;
let columnsMade = 0;

/**
 * Only the first world's columns gain from being long, and Windows counts their whole length against the page file.
 * After this call, new columns start short and grow as they are needed.
 */
export function startColumnsShort(): void {
  firstRows = 2 ** 14;
  staggerBytes = STAGGER_BYTES % 4096;
}

/** A column with address space for `maxRows` rows of `width` entries. */
export function growableColumn<T extends Column>(Type: ColumnType<T>, maxRows: number, width = 1): T {
  const size = Type.BYTES_PER_ELEMENT;
  const start = (columnsMade++ % STAGGERS) * staggerBytes;
  const maxLength = Math.min((MAX_COLUMN_BYTES - STAGGERS * STAGGER_BYTES) / size, maxRows * width);
  const length = Math.min(firstRows * width, maxLength);
  const buffer = (): SharedArrayBuffer =>
    new SharedArrayBuffer(start + length * size, { maxByteLength: start + maxLength * size });
  return takeColumn(`${Type.name} of up to ${maxLength}`, 0, () => new Type(buffer(), start, length));
}

function maxLengthOf(column: Column): number {
  return ((column.buffer as SharedArrayBuffer).maxByteLength - column.byteOffset) / column.BYTES_PER_ELEMENT;
}

/** A longer view of the same memory. Its length is fixed, because V8 indexes length-tracking views more slowly. */
function lengthened<T extends Column>(column: T, length: number): T {
  const buffer = column.buffer as SharedArrayBuffer;
  buffer.grow(column.byteOffset + length * column.BYTES_PER_ELEMENT);
  return new (column.constructor as ColumnType<T>)(buffer, column.byteOffset, length);
}

/** Threads hold their own views of the world, and need new ones whenever `version` changes. */
export interface Layout {
  version: number;
}

/** Gives every column of a table at least `length` entries, with some to spare. Call it before writing to them. */
export function extend<Table extends { [Name in keyof Table]?: Column }>(
  layout: Layout,
  table: Table,
  length: number,
): void {
  for (const name in table) {
    const column = table[name]!;
    markUsed(column, length);
    if (length <= column.length) continue;
    if (length > maxLengthOf(column)) throw new OutOfRoom(`a table of ${length} entries`);
    table[name] = lengthened(column, Math.min(maxLengthOf(column), Math.ceil(length * 1.25) + 4096));
    layout.version++;
  }
}
