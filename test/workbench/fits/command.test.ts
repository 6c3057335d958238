import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bringFitBack, exportFit } from '../../../src/workbench/fits/cluster.ts';
import { Fit } from '../../../src/workbench/fits/fit.ts';
import { doTask } from '../../../src/workbench/fits/tasks.ts';
import { sum } from '../../engine/worlds.ts';
import { ROOT, WEAVER } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { until } from '../page-end.ts';
import { fileDigests, lastingFolder } from '../run-process/run-folders.ts';
import { DEATHS, FOUNDERS, runFit, SMALL_FIT, startCommand, startFit, tableOf, writeFitFolder } from './small-fit.ts';

const DONE = writeFitFolder(lastingFolder());
let ending;
beforeAll(async () => void (ending = await runFit(DONE, '--jobs', '1')));

function copyOfDone() {
  const folder = temporaryFolder();
  cpSync(DONE, folder, { recursive: true });
  return folder;
}

function opened(folder) {
  const fit = new Fit(folder);
  fit.scan();
  return fit;
}

const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
const linesIn = (folder) =>
  existsSync(join(folder, 'record.jsonl')) ? readFileSync(join(folder, 'record.jsonl'), 'utf8').split('\n').length : 0;

test('a fit writes its three tables, makes no run folder, and prints its checks', () => {
  expect(ending).toMatchObject({
    status: 0,
    messages: expect.stringContaining('1 of 2 generations, 60 of 100 trials'),
  });
  expect(ending.output).toContain('Warning: More generations would help');
  expect(Object.keys(fileDigests(DONE)).join(' ')).toBe(
    'fit.json observations.csv parameters.csv predictions.csv record.jsonl run.lock run_params trials.csv',
  );
  const trials = tableOf(DONE, 'trials');
  expect(Object.keys(trials[0]).join()).toBe(`generation,seed,${DEATHS},${FOUNDERS},distance,weight,kept,trial,ending`);
  const nearest = trials.toSorted((a, b) => a.distance - b.distance).slice(0, 20);
  expect(new Set(trials.filter(({ kept }) => kept))).toEqual(new Set(nearest));
  expect(sum(nearest.map(({ weight }) => weight))).toBeCloseTo(1, 12);
  expect(trials.filter((trial) => Number.isInteger(trial[FOUNDERS]))).toHaveLength(100);

  const [, founders] = tableOf(DONE, 'parameters');
  expect([founders.parameter, founders.low < 80, founders.high > 80]).toEqual([FOUNDERS, true, true]);
  expect(tableOf(DONE, 'predictions')).toMatchObject([
    {
      treatment: 'mild',
      day: 0,
      species: 'col1',
      stage: 'animals',
      heldOut: false,
      observed: 80,
      median: founders.median,
    },
    { treatment: 'mild', day: 6, stage: 'juveniles', heldOut: false, observed: 32 },
    { treatment: 'cool', heldOut: false },
    { treatment: "'=warm, wet", day: 8, heldOut: true },
  ]);
});

test('two jobs, a full disk, a pause, a kill and added generations give the same bytes', async ({ skip }) => {
  skip(process.platform === 'win32', 'it needs signals and ulimit');
  const folder = writeFitFolder(temporaryFolder(), { ...SMALL_FIT, generations: 1 });
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 3 && exec "$@"', 'sh', process.execPath, WEAVER, 'fit', folder];
  expect(await startCommand('sh', limited).ended).toMatchObject({
    status: 1,
    messages: expect.stringContaining('disk could not be'),
  });
  expect(opened(folder).generations.trialsDone).toBe(linesIn(folder) - 3);
  expect((await runFit(folder, '--jobs', '2')).status).toBe(0);

  for (const signal of ['SIGINT', 'SIGKILL']) {
    const before = linesIn(folder);
    const { pid, ended } = startFit(folder, '--jobs', '2', '--generations', '1000');
    await until(() => linesIn(folder) > before + 1);
    if (signal === 'SIGINT') expect(() => new Fit(folder).lock()).toThrow('Another program is running this fit');
    process.kill(-pid, signal);
    expect((await ended).status).toBe(signal === 'SIGINT' ? 1 : null);
    expect(existsSync(join(folder, 'predictions.csv'))).toBe(false);
  }
  appendFileSync(join(folder, 'record.jsonl'), '{"trial":100,"ending":"complete","dist');
  expect((await runFit(folder, '--jobs', '2', '--generations', '2')).status).toBe(0);
  // The signals may have come as late as the third generation.
  edit(join(folder, 'record.jsonl'), /^\{"trial":(?!100,)\d{3,},.*\n/gm, '');
  expect(fileDigests(folder)).toEqual(fileDigests(DONE));
});

test('a trial that was cut short could not have been kept', async () => {
  const { generations } = opened(DONE);
  const cut = generations.ended.filter(({ ending }) => ending === 'cut-short');
  expect(cut.length).toBeGreaterThan(3);
  for (const { trial, distance } of cut) {
    const task = { ...generations.taskOf(trial), tolerance: undefined, memoryBytes: 2 ** 27 };
    const whole = await doTask(task, new AbortController().signal);
    expect(whole.ending).toBe('complete');
    expect(whole.distance).toBeGreaterThan(distance);
    expect(distance).toBeGreaterThan(generations.sampler.generations[0].tolerance);
  }
});

test('the order in which a trial runs its treatments changes nothing', async () => {
  const { generations } = opened(DONE);
  const task = { ...generations.taskOf(1), tolerance: undefined, memoryBytes: 2 ** 27 };
  expect(await doTask({ ...task, order: ['cool', 'mild'] }, new AbortController().signal)).toEqual(
    generations.answers()[0],
  );
});

test('predictions come from fresh seeds', () => {
  const { generations } = opened(DONE);
  const [{ trial }] = generations.sampler.kept;
  const [first, again] = [trial, -trial].map((job) => generations.taskOf(job));
  expect(again.values).toEqual(first.values);
  expect(again.settings.seed).not.toBe(first.settings.seed);
});

test.each([
  ['fit.json', '"max": 200', '"max": 201'],
  ['fit.json', '"heldOut": true', '"heldOut": false'],
  ['fit.json', '": 12', '": 13'],
  ['observations.csv', ',80', ',81'],
  ['run_params', '"maxK": "0.2"', '"maxK": "0.3"'],
])('an edit to %s is refused once there are trials', (name, from, to) => {
  const folder = copyOfDone();
  edit(join(folder, name), from, to);
  expect(() => opened(folder)).toThrow(`The fit's ${name} has changed`);
});

test('the command says so and changes nothing, but files that are only saved again are no edit', async () => {
  const folder = copyOfDone();
  for (const name of ['fit.json', 'observations.csv', 'run_params']) edit(join(folder, name), /\n/g, '\r\n');
  expect(opened(folder).generations.stage).toBe('done');
  edit(join(folder, 'fit.json'), '"seed": 3', '"seed": 4');
  const before = fileDigests(folder);
  expect(await runFit(folder)).toMatchObject({ status: 2, messages: expect.stringContaining('has changed') });
  expect(fileDigests(folder)).toEqual(before);
});

test('a record of another model version or of a newer format is not continued', () => {
  const folder = copyOfDone();
  edit(join(folder, 'record.jsonl'), /"modelVersion":\d+/, '"modelVersion":99');
  expect(() => opened(folder).refuseOtherModel()).toThrow('model version 99');
  edit(join(folder, 'record.jsonl'), '"formatVersion":1', '"formatVersion":2');
  expect(() => opened(folder)).toThrow('newer');
});

test('a fit stops, with the reasons, where too few trials can be kept', async () => {
  const parameters = [{ parameter: DEATHS, min: 0, max: 2 }, SMALL_FIT.parameters[1]];
  const folder = writeFitFolder(temporaryFolder(), { ...SMALL_FIT, parameters, maxPopulation: 50 });
  const { status, messages } = await runFit(folder, '--jobs', '1');
  expect(status).toBe(1);
  expect(messages).toMatch(
    /and it needs 20\. Of 60 trials, \d+ passed the population limit, and 30 had values that make an invalid study/,
  );
  const discarded = tableOf(folder, 'trials').filter(({ ending }) => ending !== 'complete');
  expect(new Set(discarded.map(({ distance, kept }) => `${distance} ${kept}`))).toEqual(new Set(['Infinity false']));
  expect(existsSync(join(folder, 'parameters.csv'))).toBe(false);
});

test('a cluster export continues the fit with its own program, and its results can be brought back', async ({
  skip,
}) => {
  skip(process.platform === 'win32', 'it needs a shell');
  const home = writeFitFolder(join(temporaryFolder(), '$(a) b'));
  const lines = readFileSync(join(DONE, 'record.jsonl'), 'utf8').split('\n');
  writeFileSync(join(home, 'record.jsonl'), lines.slice(0, 98).join('\n'));
  const exported = exportFit(opened(home), temporaryFolder(), ROOT);
  const tools = temporaryFolder();
  writeFileSync(join(tools, 'sbatch'), '#!/bin/sh\nexec sh "$1"\n', { mode: 0o755 });
  const env = { PATH: `${tools}:${process.env.PATH}`, WEAVER_NODE: process.execPath, SLURM_CPUS_ON_NODE: '1' };
  expect(spawnSync('sh', [join(exported, 'submit.sh')], { env }).status).toBe(0);

  const fit = opened(home);
  expect([bringFitBack(fit, exported), bringFitBack(fit, exported)]).toEqual([23, 0]);
  expect(fileDigests(home)).toEqual(fileDigests(DONE));
  const other = writeFitFolder(temporaryFolder(), { ...SMALL_FIT, seed: 4 });
  expect(() => bringFitBack(opened(other), exported)).toThrow('holds another fit: its fit.json differs');
});
