import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { RunQueue } from '../../../src/workbench/experiments/running/queue.ts';
import { summaryText } from '../../../src/workbench/experiments/running/summary.ts';
import { forkRunProcess, launchRun } from '../../../src/workbench/run-process/launch.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { smallStudy, writeExperimentFolder } from './small-experiment.ts';

const launchReally = (...details) => launchRun(forkRunProcess(join(ROOT, 'dist')), ...details);
const statuses = (experiment) => experiment.allRuns().map((run) => experiment.stateOf(run).status);

const twoRuns = (days, factors = []) =>
  new Experiment(writeExperimentFolder(temporaryFolder(), { replicates: 2, seed: 3, factors }, smallStudy(days)));

async function workThrough(experiment, options) {
  const queue = new RunQueue(experiment, { launch: launchReally, jobs: 2, ...options });
  queue.add(experiment.runsAt('waiting', 'failed'));
  await queue.work();
}

test('a run that outgrows its share of memory goes on alone, to the same result', async () => {
  const [roomy, cramped] = [twoRuns(30), twoRuns(30)];
  await workThrough(roomy);
  const launches = [];
  await workThrough(cramped, {
    memoryBytes: 1e9,
    launch(folder, options, onProgress) {
      // A share of a few megabytes stands for a population of millions.
      const launched = launchReally(
        folder,
        { ...options, memoryBytes: options.memoryBytes < 1e9 ? 1.5e6 : 1e9 },
        onProgress,
      );
      launched.ended.then(({ status }) => launches.push([options.memoryBytes, status]));
      return launched;
    },
  });
  expect(launches).toEqual([
    [350e6, 'population-limit'],
    [350e6, 'population-limit'],
    [1e9, 'finished'],
    [1e9, 'finished'],
  ]);
  expect(summaryText(cramped)).toBe(summaryText(roomy));
});

test('a run past its own population limit is not counted as done', async () => {
  const experiment = twoRuns(30, [{ parameter: 'simulation.maxPopulation', values: [400] }]);
  await workThrough(experiment);
  expect(statuses(experiment)).toEqual(['population-limit', 'population-limit']);
  expect(summaryText(experiment)).toMatch(/population-limit,\d+,NA,NA/);
});

test('the death of a run’s process is kept on disk, and the run can be retried', async () => {
  const experiment = twoRuns(10);
  await workThrough(experiment, {
    launch(folder, ...rest) {
      const launched = launchReally(folder, ...rest);
      if (folder.endsWith('1')) launched.kill();
      return launched;
    },
  });
  const reopened = new Experiment(experiment.folder);
  await reopened.scan();
  expect(statuses(reopened)).toEqual(['failed', 'finished']);
  expect(reopened.stateOf(1).reason).toMatch(/could not be started/);
  await workThrough(reopened);
  expect(statuses(reopened)).toEqual(['finished', 'finished']);
});
