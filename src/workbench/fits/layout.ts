// Which files in a fit's folder are Weaver's. The fit is shared whole or not at all, since it is useless without its counts.
import { basename } from 'node:path';
import type { Layout } from '../files/layout.ts';
import { findParamsFile, PARAMS_FILE } from '../projects/params-file.ts';
import { LOCK_FILE } from '../run-folder/lock.ts';
import { FIT_FILE } from './design-file.ts';
import { TABLE_FILES } from './fit.ts';
import { COUNTS_FILE, FIT_RECORD_FILE } from './record.ts';

export function fitLayout(folder: string): Layout {
  const study = basename(findParamsFile(folder) ?? PARAMS_FILE);
  const own = [FIT_FILE, COUNTS_FILE, study, FIT_RECORD_FILE, ...Object.values(TABLE_FILES)];
  return {
    marker: FIT_FILE,
    purposeOf: (name) => (own.includes(name) ? 'counts' : name === LOCK_FILE ? 'temporary' : undefined),
  };
}
