// Version 0.1.0 ran a run_params while ignoring the keys that it did not know. Some of those now have a meaning, and
// its runs must still be shown, and go on, without them.
import { join } from 'node:path';
import {
  additionsIn,
  readTree,
  RUN_PARAMS_SCHEMA,
  type RunParams,
  withoutAdditions,
  writeRunParams,
} from '../../params/index.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { unusedPath } from '../files/inside.ts';
import { readSmallFile } from '../files/small-file.ts';
import { ORIGINAL_PARAMS_FILE, PARAMS_FILE } from '../projects/params-file.ts';
import type { RunRecord } from './types.ts';

export interface AsRun {
  text: Uint8Array | string;
  /** Which keys were left out, in words for the user. */
  caveat?: string;
}

/** It works on the unchecked file, since a key that was ignored may hold anything. */
export function asFirstReleaseRan(text: AsRun['text']): AsRun {
  const tree = readTree(text, RUN_PARAMS_SCHEMA).tree as RunParams | undefined;
  const keys = new Set(tree && additionsIn(tree).map((path) => path.at(-1)));
  if (!tree || keys.size === 0) return { text };
  return {
    text: writeRunParams(withoutAdditions(tree)),
    caveat: `This run was begun by Weaver Desktop 0.1.0, which ignored these keys of its run_params: ${[...keys].join(', ')}. It is shown, resumed and rerun without them.`,
  };
}

/** Every release since 0.1.0 records a hash. */
export function readParamsAsRun(folder: string, record: RunRecord): AsRun {
  const text = readSmallFile(join(folder, PARAMS_FILE));
  return record.parametersSha256 ? { text } : asFirstReleaseRan(text);
}

/** Call it before the run gets its hash, from when on its run_params is taken at its word. */
export function dropIgnoredKeys(folder: string): void {
  const file = join(folder, PARAMS_FILE);
  const original = readSmallFile(file);
  writeAtomically(unusedPath(join(folder, ORIGINAL_PARAMS_FILE)), original);
  writeAtomically(file, asFirstReleaseRan(original).text);
}
