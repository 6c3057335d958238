// A small project, and its zips, for the tests of sharing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { Leftovers } from '../../../src/workbench/files/leftovers.ts';
import { createFromZip } from '../../../src/workbench/sharing/unpack.ts';
import { writeZip } from '../../../src/workbench/sharing/write-zip.ts';
import { copyExample } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { newRun, runHere, SMALL } from '../run-process/run-folders.ts';

const transfer = (options) => ({ leftovers: new Leftovers(temporaryFolder()), ...options });

export const share = (project, level, parent, options) => writeZip(project, level, parent, transfer(options));
export const openZip = (parent, name, zip, options) => createFromZip(parent, name, zip, transfer(options));
export const contentsOf = (zip) => unzipSync(readFileSync(zip));

export async function projectWithRun(design = SMALL) {
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'Ácaros'));
  const run = newRun(design, {}, join(project, 'outputs', 'first'));
  await runHere(run);
  return { home, project, run };
}
