// A fit whose trials take a few milliseconds each, and the command that runs it. It needs `npm run build`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withValue, writeRunParams } from '../../../src/params/index.ts';
import { writeTidyCounts } from '../../../src/tables/counts/tidy-csv.ts';
import { box, changed, documentOf, SPRINGTAIL } from '../../engine/worlds.ts';
import { WEAVER } from '../../serve.ts';
import { rowsOf } from '../experiments/small-experiment.ts';

export const DEATHS = 'world.life.animals[col1].probabilityDeathFromBackground';
export const FOUNDERS = 'world.life.animals[col1].founders';

export const SMALL_STUDY = withValue(
  documentOf({
    soil: { ...box(4, 4, 1), maxK: 0.2 },
    animals: [changed(SPRINGTAIL, { founders: 60, founderStage: 'mixed' })],
    simulation: { runDays: 3 },
  }),
  ['world', 'soil', 'dimensions', 'cellMillimetres'],
  '10',
);

export const SMALL_FIT = {
  seed: 3,
  keep: 20,
  generations: 2,
  treatments: [
    { name: 'mild' },
    { name: 'cool', set: { 'world.soil.temperature': 12 } },
    { name: '=warm, wet', heldOut: true, set: { 'world.soil.temperature': 22 } },
  ],
  parameters: [
    { parameter: DEATHS, min: 0.01, max: 0.3, scale: 'log' },
    { parameter: FOUNDERS, min: 10, max: 200 },
  ],
};

export const count = (treatment, day, count, more = {}) => ({
  ...{ treatment, replicate: '', day, species: 'col1', stage: 'animals', count },
  ...more,
});

export const SMALL_COUNTS = [
  count('mild', 0, 80),
  count('mild', 6, 30, { stage: 'juveniles' }),
  count('mild', 6, 34, { stage: 'juveniles' }),
  count('cool', 6, 10, { area: 4 }),
  count('=warm, wet', 8, 30),
];

export function writeFitFolder(folder, design = SMALL_FIT, counts = SMALL_COUNTS, study = SMALL_STUDY) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'run_params'), writeRunParams(study));
  writeFileSync(join(folder, 'observations.csv'), writeTidyCounts(counts));
  writeFileSync(join(folder, 'fit.json'), `${JSON.stringify({ formatVersion: 1, ...design }, null, 2)}\n`);
  return folder;
}

/** In a process group of its own, so that a test can kill it together with its trials. */
export function startCommand(program, values) {
  const child = spawn(program, values, { detached: true });
  let [messages, output] = ['', ''];
  child.stderr.on('data', (chunk) => (messages += chunk));
  child.stdout.on('data', (chunk) => (output += chunk));
  return { pid: child.pid, ended: once(child, 'close').then(([status]) => ({ status, messages, output })) };
}

export const startFit = (folder, ...flags) => startCommand(process.execPath, [WEAVER, 'fit', folder, ...flags]);
export const runFit = (...details) => startFit(...details).ended;

export const tableOf = (folder, name) => rowsOf(readFileSync(join(folder, `${name}.csv`), 'utf8'));
