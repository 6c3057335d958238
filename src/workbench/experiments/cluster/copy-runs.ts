// Copying finished runs between two folders of one experiment. Nothing is deleted until its replacement is whole.
import { existsSync } from 'node:fs';
import { copyFile, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { renamePatiently } from '../../files/atomic-file.ts';
import { explainError } from '../../files/explain-error.ts';
import { unusedPath } from '../../files/inside.ts';
import { listFolder, listFolderSync } from '../../files/listing.ts';
import { PARAMS_FILE } from '../../projects/params-file.ts';
import { readResultsIfAny } from '../../results/database.ts';
import { readLastDay } from '../../results/outline.ts';
import { readRunRecord } from '../../run-folder/record.ts';
import { RESULTS_FILE } from '../../run-folder/results-schema.ts';
import { type Experiment, STAGES } from '../running/experiment.ts';
import { settleSummary } from '../running/summary.ts';

const EVERYTHING = { recursive: true, force: true, maxRetries: 3 };
const MOST_LISTED = 5;

/** Leaves out symbolic links, which could lead anywhere. */
async function copyFolder(from: string, to: string): Promise<void> {
  await mkdir(to);
  for (const { name, path, kind } of await listFolder(from)) {
    if (kind === 'folder') await copyFolder(path, join(to, name));
    else if (kind === 'file') await copyFile(path, join(to, name));
  }
}

/** A folder that is still on its way from the cluster, or from the cloud, can have run.json without the rest. */
function refuseIncomplete(folder: string): void {
  if (!existsSync(join(folder, PARAMS_FILE))) throw new Error(`It has no ${PARAMS_FILE}.`);
  if (readResultsIfAny(folder, readLastDay) !== readRunRecord(folder).summary?.days)
    throw new Error(`Its ${RESULTS_FILE} is missing, or stops short of its last day.`);
}

async function replaceRun(source: string, target: string): Promise<void> {
  const [arriving, replaced] = ['.arriving', '.replaced'].map((name) => unusedPath(join(target, '..', name)));
  try {
    await copyFolder(source, arriving);
    refuseIncomplete(arriving);
    if (existsSync(target)) renamePatiently(target, replaced);
    renamePatiently(arriving, target);
  } catch (error) {
    if (existsSync(replaced)) renamePatiently(replaced, target);
    await rm(arriving, EVERYTHING);
    throw error;
  }
  await rm(replaced, EVERYTHING);
}

function canReplace(experiment: Experiment, run: number): boolean {
  const { status, stamp } = experiment.stateOf(run);
  if (status === 'planned') return true;
  if (stamp !== undefined) return ['waiting', 'failed'].includes(STAGES[status]);
  // A run that cannot be read may be a newer version's, and is left alone. An empty folder is nobody's.
  try {
    return listFolderSync(experiment.runFolder(run)).length === 0;
  } catch {
    return false;
  }
}

/** Copies the runs that are done in one folder and not in the other. Returns how many. */
export async function copyDoneRuns(from: Experiment, to: Experiment): Promise<number> {
  const runs = from.runsAt('done').filter((run) => canReplace(to, run));
  const failures: string[] = [];
  for (const run of runs) {
    await replaceRun(from.runFolder(run), to.runFolder(run)).catch((error) =>
      failures.push(`Run ${run}: ${explainError(error)}`),
    );
  }
  await settleSummary(to);
  if (failures.length === 0) return runs.length;
  const heading = `${failures.length} of the ${runs.length} finished runs in ${from.folder} could not be copied. Nothing was lost.`;
  throw new Error([heading, ...failures.slice(0, MOST_LISTED)].join('\n'));
}
