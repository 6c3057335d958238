// An exported fit on a real Slurm: cancelled part way, submitted again, and compared with a local one.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { exportFit } from '../../src/workbench/fits/cluster.ts';
import { Fit } from '../../src/workbench/fits/fit.ts';
import { ROOT } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { runFit, SMALL_FIT, writeFitFolder } from '../workbench/fits/small-fit.ts';
import { fileDigests } from '../workbench/run-process/run-folders.ts';
import { hasSlurm, startSlurm } from './single-node.ts';

const PATIENCE = { timeout: 240_000, interval: 100 };

test.skipIf(!hasSlurm)('Slurm gives the tables of a local fit', async () => {
  const local = writeFitFolder(temporaryFolder(), { ...SMALL_FIT, generations: 12 });
  const exported = exportFit(new Fit(local), temporaryFolder(), ROOT);
  const slurm = await startSlurm(temporaryFolder());
  const submit = () => slurm('sh', join(exported, 'submit.sh'), '--parsable');
  const emptyQueue = () => vi.waitUntil(() => slurm('squeue', '--noheader') === '', PATIENCE);
  const log = () => (existsSync(join(exported, 'fit.log')) ? readFileSync(join(exported, 'fit.log'), 'utf8') : '');

  const job = submit();
  await vi.waitUntil(() => log().includes('1 of 12 generations'), PATIENCE);
  slurm('scancel', job);
  await emptyQueue();
  expect(log()).toContain('The same command continues the fit');

  submit();
  await emptyQueue();
  expect((await runFit(local)).status).toBe(0);
  expect(fileDigests(exported, /^[^/]*\.(csv|jsonl)$/)).toEqual(fileDigests(local, /\.(csv|jsonl)$/));
});
