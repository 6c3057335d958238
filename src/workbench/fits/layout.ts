// Which files in a fit's folder are Weaver's, and what each is for.
import { basename } from 'node:path';
import type { Layout } from '../files/layout.ts';
import { findParamsFile, PARAMS_FILE } from '../projects/params-file.ts';
import { LOCK_FILE } from '../run-folder/lock.ts';
import { FIT_FILE } from './design-file.ts';
import { TABLE_FILES } from './fit.ts';
import { COUNTS_FILE, FIT_RECORD_FILE } from './record.ts';

export function fitLayout(folder: string): Layout {
  const inputs = [FIT_FILE, COUNTS_FILE, basename(findParamsFile(folder) ?? PARAMS_FILE)];
  return {
    marker: FIT_FILE,
    purposeOf(name) {
      if (inputs.includes(name)) return 'parameters';
      if (name === LOCK_FILE) return 'temporary';
      return [FIT_RECORD_FILE, ...Object.values(TABLE_FILES)].includes(name) ? 'results' : undefined;
    },
  };
}
