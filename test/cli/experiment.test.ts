import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { WEAVER } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import {
  RESTRICT,
  rowsOf,
  runExperiment,
  SMALL_DESIGN,
  smallStudy,
  startExperiment,
  summaryOf,
  writeExperimentFolder,
} from '../workbench/experiments/small-experiment.ts';

let reference;

beforeAll(async () => {
  reference = writeExperimentFolder(mkdtempSync(join(tmpdir(), 'weaver-test-')));
  expect((await runExperiment(reference, '--jobs', '1')).status).toBe(0);
  return () => rmSync(reference, { recursive: true });
});

const fresh = (...details) => writeExperimentFolder(join(temporaryFolder(), 'año 2'), ...details);

function finishedCopy() {
  const folder = temporaryFolder();
  cpSync(reference, folder, { recursive: true });
  return folder;
}

test('a row of summary.csv is what `weaver run` gives for that run on its own', () => {
  const rows = rowsOf(summaryOf(reference));
  expect(Object.keys(rows[0]).slice(0, 12)).toEqual([
    ...['run', 'replicate', 'seed', RESTRICT, 'connectance', 'status', 'days'],
    ...['speciesAlive', 'huntersAlive', 'grazersAlive', 'ara1_population', 'ara1_extinctionDay'],
  ]);
  expect(rows.map((row) => [row.run, row.replicate, row[RESTRICT]])).toEqual([
    [1, 1, 0.01],
    [2, 1, 0.99],
    [3, 2, 0.01],
    [4, 2, 0.99],
  ]);
  const flags = ['--out', join(temporaryFolder(), 'run'), '--outputs', 'summary', '--json'];
  const alone = JSON.parse(
    execFileSync(process.execPath, [WEAVER, 'run', join(reference, 'runs/4/run_params'), ...flags], { stdio: 'pipe' }),
  );
  expect(rows[3]).toMatchObject({
    seed: alone.seed,
    days: 15,
    speciesAlive: alone.species.filter(({ population }) => population > 0).length,
    ...Object.fromEntries(alone.species.map(({ name, population }) => [`${name}_population`, population])),
  });
});

test('extinctions have their day, and a run in which all died is done', async () => {
  const factors = [{ parameter: 'world.life.animals[*].probabilityDeathFromBackground', values: [1] }];
  const folder = fresh({ replicates: 1, seed: 1, factors });
  expect((await runExperiment(folder)).status).toBe(0);
  const [row] = rowsOf(summaryOf(folder));
  const census = rowsOf(readFileSync(join(folder, 'runs/1/extendedDailySummary.txt'), 'utf8'));
  const gone = census.find((day) => day.col1_0 + day.col1_1 + day.col1_4 === 0).day;
  expect(row).toMatchObject({
    status: 'extinct',
    days: census.at(-1).day,
    speciesAlive: 0,
    col1_population: 0,
    col1_extinctionDay: gone,
  });
});

test.for([
  ['with its runs', (pid) => -pid],
  ['alone', (pid) => pid],
])('killed halfway %s and resumed on two jobs, it gives the same summary.csv', async ([, target], { skip }) => {
  skip(process.platform === 'win32', 'Windows has no process groups to kill');
  const folder = fresh();
  const { pid, ended } = startExperiment(folder, '--jobs', '1');
  await vi.waitUntil(() => existsSync(join(folder, 'runs/3/results.sqlite')), { timeout: 50_000, interval: 2 });
  process.kill(target(pid), 'SIGKILL');
  expect((await ended).status).toBeNull();
  expect(existsSync(join(folder, 'runs/4/outcome.json'))).toBe(false);
  const firstRun = readFileSync(join(folder, 'runs/1/run.json'), 'utf8');
  expect((await runExperiment(folder, '--jobs', '2')).status).toBe(0);
  expect(summaryOf(folder)).toBe(summaryOf(reference));
  expect(readFileSync(join(folder, 'runs/1/run.json'), 'utf8')).toBe(firstRun);
});

test('two commands at once share the runs', async () => {
  const folder = fresh();
  const endings = await Promise.all([1, 2].map(() => runExperiment(folder, '--jobs', '1')));
  expect(endings.map(({ status }) => status)).toEqual([0, 0]);
  expect(summaryOf(folder)).toBe(summaryOf(reference));
});

test('a failed run is recorded while the rest go on, and is retried', async () => {
  const folder = finishedCopy();
  const outside = temporaryFolder();
  for (const run of [2, 3]) rmSync(join(folder, `runs/${run}`), { recursive: true });
  symlinkSync(outside, join(folder, 'runs/2'));
  const { status, messages } = await runExperiment(folder, '--jobs', '1');
  expect(status).toBe(1);
  expect(messages).toMatch(/Run 2 of 4: failed. .*symbolic link/);
  expect(rowsOf(summaryOf(folder)).map((row) => row.status)).toEqual(['finished', 'failed', 'finished', 'finished']);
  expect(readdirSync(outside)).toEqual([]);

  rmSync(join(folder, 'runs/2'));
  expect((await runExperiment(folder, '--only', '2')).status).toBe(0);
  expect(summaryOf(folder)).toBe(summaryOf(reference));
});

test('a run that was resumed to another day is marked, left out and left alone', async () => {
  const folder = finishedCopy();
  const resumed = spawnSync(process.execPath, [WEAVER, 'resume', join(folder, 'runs/2'), '--days', '18']);
  expect(String(resumed.stderr)).toContain('part of an experiment, which leaves it out');
  const record = readFileSync(join(folder, 'runs/2/run.json'), 'utf8');
  const { status, messages } = await runExperiment(folder);
  expect(status).toBe(1);
  expect(messages).toMatch(/Run 2 of 4: left-out on day 18. .*not on the design's day 15[^]*3 of 4 runs are done/);
  expect(messages).not.toContain('continues the experiment');
  const rows = rowsOf(summaryOf(folder));
  expect(rows[1]).toMatchObject({ status: 'left-out', days: 18, speciesAlive: 'NA', col1_population: 'NA' });
  expect(rows.toSpliced(1, 1)).toEqual(rowsOf(summaryOf(reference)).toSpliced(1, 1));
  expect(readFileSync(join(folder, 'runs/2/run.json'), 'utf8')).toBe(record);
});

test('warnings are printed and stop nothing, and --check leaves the folder as it was', async () => {
  const factors = [{ parameter: 'world.life.animals[col1].initialPopulation', values: [10] }];
  const folder = fresh({ replicates: 1, seed: 1, factors }, smallStudy(1));
  const warned = { status: 0, messages: expect.stringContaining('warning: Initial population (col1) has no effect') };
  expect(await runExperiment(folder, '--check')).toEqual(warned);
  expect(readdirSync(folder)).toEqual(['experiment.json', 'run_params']);
  expect(await runExperiment(folder)).toEqual(warned);
});

test('replicates can be added, and leave the earlier rows as they were', async () => {
  const folder = writeExperimentFolder(finishedCopy(), { ...SMALL_DESIGN, replicates: 3 });
  expect((await runExperiment(folder, '--only', '6')).status).toBe(0);
  expect(summaryOf(folder).startsWith(summaryOf(reference))).toBe(true);
  expect(rowsOf(summaryOf(folder)).slice(4)).toMatchObject([
    { status: 'planned', speciesAlive: 'NA' },
    { status: 'finished' },
  ]);
});

test.each([
  ['experiment.json', [{ ...SMALL_DESIGN, factors: [{ parameter: RESTRICT, values: [0.5, 0.99] }] }]],
  ['run_params', [SMALL_DESIGN, smallStudy(16)]],
])('runs are not reported under a changed %s', async (file, change) => {
  const folder = writeExperimentFolder(finishedCopy(), ...change);
  expect(await runExperiment(folder)).toEqual({
    status: 2,
    messages: expect.stringContaining(`${file} has changed since its runs were made`),
  });
  expect(summaryOf(folder)).toBe(summaryOf(reference));
});

test('runs of another model version are not added to', async () => {
  const folder = writeExperimentFolder(finishedCopy(), { ...SMALL_DESIGN, replicates: 3 });
  const origin = join(folder, 'runs/origin.json');
  writeFileSync(origin, JSON.stringify({ ...JSON.parse(readFileSync(origin, 'utf8')), modelVersion: 0 }));
  expect(await runExperiment(folder)).toEqual({ status: 2, messages: expect.stringContaining('model version 0') });
});

test('bad input is refused before anything is written', async () => {
  const folder = fresh({ ...SMALL_DESIGN, factors: [{ parameter: RESTRICT, values: [0.5, 2] }] });
  const empty = join(folder, '..', 'empty');
  mkdirSync(empty);
  expect(
    await Promise.all([runExperiment(folder), runExperiment(folder, '--only', '9'), runExperiment(empty)]),
  ).toEqual([
    {
      status: 2,
      messages: expect.stringMatching(/1 of the treatments cannot run.\n.* is 2, but must be a number from 0 to 1/),
    },
    { status: 2, messages: expect.stringContaining('There is no run 9') },
    { status: 2, messages: expect.stringContaining('it has no experiment.json') },
  ]);
  expect(readdirSync(folder)).toEqual(['experiment.json', 'run_params']);
});
