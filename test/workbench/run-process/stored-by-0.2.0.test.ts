// Version 0.2.0 wrote released-0.2.0 and shared-0.2.0.zip, and released-endings-0.2.0.json is what it went on to make of
// them. They stand for users' files, and so are never made again. Those named "later-keys" hold keys that it ignored.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { createBranch, readParent } from '../../../src/workbench/run-folder/branch.ts';
import { readParamsAsRun } from '../../../src/workbench/run-folder/ignored-keys.ts';
import { readRunRecord } from '../../../src/workbench/run-folder/record.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { rowsOf, runExperiment, summaryOf } from '../experiments/small-experiment.ts';
import { openWorkbench } from '../page-end.ts';
import { releasedDigests } from './released-digests.ts';
import { fileDigests, newRun, pauseOn, runHere } from './run-folders.ts';

const FIXTURES = join(ROOT, 'test/fixtures');
const ENDINGS = JSON.parse(readFileSync(join(FIXTURES, 'released-endings-0.2.0.json'), 'utf8'));

function storedProject() {
  const project = join(temporaryFolder(), 'study');
  cpSync(join(FIXTURES, 'released-0.2.0'), project, { recursive: true });
  return project;
}

const expectReleasedEnding = (project, id) => expect(releasedDigests(join(project, id), '0.2.0')).toEqual(ENDINGS[id]);

async function continueRun(project, id) {
  expect(await runHere(join(project, id))).toMatchObject({ status: 'finished', setback: undefined });
  expectReleasedEnding(project, id);
}

async function continueExperiment(project, name, runs) {
  const folder = join(project, 'experiments', name);
  const { status, messages } = await runExperiment(folder, '--jobs', '1');
  expect(status).toBe(0);
  for (let run = 1; run <= runs; run++) expectReleasedEnding(project, `experiments/${name}/runs/${run}`);
  expect(rowsOf(summaryOf(folder))).toMatchObject(rowsOf(ENDINGS[`experiments/${name}/summary.csv`]));
  return messages;
}

test('the project opens whole, and viewing its runs changes nothing', async () => {
  const project = storedProject();
  const before = fileDigests(project);
  const { call } = openWorkbench(join(project, '..'));
  await call('projects.open', project);
  const runs = await call('runs.list');
  expect(Object.fromEntries(runs.map(({ name, record }) => [name, [record.summary.days, record.branch?.day]]))).toEqual(
    {
      'Año seco': [17, undefined],
      branch: [22, 17],
      'later-keys': [17, undefined],
      'later-keys-branch': [22, 17],
    },
  );
  for (const { id, record } of runs) {
    const { series } = await call('results.census', id, 'population');
    expect(series.slice(0, 2).map((counts) => counts.at(-1))).toEqual(
      record.summary.species.map((one) => one.population),
    );
    expect((await call('results.census', id, 'adults')).series[0].every(Number.isNaN)).toBe(true);
    expect((await call('results.islands', id, null)).islands).toHaveLength(2);
    expect((await call('results.traitCauses', id, 1, 'growth')).days[0]).toBe(0);
    expect((await call('results.eventTallies', id))[0]).toMatchObject({ event: 1, animals: record.branch ? 8 : 4 });
    expect((await call('runs.parameters', id)).world.climate.startDate).toBe('2021-05-01');
  }
  expect((await call('experiments.progress', 'paired')).counts).toMatchObject({ done: 2, waiting: 2, failed: 0 });
  expect((await call('experiments.progress', 'later-keys')).counts).toMatchObject({ done: 1, waiting: 2, failed: 0 });
  const adults = { measure: 'adults', perSquareMetre: false };
  expect(await call('experiments.curves', 'paired', [[0, 1]], 0, adults)).toEqual([
    { days: [], points: [], unrecorded: 2 },
  ]);
  const isCache = ([path]) => /(outcome\.json|\.csv)$/.test(path);
  const stored = (digests) => Object.entries(digests).filter((entry) => !isCache(entry));
  expect(stored(fileDigests(project))).toEqual(stored(before));
});

test.each(['paused', 'branch', 'later-keys', 'later-keys-branch'])(
  'the run "%s" continues to the bytes that 0.2.0 gives',
  (name) => continueRun(storedProject(), `outputs/${name}`),
);

test('so does a half-done paired experiment', async () => {
  expect(await continueExperiment(storedProject(), 'paired', 4)).not.toContain('began this experiment');
});

test('so do the run and the experiment in a shared zip', async () => {
  const home = temporaryFolder();
  const project = await openWorkbench(home).call('sharing.unpack', join(FIXTURES, 'shared-0.2.0.zip'), home, 'Shared');
  await continueRun(project, 'outputs/branch');
  await continueExperiment(project, 'later-keys', 3);
});

test('a key that 0.2.0 knew cannot be added to its run or its experiment', async () => {
  const project = storedProject();
  for (const id of ['outputs/later-keys', 'experiments/paired']) {
    const file = join(project, id, 'run_params');
    writeFileSync(file, readFileSync(file, 'utf8').replace('"refuge"', '"metabolicScale": "2", "refuge"'));
  }
  await expect(runHere(join(project, 'outputs/later-keys'))).rejects.toThrow('has been changed since the run began');
  expect(() => new Experiment(join(project, 'experiments/paired'))).toThrow('has changed since its runs were made');
});

describe('the keys that 0.2.0 ignored', () => {
  const LATER_KEYS =
    `cellMillimetres foods stage femaleShare heritability selectionWidth eggCost founderStage eggHeatLimit
    eggDryBelow eggDesiccation dryAvoidance sizePerDegree thermal_shift`.split(/\s+/);
  const keysNamedIn = (message) => /keys of its run_params: ([^.]+)\./.exec(message)[1].split(', ').sort();

  test.each(['later-keys', 'later-keys-branch'])(
    'are named for the run "%s", before and after it continues',
    async (name) => {
      const folder = join(storedProject(), 'outputs', name);
      const before = fileDigests(folder);
      const asRun = () => readParamsAsRun(folder, readRunRecord(folder));
      const { caveat, text } = asRun();
      expect(caveat).toContain('begun by Weaver Desktop 0.2.0');
      expect(keysNamedIn(caveat)).toEqual(LATER_KEYS.toSorted());
      expect(JSON.parse(text).formatVersion).toBe('2');

      for (const days of [25, 27])
        expect(await runHere(folder, { days })).toMatchObject({ caveat, setback: undefined });
      expect(asRun()).toMatchObject({ caveat, hasIgnoredKeys: false });
      expect(fileDigests(folder, /_original/)).toEqual({ run_params_original: before.run_params });
    },
  );

  test('are still ignored where the run has lost its checkpoint', async () => {
    const project = storedProject();
    rmSync(join(project, 'outputs/later-keys/checkpoint'));
    expect((await runHere(join(project, 'outputs/later-keys'))).setback).toContain('went back to day 0');
    expectReleasedEnding(project, 'outputs/later-keys');
  });

  test('are ignored by a new branch of that run, which says so', async () => {
    const project = storedProject();
    const [parent, stored, made] = ['later-keys', 'later-keys-branch', 'new'].map((name) =>
      join(project, 'outputs', name),
    );
    await createBranch(readParent(parent), made, {
      events: readParent(stored).document.simulation.events.slice(-1),
      days: 40,
    });
    expect(keysNamedIn((await runHere(made)).caveat)).toEqual(LATER_KEYS.toSorted());
    expect(releasedDigests(made, '0.2.0')).toEqual(ENDINGS['outputs/later-keys-branch']);
  });

  test('are named for the experiment', () => {
    const { warnings } = new Experiment(join(storedProject(), 'experiments/later-keys'));
    expect(warnings).toEqual([expect.stringContaining('0.2.0 or earlier began this experiment')]);
    expect(keysNamedIn(warnings[0])).toEqual(LATER_KEYS.toSorted());
  });

  test('do not keep the files of the run or the experiment out of a shared zip', async () => {
    const project = storedProject();
    const { call } = openWorkbench(join(project, '..'));
    await call('projects.open', project);
    const home = temporaryFolder();
    const copy = await call('sharing.unpack', await call('sharing.share', 'everything', home), home, 'Copy');
    const withoutLocks = (folder) => fileDigests(folder, /^(?!.*run\.lock$)/);
    expect(withoutLocks(copy)).toEqual(withoutLocks(project));
  });

  test('cannot be added to a run that was begun today', async () => {
    const folder = newRun();
    await pauseOn(folder, 2);
    const file = join(folder, 'run_params');
    writeFileSync(file, readFileSync(file, 'utf8').replace('"restrict"', '"eggCost": "2", "restrict"'));
    await expect(runHere(folder)).rejects.toThrow('has been changed since the run began');
  });
});
