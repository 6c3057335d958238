// A place in a growing text file, up to which a checkpoint counts on it.
import { crc32 } from 'node:zlib';
import { readAll, sizeOf, withFile } from '../files/descriptors.ts';

/** An edit that lengthens or shortens anything before the mark shifts these bytes. */
const TAIL_BYTES = 2 ** 16;

export interface TextMark {
  length: number;
  tailCrc: number;
}

/** Of the two files that grow. */
export interface TextMarks {
  summary: TextMark;
  traits: TextMark;
}

export const NO_TEXT: TextMark = { length: 0, tailCrc: 0 };

export function markAt(path: string, length: number): TextMark {
  const tail = Buffer.alloc(Math.min(TAIL_BYTES, length));
  if (length > 0) withFile(path, 'r', (descriptor) => readAll(descriptor, tail, length - tail.length));
  return { length, tailCrc: crc32(tail) };
}

/** False for a file that was cut short, or saved again by a spreadsheet: adding to it would garble its rows. */
export function holdsMark(path: string, { length, tailCrc }: TextMark): boolean {
  return sizeOf(path) >= length && markAt(path, length).tailCrc === tailCrc;
}
