// An earlier release ran a run_params while ignoring the keys that it did not know. Some of those now have a meaning,
// and the runs that it began must still be shown, and continue, without them.
import { join } from 'node:path';
import { readAsEarlierFormat } from '../../params/earlier-formats.ts';
import { writeRunParams } from '../../params/index.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import { unusedPath } from '../files/inside.ts';
import { readSmallFile } from '../files/small-file.ts';
import { ORIGINAL_PARAMS_FILE, PARAMS_FILE } from '../projects/params-file.ts';
import type { RunRecord } from './types.ts';

export interface AsRun {
  /** It holds only the keys that the run follows. */
  text: Uint8Array | string;
  /** Whether the file itself still holds keys that the run ignores. */
  hasIgnoredKeys: boolean;
  /** Which keys the run has ever ignored, in words for the user. */
  caveat?: string;
}

export function paramsAsRun(text: AsRun['text'], { paramsFormat, appVersion, caveat }: RunRecord): AsRun {
  const earlier = readAsEarlierFormat(text, paramsFormat);
  if (!earlier) return { text, hasIgnoredKeys: false, caveat };
  const ignored = `This run was begun by Weaver Desktop ${appVersion}, which ignored these keys of its run_params: ${earlier.ignoredKeys.join(', ')}. It is shown, resumed, branched and rerun without them.`;
  return {
    text: writeRunParams(earlier.document),
    hasIgnoredKeys: true,
    caveat: caveat ? `${caveat} ${ignored}` : ignored,
  };
}

export const readParamsAsRun = (folder: string, record: RunRecord): AsRun =>
  paramsAsRun(readSmallFile(join(folder, PARAMS_FILE)), record);

/**
 * For the copy of run_params in a checkpoint, which nobody edits. Every release marks what it writes with the format
 * of the keys that it knows, so a key of a later format than the mark was ignored.
 */
export function withoutUnmarkedKeys(text: string): string {
  const mark = Number(JSON.parse(text).formatVersion);
  const earlier = readAsEarlierFormat(text, mark > 1 ? mark : 1);
  return earlier ? writeRunParams(earlier.document) : text;
}

/** Call it before the run's record gets today's `paramsFormat`. The file is kept as it was, beside the new one. */
export function dropIgnoredKeys(folder: string, { text }: AsRun): void {
  const file = join(folder, PARAMS_FILE);
  writeAtomically(unusedPath(join(folder, ORIGINAL_PARAMS_FILE)), readSmallFile(file));
  writeAtomically(file, text);
}
