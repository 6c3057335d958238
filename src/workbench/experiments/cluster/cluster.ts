// Taking an experiment to a Linux cluster, with the program that runs it, and bringing its runs back.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { startBytes } from '../../../params/index.ts';
import { unusedPath } from '../../files/inside.ts';
import { clusterFiles } from './cluster-scripts.ts';
import { copyDoneRuns } from './copy-runs.ts';
import { copyProgram, put } from './program.ts';
import { Experiment, writeExperiment } from '../running/experiment.ts';
import { differingFile, originFile, originOf, refuseOtherModel } from '../running/origin.ts';

const SPARE_MEGABYTES = 2000;

/** Makes a new folder in `parent`, and returns it. Runs that are done go along, so that they are not run again. */
export async function exportForCluster(experiment: Experiment, parent: string, appFolder: string): Promise<string> {
  const folder = unusedPath(join(parent, `${experiment.name}_cluster`));
  mkdirSync(folder);
  try {
    writeExperiment(folder, experiment.plan);
    // Before it is opened, because the origin tells how its run_params is to be read.
    originFile(folder).write(originOf(experiment.plan));
    const exported = new Experiment(folder);
    await exported.check();
    await experiment.scan();
    const origin = experiment.runsAt('done').length > 0 && originFile(experiment.folder).read();
    if (origin) refuseOtherModel(origin.modelVersion, originOf(exported.plan).modelVersion);

    copyProgram(appFolder, join(folder, 'program'));
    const { soil, animals } = startBytes(experiment.study);
    const memoryMegabytes = SPARE_MEGABYTES + 100 * Math.round((2 * (soil + animals)) / 1e8);
    for (const [name, text] of Object.entries(clusterFiles({ runs: experiment.runCount, memoryMegabytes })))
      put(join(folder, name), text);
    await copyDoneRuns(experiment, exported);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }
  return folder;
}

/** Takes the finished runs from an export of this experiment. Returns how many were new. */
export async function bringBack(experiment: Experiment, folder: string): Promise<number> {
  const exported = new Experiment(folder);
  const differing = differingFile(originOf(exported.plan), originOf(experiment.plan));
  if (differing)
    throw new Error(`${folder} holds another experiment: its ${differing} differs from that of "${experiment.name}".`);
  await Promise.all([exported.scan(), experiment.scan()]);
  const theirs = originFile(folder).read();
  const ours = experiment.begunRuns().length > 0 && originFile(experiment.folder).read();
  if (theirs && ours) refuseOtherModel(ours.modelVersion, theirs.modelVersion);
  else
    originFile(experiment.folder).write({
      ...originOf(experiment.plan),
      ...(theirs && { modelVersion: theirs.modelVersion }),
    });
  if (exported.runCount > experiment.runCount) experiment.setReplicates(exported.plan.design.replicates);
  return copyDoneRuns(exported, experiment);
}
