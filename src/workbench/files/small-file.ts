import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../../params/limits.ts';

/** Refuses, without reading it, a file that is too large or is a pipe or a device. */
export function readSmallFile(file: string, maxBytes: number = LIMITS.fileBytes): Buffer {
  const found = statSync(file);
  if (!found.isFile()) throw new Error(`${file} is not an ordinary file.`);
  if (found.size > maxBytes) {
    const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;
    throw new Error(`${file} is ${megabytes(found.size)}, and the limit is ${megabytes(maxBytes)}.`);
  }
  return readFileSync(file);
}
