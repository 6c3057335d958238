// Copying finished runs between two folders of one experiment. Nothing is deleted until its replacement is whole.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { renameWhenFree, temporaryPath } from '../../files/atomic-file.ts';
import { explainError } from '../../files/explain-error.ts';
import { makeFolder, makeFolders } from '../../files/folders.ts';
import { unusedPath } from '../../files/inside.ts';
import { type Layout, listContents } from '../../files/layout.ts';
import { listFolderSync } from '../../files/listing.ts';
import { PARAMS_FILE } from '../../projects/params-file.ts';
import { readResultsIfAny } from '../../results/database.ts';
import { readLastDay } from '../../results/outline.ts';
import { copyRunFiles, runLayout } from '../../run-folder/layout.ts';
import { readRunRecord } from '../../run-folder/record.ts';
import { RESULTS_FILE } from '../../run-folder/results-schema.ts';
import { type Experiment, STAGES } from '../running/experiment.ts';
import { settleSummary } from '../running/summary.ts';

const EVERYTHING = { recursive: true, force: true, maxRetries: 3 };
const MOST_LISTED = 5;

/** A folder that is still on its way from the cluster, or from the cloud, can have run.json without the rest. */
function refuseIncomplete(folder: string): void {
  if (!existsSync(join(folder, PARAMS_FILE))) throw new Error(`It has no ${PARAMS_FILE}.`);
  if (readResultsIfAny(folder, readLastDay) !== readRunRecord(folder).summary?.days)
    throw new Error(`Its ${RESULTS_FILE} is missing, or ends before its last day.`);
}

/** The user's own files stay where they are: those in `source` are not copied, and those in `target` are not lost. */
async function replaceRun(source: string, target: string, layout: Layout): Promise<void> {
  const [arriving, replaced] = [temporaryPath(target), temporaryPath(target)];
  try {
    makeFolder(arriving);
    await copyRunFiles(source, arriving, layout);
    refuseIncomplete(arriving);
    if (existsSync(target)) await renameWhenFree(target, replaced);
    await renameWhenFree(arriving, target);
  } catch (error) {
    if (existsSync(replaced)) await renameWhenFree(replaced, target);
    await rm(arriving, EVERYTHING);
    throw error;
  }
  if (!existsSync(replaced)) return;
  for (const path of (await listContents(replaced, layout)).foreign) {
    const place = unusedPath(join(target, relative(replaced, path)));
    makeFolders(dirname(place));
    await renameWhenFree(path, place);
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
    await replaceRun(from.runFolder(run), to.runFolder(run), runLayout(to.study)).catch((error) =>
      failures.push(`Run ${run}: ${explainError(error)}`),
    );
  }
  await settleSummary(to);
  if (failures.length === 0) return runs.length;
  const heading = `${failures.length} of the ${runs.length} finished runs in ${from.folder} could not be copied. Nothing was lost.`;
  throw new Error([heading, ...failures.slice(0, MOST_LISTED)].join('\n'));
}
