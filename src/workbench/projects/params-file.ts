// Finding and reading a run_params on disk.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const PARAMS_FILE = 'run_params';
export const PARAMS_FILE_NAMES = [PARAMS_FILE, `${PARAMS_FILE}.json`, `${PARAMS_FILE}.txt`];
const MAX_PARAMS_BYTES = 20 * 1024 * 1024;

/** The folder's run_params, under any of its accepted names. */
export function findParamsFile(folder: string): string | undefined {
  return PARAMS_FILE_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The file that a PROJECT or FILE argument stands for. */
export function locateParamsFile(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Error(`There is no file or folder at ${path}.`);
  const file = found.isDirectory() ? findParamsFile(path) : path;
  if (!file) throw new Error(`${path} is not a Weaver project: it has no file called ${PARAMS_FILE}.`);
  return file;
}

/** Refuses, without reading it, a file that is too large or is a pipe or a device. */
export function readSmallFile(file: string, maxBytes = MAX_PARAMS_BYTES): Buffer {
  const found = statSync(file);
  if (!found.isFile()) throw new Error(`${file} is not an ordinary file.`);
  if (found.size > maxBytes) {
    const megabytes = (bytes: number): string => `${Math.ceil(bytes / 2 ** 20)} MB`;
    throw new Error(`${file} is ${megabytes(found.size)}, and the limit is ${megabytes(maxBytes)}.`);
  }
  return readFileSync(file);
}
