// An exported experiment on a real Slurm: cancelled part way, submitted again, and compared with a local one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { exportForCluster } from '../../src/workbench/experiments/cluster/cluster.ts';
import { Experiment } from '../../src/workbench/experiments/running/experiment.ts';
import { ROOT } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import {
  runExperiment,
  SMALL_DESIGN,
  smallStudy,
  summaryOf,
  writeExperimentFolder,
} from '../workbench/experiments/small-experiment.ts';
import { hasSlurm, startSlurm } from './single-node.ts';

const PATIENCE = { timeout: 240_000, interval: 50 };

test.skipIf(!hasSlurm)('Slurm gives the summary.csv of a local experiment', async () => {
  const local = writeExperimentFolder(temporaryFolder(), SMALL_DESIGN, smallStudy(150));
  const exported = await exportForCluster(new Experiment(local), temporaryFolder(), ROOT);
  const slurm = await startSlurm(temporaryFolder());
  const submit = () => slurm('sh', join(exported, 'submit.sh'), '--parsable');
  const emptyQueue = () => vi.waitUntil(() => slurm('squeue', '--noheader') === '', { ...PATIENCE, interval: 500 });
  const isDone = (run) => existsSync(join(exported, `runs/${run}/outcome.json`));
  const logs = () =>
    readdirSync(join(exported, 'logs')).map((name) => [name, readFileSync(join(exported, 'logs', name), 'utf8')]);

  const job = submit();
  await vi.waitUntil(() => isDone(1) && existsSync(join(exported, 'runs/4/results.sqlite')), PATIENCE);
  slurm('scancel', job);
  await emptyQueue();
  expect(isDone(4)).toBe(false);
  const before = Object.fromEntries(logs());

  submit();
  await emptyQueue();
  const after = Object.fromEntries(logs());
  expect(after['1.txt']).toBe(before['1.txt']);
  expect(after['4.txt']).toMatch(/Run 4 of 4: paused[^]*Run 4 of 4: finished on day 150/);
  expect(submit()).toBe('');

  expect((await runExperiment(local)).status).toBe(0);
  expect(summaryOf(exported)).toBe(summaryOf(local));
});
