// A short run of an experiment syncs little. What a power cut can then damage is made again.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WEAVER } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { fileDigests, outcomeOf } from '../run-process/run-folders.ts';
import { runExperiment, smallStudy, summaryOf, writeExperimentFolder } from './small-experiment.ts';

const newExperiment = (replicates) =>
  writeExperimentFolder(join(temporaryFolder(), 'short'), { replicates, seed: 7, factors: [] }, smallStudy(5));

test('a short run syncs five files, and run.json is the last', ({ skip }) => {
  skip(spawnSync('strace', ['true']).status !== 0, 'counting system calls needs strace, on Linux');
  const folder = newExperiment(1);
  const log = join(folder, '../calls');
  const trace = ['-f', '-y', '--seccomp-bpf', '-e', 'trace=fsync,fdatasync', '-o', log];
  expect(spawnSync('strace', [...trace, process.execPath, WEAVER, 'experiment', folder]).status).toBe(0);
  const synced = [...readFileSync(log, 'utf8').matchAll(/sync\(\d+<.*\/runs\/(?:1|\.new[^/>]*)\b([^>]*)>/g)];
  expect(synced.map(([, path]) => path.replace(/\/\.(.*)\.\w{8}\.tmp/, '/$1'))).toEqual([
    '/run_params',
    '/Matrices/predationOnSpecies.txt',
    '/extendedDailySummary.txt',
    '/results.sqlite',
    '/run.json',
  ]);
});

test('files that were not synced are made again, with the same results', async () => {
  const folder = newExperiment(2);
  await runExperiment(folder, '--jobs', '1');
  const [first, second] = [1, 2].map((run) => join(folder, 'runs', String(run)));
  const state = () => [summaryOf(folder), outcomeOf(first), fileDigests(folder, /notes\.json/)];
  const before = state();

  // The first run was cut short before it had synced any result. The second had finished.
  rmSync(join(first, 'outcome.json'));
  for (const name of ['run.json', 'results.sqlite', 'extendedDailySummary.txt']) truncateSync(join(first, name), 100);
  for (const file of [join(first, 'notes.json'), join(second, 'notes.json'), join(second, 'outcome.json')])
    truncateSync(file);
  expect((await runExperiment(folder, '--jobs', '1')).status).toBe(0);
  expect(state()).toEqual(before);
});
