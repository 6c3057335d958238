// Taking a fit to a Linux cluster, and bringing its trials back. None of the user's text goes into a script.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checksBeforeSubmitting } from '../experiments/cluster/cluster-scripts.ts';
import { copyProgram, put } from '../experiments/cluster/program.ts';
import { unusedPath } from '../files/inside.ts';
import { Fit, writeFit } from './fit.ts';
import { Generations } from './generations.ts';
import { type Answer, differingFitFile, writeFitRecord } from './record.ts';

export const FIT_INSTRUCTIONS = `1. Copy this folder to the cluster, and make Node 24 available there (often: module load nodejs).
   The folder holds your counts, in observations.csv.
2. In the folder, run: sh submit.sh
   It asks for one whole node. If the time limit stops the fit, run the same command again to continue.
3. Copy the folder back, open the fit in Weaver Desktop, and choose "Bring back results".
`;

/** Each generation needs the one before it, so a fit is one job, and not an array. */
const JOB_SCRIPT = `#!/bin/sh
#SBATCH --job-name=weaver-fit
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --time=04:00:00
#SBATCH --output=fit.log
#SBATCH --open-mode=append

# A fit that the time limit cuts off loses only the trials under way, and continues at the next submission.
set -eu
exec "\${WEAVER_NODE:-node}" program/cli.js fit . --jobs "\${SLURM_CPUS_ON_NODE:-$(nproc)}"
`;

const SUBMIT_SCRIPT = `#!/bin/sh
# Submits what is not done of the fit. Options are passed on to sbatch: sh submit.sh --partition=short --time=12:00:00
set -eu
cd "$(dirname "$0")"

${checksBeforeSubmitting('fit')}

exec sbatch "$@" job.sbatch
`;

/** Makes a new folder in `parent`, and returns it. It has the trials that are done, so that they are not run again. */
export function exportFit(fit: Fit, parent: string, appFolder: string): string {
  fit.refuseOtherModel();
  const folder = unusedPath(join(parent, `${fit.name}_cluster`));
  mkdirSync(folder);
  try {
    writeFit(folder, fit.plan);
    writeFitRecord(folder, fit.origin, fit.generations.answers());
    copyProgram(appFolder, join(folder, 'program'));
    const files = { 'README.txt': FIT_INSTRUCTIONS, 'job.sbatch': JOB_SCRIPT, 'submit.sh': SUBMIT_SCRIPT };
    for (const [name, text] of Object.entries(files)) put(join(folder, name), text);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  return folder;
}

const jobOf = (answer: Answer): number => ('trial' in answer ? answer.trial : -answer.prediction);

/** Takes the trials and predictions from an export of this fit. Returns how many were new. */
export function bringFitBack(fit: Fit, folder: string): number {
  const exported = new Fit(folder);
  exported.scan();
  const differing = differingFitFile(exported.origin, fit.origin);
  if (differing) throw new Error(`${folder} holds another fit: its ${differing} differs from that of "${fit.name}".`);
  const unlock = fit.lock();
  try {
    const ours = fit.generations.answers();
    const known = new Set(ours.map(jobOf));
    const fresh = exported.generations.answers().filter((answer) => !known.has(jobOf(answer)));
    if (fresh.length === 0) return 0;
    if (ours.length > 0) fit.refuseOtherModel(exported.origin.modelVersion);
    const { generations } = exported.plan.design;
    if (generations > fit.plan.design.generations) fit.setGenerations(generations);
    const merged = new Generations(fit.plan, [...ours, ...fresh]);
    writeFitRecord(fit.folder, exported.origin, merged.answers());
    fit.scan();
    fit.writeTables();
    return fresh.length;
  } finally {
    unlock();
  }
}
