// Finding and reading a run_params on disk.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isLaterReleaseFolder, LATER_RELEASE_MESSAGE, RUN_PARAMS_NAMES } from '../../params/index.ts';

export const PARAMS_FILE = 'run_params';
/** A copy of a run_params from before Weaver changed it. */
export const ORIGINAL_PARAMS_FILE = 'run_params_original';

/** The folder's run_params, under any of its accepted names. */
export function findParamsFile(folder: string): string | undefined {
  return RUN_PARAMS_NAMES.map((name) => join(folder, name)).find((file) => existsSync(file));
}

/** The file that a PROJECT or FILE argument stands for. */
export function locateParamsFile(path: string): string {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new Error(`There is no file or folder at ${path}.`);
  const file = found.isDirectory() ? findParamsFile(path) : path;
  if (file) return file;
  if (isLaterReleaseFolder(readdirSync(path))) throw new Error(`${path}: ${LATER_RELEASE_MESSAGE}`);
  throw new Error(`${path} is not a Weaver project: it has no file called ${PARAMS_FILE}.`);
}
