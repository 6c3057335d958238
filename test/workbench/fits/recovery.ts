// Does a fit find known values again? The engine makes the counts, and `weaver fit` is given only those.
// `npm run verify:fits -- [data sets] [folder]`. With a folder, the fits are kept there, and a second call continues.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { valueAt } from '../../../src/analysis/fitting/design.ts';
import { drawsFor } from '../../../src/analysis/fitting/draws.ts';
import { simulatedAt } from '../../../src/analysis/fitting/simulated-counts.ts';
import { Fit } from '../../../src/workbench/fits/fit.ts';
import { doTask } from '../../../src/workbench/fits/tasks.ts';
import { mean, range, sum } from '../../engine/worlds.ts';
import { count, DEATHS, runFit, SMALL_STUDY, writeFitFolder } from './small-fit.ts';

const DATA_SETS = Number(process.argv[2] ?? 20);
const home = process.argv[3] ?? mkdtempSync(join(tmpdir(), 'weaver-verify-'));

const PARAMETERS = [
  { parameter: DEATHS, min: 0.005, max: 0.1, scale: 'log' },
  { parameter: 'world.soil.maxK', min: 0.05, max: 1, scale: 'log' },
  // The springtail does not hunt, so this cannot matter.
  { parameter: 'world.life.animals[col1].alphaForPredation', min: -6, max: -1 },
];
const TREATMENTS = [{ name: 'mild' }, { name: 'cool', heldOut: true, set: { 'world.soil.temperature': 15 } }];
const [DAYS, JARS] = [[7, 14, 21], 4];

async function countsFor(truth, dataSet) {
  const known = Object.fromEntries(PARAMETERS.map(({ parameter }, index) => [parameter, truth[index]]));
  const counts = [];
  for (const [place, { name, set }] of TREATMENTS.entries())
    for (const jar of range(JARS)) {
      const settings = { seed: 1000 * dataSet + 10 * place + jar, lastDay: DAYS.at(-1), maxPopulation: 1e6 };
      const treatment = { name, set: { ...known, ...set } };
      const task = { kind: 'simulation', base: SMALL_STUDY, treatment, settings, days: DAYS, memoryBytes: 2 ** 28 };
      const run = await doTask(task, new AbortController().signal);
      for (const day of DAYS)
        for (const stage of ['adults', 'juveniles', 'eggs']) {
          const row = count(name, day, null, { stage, replicate: String(jar + 1) });
          counts.push({ ...row, count: simulatedAt(run, row) });
        }
    }
  return counts;
}

const fits = [];
for (const dataSet of range(DATA_SETS)) {
  const draws = drawsFor(dataSet, 'seeds', 1);
  const truth = PARAMETERS.map((parameter) => valueAt(parameter, draws.uniform()));
  const folder = join(home, String(dataSet + 1));
  const design = { seed: dataSet + 1, treatments: TREATMENTS, parameters: PARAMETERS };
  if (!existsSync(join(folder, 'fit.json'))) writeFitFolder(folder, design, await countsFor(truth, dataSet));
  if (!existsSync(join(folder, 'predictions.csv'))) {
    const { status, messages } = await runFit(folder);
    assert.equal(status, 0, messages);
  }
  const fit = new Fit(folder);
  fit.scan();
  fits.push({ truth, ...fit.result() });
  console.error(`Data set ${dataSet + 1} of ${DATA_SETS} is fitted.`);
}
if (!process.argv[3]) rmSync(home, { recursive: true });

const inHowMany = (holds) => fits.filter(holds).length;
const figures = PARAMETERS.map(({ parameter }, index) => ({
  parameter,
  holdsTruth: inHowMany(
    ({ truth, parameters }) => parameters[index].low <= truth[index] && truth[index] <= parameters[index].high,
  ),
  shareOfRange: mean(fits.map(({ parameters }) => parameters[index].shares.high - parameters[index].shares.low)),
  saysLittle: inHowMany(({ checks }) =>
    checks.some(({ kind, parameters }) => kind === 'says-little' && parameters[0] === index),
  ),
}));
console.table(figures);
const heldOut = fits.map(({ heldOut: [error] }) => error);
console.log(
  `Held-out points inside their intervals: ${sum(heldOut.map(({ inside }) => inside))} of ${sum(heldOut.map(({ points }) => points))}.`,
  `The model beats the guess in ${heldOut.filter(({ beatsGuess }) => beatsGuess).length} of ${DATA_SETS} fits,`,
  `and cannot reach the counts in ${inHowMany(({ checks }) => checks[0].kind === 'cannot-reach')}.`,
);

// Intervals that truly hold 90% fall under 15 of 20 about once in a hundred times.
for (const { parameter, holdsTruth } of figures)
  assert(holdsTruth >= 0.75 * DATA_SETS, `${parameter} is missed too often`);
assert(
  figures[0].shareOfRange < 0.5 && figures[1].shareOfRange < 0.5,
  'The intervals are hardly narrower than the priors',
);
assert(figures[2].saysLittle >= 0.9 * DATA_SETS, 'A parameter that cannot matter is not reported as such');
