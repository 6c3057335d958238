// What users have stored must keep opening. These fixtures stand for users' files, and so are never made again.
// Version 0.1.0 wrote paused-study, released-project and ignored-keys, and released-endings.json is what it went on to
// make of them.
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writeRunParams } from '../../../src/params/index.ts';
import { resultsGroup } from '../../../src/workbench/api/results-calls.ts';
import { readStoredRecord } from '../../../src/workbench/run-folder/record.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { rowsOf, summaryOf } from '../experiments/small-experiment.ts';
import { openWorkbench, until } from '../page-end.ts';
import { releasedDigests } from './released-digests.ts';
import { fileDigests, readTable, runHere } from './run-folders.ts';

const FIXTURES = join(ROOT, 'test/fixtures');
const ENDINGS = JSON.parse(readFileSync(join(FIXTURES, 'released-endings.json'), 'utf8'));
const EXPERIMENT = 'experiments/half-done';

function storedProject() {
  const project = join(temporaryFolder(), 'study');
  cpSync(join(FIXTURES, 'released-project'), project, { recursive: true });
  cpSync(join(FIXTURES, 'paused-study/outputs'), join(project, 'outputs'), { recursive: true });
  return project;
}

async function open(project) {
  const page = openWorkbench(join(project, '..'));
  await page.call('projects.open', project);
  return page;
}

function makeReadOnly(project) {
  const entries = readdirSync(project, { recursive: true, withFileTypes: true });
  const setModes = (folderMode, fileMode) => {
    for (const entry of entries) chmodSync(join(entry.parentPath, entry.name), entry.isFile() ? fileMode : folderMode);
    chmodSync(project, folderMode);
  };
  setModes(0o555, 0o444);
  onTestFinished(() => setModes(0o755, 0o644));
}

/** The arguments of each call, after the run's id. */
const RESULTS_CALLS = {
  outline: [],
  census: ['population'],
  stages: [],
  instars: [1],
  deaths: [null],
  eventTallies: [],
  losses: [],
  declines: [],
  web: [],
  metricsOverTime: [],
  traitCourse: [1, 'growth'],
  traitChanges: [10],
  meanTraits: [1, [0, 10]],
  meanTraitCourse: [1],
  histogram: [0, 1, 'growth'],
  grid: [],
  map: [0, [1], null],
  mapPeak: ['moisture', null],
  feeding: [1],
  islands: [null],
  traitCauses: [1, 'growth'],
  linkPushes: ['growth', { from: 1, to: 5 }],
};
/** Version 0.1.0 did not record what these read. */
const LATER_CALLS = ['stages', 'instars', 'islands', 'traitCauses', 'linkPushes'];

test('every results call is tried on stored runs', () => {
  expect(Object.keys(RESULTS_CALLS).sort()).toEqual(Object.keys(resultsGroup(undefined)).sort());
});

test.each(['outputs/finished', 'outputs/paused', `${EXPERIMENT}/runs/1`, `${EXPERIMENT}/runs/3`])(
  '%s answers every results call in a read-only project, and is left as it was',
  async (id) => {
    const project = storedProject();
    const before = fileDigests(project);
    makeReadOnly(project);
    const { call } = await open(project);
    const answers = {};
    for (const [name, values] of Object.entries(RESULTS_CALLS)) {
      answers[name] = await call(`results.${name}`, id, ...values);
      expect(answers[name] === null, name).toBe(LATER_CALLS.includes(name));
    }
    const { summary } = (await call('runs.info', id)).record;
    expect(answers.outline.lastDay).toBe(summary.days);
    expect(answers.census.series.slice(0, 4).map((series) => series.at(-1))).toEqual(
      summary.species.map(({ population }) => population),
    );
    expect(answers.web.links.reduce((total, { kills }) => total + kills, 0)).toBe(summary.kills);
    expect((await call('runs.parameters', id)).simulation.seed).toBe(String(summary.seed));
    expect(fileDigests(project)).toEqual(before);
  },
);

test('runs are listed with their notes, and a paused one goes on and a finished one is extended', async () => {
  const project = storedProject();
  const { call, heard } = await open(project);
  expect(await call('runs.list')).toMatchObject([
    {
      id: 'outputs/finished',
      name: 'Suelo cálido, 26 °C',
      notes: 'First try.\n"Spiders" <fade> early.',
      record: { status: 'finished' },
    },
    { id: 'outputs/paused', name: 'paused', record: { status: 'paused' } },
  ]);
  await call('runs.resume', 'outputs/paused', {});
  await call('runs.resume', 'outputs/finished', { days: 55 });
  await until(() => heard('runEnded').length === 2);
  for (const [id, day] of Object.entries({ 'outputs/paused': 17, 'outputs/finished': 30 })) {
    expect(heard('runProgress').find((event) => event.id === id).progress.day).toBe(day);
    expect(releasedDigests(join(project, id))).toEqual(ENDINGS[id]);
    expect(readStoredRecord(join(project, id)).parameters.soil.temperature).toBe(26);
  }
});

test('a half-done experiment answers every call that reads it, and goes on to its end', async () => {
  const project = storedProject();
  const { call, heard } = await open(project);
  const ask = (name, ...values) => call(`experiments.${name}`, 'half-done', ...values);
  expect(await call('experiments.list')).toEqual(['half-done']);
  expect(await ask('outline')).toMatchObject({ design: { replicates: 2, seed: 5 } });
  expect((await ask('progress')).counts).toMatchObject({ done: 2, waiting: 2, failed: 0 });
  const rows = await ask('runs', { first: 0, count: 10 });
  expect(rows.map(({ status }) => status)).toEqual(['finished', 'finished', 'paused', 'planned']);
  expect(rowsOf(await ask('summary'))).toMatchObject(rowsOf(summaryOf(join(project, EXPERIMENT))));
  const valuesOf = async (measure) => (await ask('measure', measure)).values;
  expect(await valuesOf({ kind: 'alive', among: 'all' })).toEqual([4, 3]);
  expect(await valuesOf({ kind: 'population', species: 1 })).toEqual([1117, 626]);
  expect(await valuesOf({ kind: 'survival', species: 1 })).toHaveLength(2);
  expect(await valuesOf({ kind: 'trait', trait: 'growth', species: 1 })).toEqual([
    expect.any(Number),
    expect.any(Number),
  ]);
  expect(await valuesOf({ kind: 'metric', key: 'connectance', window: 'whole' })).toHaveLength(2);
  expect(await valuesOf({ kind: 'window', of: 'abundance', variation: false, from: 30, to: 30, species: 1 })).toEqual([
    1117, 626,
  ]);
  expect(await ask('measure', { id: 'adult mass' })).toMatchObject({ values: [], unrecorded: 2 });
  expect(await valuesOf({ id: 'garden adultMass', species: 1 })).toHaveLength(2);
  expect(JSON.stringify(await ask('curves', [[0]], 1))).toContain('1117');
  expect((await ask('basis')).variants).toMatchObject([{ world: {} }, { world: {} }]);

  await ask('start', 1);
  await until(async () => heard('experiments').length > 0 && (await ask('progress')).activity === 'idle');
  for (const id of [1, 2, 3, 4].map((run) => `${EXPERIMENT}/runs/${run}`))
    expect(releasedDigests(join(project, id))).toEqual(ENDINGS[id]);
  expect(rowsOf(summaryOf(join(project, EXPERIMENT)))).toMatchObject(rowsOf(ENDINGS['summary.csv']));
});

test('with no checkpoint to vouch for its run_params, a run keeps what it had written beside what it writes anew', async () => {
  const folder = join(storedProject(), 'outputs/finished');
  rmSync(join(folder, 'checkpoint'));
  const before = fileDigests(folder, /\.(txt|mtx|sqlite)$/);
  const { setback } = await runHere(folder, { days: 55 });
  expect(setback).toMatch(/reached day 30, and went back to day 0 because it has no checkpoint.*in earlier_outputs/);
  expect(fileDigests(join(folder, 'earlier_outputs'))).toEqual(before);
  expect(readTable(folder, 'extendedDailySummary.txt')).toHaveLength(56);
});

test('a run whose climate, events and lifespans 0.1.0 ignored is shown and extended without them, and says so', async () => {
  const project = storedProject();
  const [id, folder] = ['outputs/keys', join(project, 'outputs/keys')];
  cpSync(join(FIXTURES, 'ignored-keys'), folder, { recursive: true });
  const before = fileDigests(folder);
  const { call } = await open(project);
  async function expectAsRun() {
    expect(writeRunParams(await call('runs.parameters', id))).not.toMatch(/formatVersion|warming|events|lifespan/);
    expect(await call('runs.caveat', id)).toMatch(/ignored these keys.*: (?=.*warming)(?=.*events)(?=.*lifespan)/);
  }
  await expectAsRun();
  expect(await call('runs.caveat', 'outputs/paused')).toBeUndefined();
  expect(fileDigests(folder)).toEqual(before);

  for (const days of [9, 40]) expect((await runHere(folder, { days })).setback).toBeUndefined();
  await expectAsRun();
  expect(fileDigests(folder, /_original/)).toEqual({ run_params_original: before.run_params });
  // But for those keys, it is the study of the paused run.
  await runHere(join(project, 'outputs/paused'));
  expect(readTable(folder, 'extendedDailySummary.txt')).toEqual(
    readTable(join(project, 'outputs/paused'), 'extendedDailySummary.txt'),
  );
});
