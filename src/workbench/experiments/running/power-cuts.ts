// An experiment does not sync a new run's run.json and notes.json. These functions tell what a power cut has damaged.
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readSmallFile } from '../../files/small-file.ts';
import { PARAMS_FILE } from '../../projects/params-file.ts';
import { NOTES_FILE } from '../../run-folder/notes.ts';
import { CHECKPOINT_FILES, OUTCOME_FILE } from '../../run-folder/output-names.ts';
import { RECORD_FILE } from '../../run-folder/record.ts';

function isWholeJson(file: string): boolean {
  if (!existsSync(file)) return false;
  const text = new TextDecoder().decode(readSmallFile(file));
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A run with a checkpoint or an outcome has synced its run.json, so damage to that file has another cause. */
export const wasCutAtItsStart = (folder: string): boolean =>
  ![OUTCOME_FILE, ...CHECKPOINT_FILES].some((name) => existsSync(join(folder, name))) &&
  existsSync(join(folder, PARAMS_FILE)) &&
  !isWholeJson(join(folder, RECORD_FILE));

export const hasBlankNotes = (folder: string): boolean =>
  lstatSync(join(folder, NOTES_FILE), { throwIfNoEntry: false })?.size === 0;
