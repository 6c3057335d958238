import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportForCluster } from '../../../src/workbench/experiments/cluster/cluster.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { originFile, originOf } from '../../../src/workbench/experiments/running/origin.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { runExperiment, summaryOf, writeExperimentFolder } from './small-experiment.ts';

const DESIGN = { replicates: 1, seed: 1, factors: [] };
const PLAIN = readFileSync(join(ROOT, 'test/fixtures/released-project/experiments/half-done/run_params'), 'utf8');
const ADDED = PLAIN.replace('"world": {', '"world": { "Climate": { "warming": "4,5" },').replace(
  '"name": "col1",',
  '"name": "col1", "LIFESPAN": 3,',
);

// What version 0.1.0 recorded for that study, and the row that it gave.
const RELEASED_HASH = '8a488bfbc2f7e0f6c1e1075410db4767d6be57f0d6e7236546832b5e807d1cdc';
const RELEASED_ROW = '1,1,67715018,finished,30,2,1,1,0,4,371,NA,0,19,49,NA';

function begunByRelease() {
  const folder = writeExperimentFolder(temporaryFolder(), DESIGN, ADDED);
  originFile(folder).write({ ...originOf(new Experiment(folder).plan), parametersSha256: RELEASED_HASH });
  return folder;
}

test('an experiment that 0.1.0 began goes on without the keys that it ignored, and says so', async () => {
  const folder = begunByRelease();
  expect(await runExperiment(folder)).toEqual({ status: 0, messages: expect.stringContaining('0.1.0 began') });
  expect(summaryOf(folder)).toContain(RELEASED_ROW);

  const experiment = new Experiment(folder);
  experiment.setReplicates(2);
  const exported = new Experiment(await exportForCluster(experiment, temporaryFolder(), ROOT));
  for (const { study, runCount } of [experiment, exported])
    expect([study.climate, study.species[2].lifespan, runCount]).toEqual([undefined, undefined, 2]);

  writeExperimentFolder(folder, DESIGN, ADDED.replace('"LIFESPAN": 3', '"LIFESPAN": 4'));
  expect(() => new Experiment(folder)).toThrow('run_params has changed since its runs were made');
});

test('an experiment begun now uses those keys, and cannot be given them halfway', async () => {
  const [added, plain] = [ADDED, PLAIN].map((text) => writeExperimentFolder(temporaryFolder(), DESIGN, text));
  for (const folder of [added, plain]) {
    const experiment = new Experiment(folder);
    await experiment.prepare();
    experiment.begin(1);
  }
  expect(new Experiment(added)).toMatchObject({ warnings: [], study: { climate: { warming: 4.5 } } });
  writeExperimentFolder(plain, DESIGN, ADDED);
  expect(() => new Experiment(plain)).toThrow('run_params has changed since its runs were made');
});
