import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { commonGarden } from '../../../src/analysis/life/garden.ts';
import { checkDocument, readRunParams, SOIL_PATH, withValue } from '../../../src/params/index.ts';
import { copyExample } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench } from '../page-end.ts';
import { rowsOf, SMALL_DESIGN, smallStudy, summaryOf } from './small-experiment.ts';

const studyOf = (days) => readRunParams(smallStudy(days)).document;

async function openProject(shell) {
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'project'));
  const { call: callAny } = openWorkbench(home, shell);
  await callAny('projects.open', project);
  const call = (name, ...values) => callAny(`experiments.${name}`, ...values);
  const until = (name, holds) =>
    vi.waitUntil(() => call('progress', name).then((progress) => holds(progress) && progress), { timeout: 50_000 });
  return { home, project, call, callAny, until, idle: (name) => until(name, ({ activity }) => activity === 'idle') };
}

test('pausing stops within a run, a second experiment takes its turn, and closing the project pauses too', async () => {
  const { project, call, callAny, until, idle } = await openProject();
  await call('create', 'long', studyOf(100_000), SMALL_DESIGN);
  await call('create', 'short', studyOf(5), { replicates: 1, seed: 1, factors: [] });
  const firstRun = async () => (await call('runs', 'long', { first: 0, count: 1 }))[0];
  await call('start', 'long', 1);
  await call('start', 'short');
  await vi.waitUntil(async () => (await firstRun()).day > 0, { timeout: 50_000 });
  expect((await call('progress', 'short')).activity).toBe('queued');
  await expect(call('remove', 'long')).rejects.toThrow('Pause the experiment first.');

  await call('pause', 'long');
  expect((await idle('short')).counts.done).toBe(1);
  const paused = await firstRun();
  expect(paused.status).toBe('paused');

  await call('start', 'long', 1);
  await vi.waitUntil(async () => (await firstRun()).day > paused.day, { timeout: 50_000 });
  await call('forceStop', 'long');
  expect((await idle('long')).counts).toMatchObject({ failed: 0, waiting: 4 });
  expect((await firstRun()).status).toBe('interrupted');

  await call('start', 'long', 1);
  await until('long', ({ counts }) => counts.running === 1);
  await callAny('projects.close');
  expect(await callAny('runs.runningCount')).toBe(0);
  const rows = rowsOf(summaryOf(join(project, 'experiments/long')));
  expect(rows.map(({ status }) => status)).toEqual(['paused', 'planned', 'planned', 'planned']);
  expect(rows[0].days).toBeGreaterThanOrEqual(paused.day);
});

test('measures are those of the Results screens, and outlive the loss of their cache', async () => {
  const { project, call, callAny, idle } = await openProject();
  await call('create', 'e', studyOf(30), {
    replicates: 1,
    seed: 1,
    factors: [{ parameter: 'simulation.runDays', values: [20, 30] }],
  });
  await call('start', 'e');
  await idle('e');
  rmSync(join(project, 'experiments/e/runs/1/outcome.json'));
  writeFileSync(join(project, 'experiments/e/runs/2/outcome.json'), '{"formatVersion": 1, "species": 5');
  await callAny('projects.close');
  await callAny('projects.open', project);

  const second = async (measure) => (await call('measure', 'e', measure)).values.at(-1);
  const id = 'experiments/e/runs/2';
  const web = await callAny('results.web', id, { from: 28, to: 30 });
  expect(await second({ id: 'connectance', window: 'end' })).toBe(web.metrics.connectance);
  const changes = await callAny('results.traitChanges', id, 30);
  expect(changes[2].change.pheno).not.toBeNull();
  expect(await second({ id: 'pheno', species: 2 })).toBe(changes[2].change.pheno);
  const stages = (await callAny('results.stages', id)).species[2];
  for (const measure of ['adults', 'juveniles', 'eggs'])
    for (const days of [undefined, { from: 30, to: 30 }])
      expect(await second({ id: 'amount', species: 2, counting: { measure, perSquareMetre: false }, days })).toBe(
        stages[measure][30],
      );
  expect(await second({ id: 'adult mass', species: 2 })).toBeCloseTo(stages.adultMass[30], 12);
  const [{ means }] = await callAny('results.meanTraits', id, 2, [30]);
  const { species, constants } = checkDocument(studyOf(30)).study;
  expect(await second({ id: 'garden adultMass', species: 2, celsius: 12 })).toBe(
    commonGarden(species[2], means, { constants, celsius: 12 }).adultMass,
  );
  const { links } = await callAny('results.web', id, { from: 30, to: 30 });
  const { consumer, resource, kills } = links.find((link) => link.kills > 0);
  const living = (await callAny('results.census', id, 'living')).series[consumer];
  expect(await second({ id: 'kill rate', species: consumer, prey: resource, period: 'last day' })).toBe(
    kills / Math.max(living[29], living[30]),
  );
  await expect(second({ id: 'constructor' })).rejects.toThrow('There is no response called "constructor".');

  const [curve] = await call('curves', 'e', [[0, 1]], 2);
  expect(curve.days).toHaveLength(31);
  // The two treatments share their seed, so pooled they are one replicate.
  expect(curve.points[20].count).toBe(1);
  expect(curve.points[30]).toMatchObject({ count: 1, mean: await second({ id: 'population', species: 2 }) });
});

test('the computer stays awake from the first run to the last, and daily curves have every day', async () => {
  const asked = [];
  const { project, call, idle } = await openProject({ desktop: { keepAwake: (awake) => asked.push(awake) } });
  await call('create', 'e', withValue(studyOf(260), [...SOIL_PATH, 'increaseForChemostatEffect'], '0.01'), {
    replicates: 2,
    seed: 1,
    factors: [],
  });
  await call('start', 'e', 1);
  await idle('e');
  expect(asked.slice(asked.indexOf(false))).toEqual([false]);

  const folder = join(project, 'experiments/e');
  expect(JSON.parse(readFileSync(join(folder, 'experiment.json'), 'utf8')).formatVersion).toBe(3);
  const [first, second] = [1, 2].map((run) =>
    rowsOf(readFileSync(join(folder, `runs/${run}/extendedDailySummary.txt`), 'utf8')).map(
      (day) => day.col1_0 + day.col1_1 + day.col1_4,
    ),
  );
  expect((await call('curves', 'e', [[0]], 2))[0].days[1]).toBe(2);
  const [{ days, points }] = await call('dailyCurves', 'e', [[0]], 2);
  expect(days).toEqual([...Array(261).keys()]);
  expect(points.map(({ mean }) => mean)).toEqual(days.map((day) => (first[day] + second[day]) / 2));
});

test('curves count one stage, and divide each run by its own surface', async () => {
  const { call, callAny, idle } = await openProject();
  const study = withValue(studyOf(25), [...SOIL_PATH, 'dimensions', 'cellMillimetres'], '10');
  const factors = [{ parameter: 'world.soil.dimensions.cellMillimetres', values: [10, 20] }];
  await call('create', 'e', study, { replicates: 1, seed: 1, factors });
  await call('start', 'e', 1);
  await idle('e');
  const { eggs, juveniles, adults } = (await callAny('results.stages', 'experiments/e/runs/1')).species[2];
  expect(Math.min(...[eggs, juveniles, adults].map((counts) => Math.max(...counts)))).toBeGreaterThan(0);
  const meansOf = async (name, measure, perSquareMetre) =>
    (await call(name, 'e', [[0], [1]], 2, { measure, perSquareMetre })).map(({ points }) =>
      points.map(({ mean }) => mean),
    );
  const living = adults.map((count, day) => count + juveniles[day]);
  for (const [measure, counts] of Object.entries({ eggs, juveniles, adults, living }))
    expect(await meansOf('curves', measure, false)).toEqual([counts, counts]);

  const { width, length } = (await call('studies', 'e', [0]))[0].soil.size;
  const perArea = (metres) => living.map((count) => expect.closeTo(count / (width * length * metres ** 2), 6));
  for (const name of ['curves', 'dailyCurves'])
    expect(await meansOf(name, 'living', true)).toEqual([perArea(0.01), perArea(0.02)]);
});

test('a name cannot lead out of the experiments folder, or replace an experiment', async () => {
  const { project, call } = await openProject();
  await call('create', 'e', studyOf(5), SMALL_DESIGN);
  await expect(call('create', 'e', studyOf(6), SMALL_DESIGN)).rejects.toThrow(/already an experiment/);
  for (const name of ['..', '.', '../run_params', 'e/..']) {
    await expect(call('create', name, studyOf(5), SMALL_DESIGN)).rejects.toThrow();
    await expect(call('remove', name)).rejects.toThrow();
  }
  expect(await call('list')).toEqual(['e']);
  await call('remove', 'e');
  expect(readdirSync(project, { recursive: true })).toEqual(['experiments', 'run_params']);
});

test('an export runs away from the app, only where runs are missing, and comes back', async ({ skip }) => {
  skip(process.platform !== 'linux', 'an export’s scripts are for Linux clusters');
  const { home, project, call, idle } = await openProject();
  const name = "it's $(here)";
  for (const one of [name, 'local']) await call('create', one, studyOf(15), SMALL_DESIGN);
  await call('create', 'other', studyOf(16), SMALL_DESIGN);
  await call('start', 'local');
  await call('retry', name, 2);
  await idle(name);

  const { folder: exported } = await call('exportForCluster', name, home);
  const cluster = join(temporaryFolder(), 'on the cluster');
  cpSync(exported, cluster, { recursive: true });
  expect(readdirSync(join(cluster, 'program/node_modules/better-sqlite3/prebuilds'))).toContain('linux-arm64.node');

  // It stands in for Slurm by doing the array's tasks in turn. test/slurm has the real thing.
  const tools = temporaryFolder();
  const sbatch =
    '#!/bin/sh -e\necho "$1"\nfor task in $(echo "${1#*=}" | tr , " "); do SLURM_ARRAY_TASK_ID=$task sh "$2" "$3"; done\n';
  writeFileSync(join(tools, 'sbatch'), sbatch, { mode: 0o755 });
  const env = { PATH: tools + delimiter + process.env.PATH, WEAVER_NODE: process.execPath };
  const submit = (more = {}) =>
    execFileSync('sh', [join(cluster, 'submit.sh')], { env: { ...env, ...more }, encoding: 'utf8', stdio: 'pipe' });
  for (const size of ['0', '08', '2x', '-1', '9'.repeat(30)])
    expect(() => submit({ WEAVER_ARRAY_SIZE: size })).toThrow('WEAVER_ARRAY_SIZE must be a whole number');

  // A computer on which neither SQLite loads.
  const [binaries, aside] = [join(cluster, 'program/node_modules/better-sqlite3/prebuilds'), join(home, 'aside')];
  renameSync(binaries, aside);
  expect(() => submit({ NODE_OPTIONS: '--no-experimental-sqlite' })).toThrow(
    /No database can be opened[^]*Nothing was submitted/,
  );
  renameSync(aside, binaries);

  // Runs 1, 3 and 4 are missing, and the first of three tasks has 1 and 4.
  expect(submit({ WEAVER_ARRAY_SIZE: '3' })).toBe('--array=1,3\n');
  rmSync(join(cluster, 'runs/4'), { recursive: true });
  expect(submit()).toBe('--array=4\n');
  expect(submit()).toBe('');
  const local = summaryOf(join(project, 'experiments/local'));
  expect(summaryOf(cluster)).toBe(local);

  await expect(call('bringBack', 'other', cluster)).rejects.toThrow(/holds another experiment: its run_params differs/);
  expect(existsSync(join(project, 'experiments/other/runs'))).toBe(false);
  expect(await call('bringBack', name, cluster)).toBe(3);
  expect(readFileSync(join(project, 'experiments', name, 'summary.csv'), 'utf8')).toBe(local);
});

test('a treatment’s mean web is the mean of its runs’ webs, a day', async () => {
  const { call, callAny, idle } = await openProject();
  await call('create', 'webs', studyOf(20), SMALL_DESIGN);
  await call('start', 'webs');
  await idle('webs');
  const [mean] = await call('meanWebs', 'webs', [[1]]);
  const webs = await Promise.all([2, 4].map((run) => callAny('results.web', `experiments/webs/runs/${run}`)));
  const killsIn = ({ links }) => links.reduce((total, { kills }) => total + kills, 0);
  expect(killsIn(mean)).toBeGreaterThan(0);
  expect(killsIn(mean)).toBeCloseTo((killsIn(webs[0]) + killsIn(webs[1])) / 2 / 20, 9);
  expect(mean.abundance[2]).toBeCloseTo((webs[0].abundance[2] + webs[1].abundance[2]) / 2, 9);
});
