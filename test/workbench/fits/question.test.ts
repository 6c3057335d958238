import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withValue, writeRunParams } from '../../../src/params/index.ts';
import { readDesign } from '../../../src/workbench/experiments/design/design.ts';
import { documentOf, makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { basisOf } from '../../../src/workbench/experiments/running/basis.ts';
import { realSizeOfRun } from '../../../src/workbench/experiments/running/curves.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { outlineOf } from '../../../src/workbench/experiments/running/outline.ts';
import { designInWords } from '../../../src/write-up/experiment-design.ts';
import { mean, range } from '../../engine/worlds.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { rowsOf, runExperiment, summaryOf, writeExperimentFolder } from '../experiments/small-experiment.ts';
import { DEATHS, FOUNDERS, SMALL_STUDY } from './small-fit.ts';

const FIT = {
  name: 'jars',
  parameters: [DEATHS, FOUNDERS],
  sets: [
    { weight: 0.75, values: [0.01, 10] },
    { weight: 0.25, values: [0.2, 90] },
  ],
};
const DESIGN = {
  replicates: 2,
  seed: 2,
  factors: [{ parameter: 'world.soil.temperature', values: [15, 19] }],
  fit: FIT,
};
const planOf = (changes) => makePlan(SMALL_STUDY, { kind: 'factorial', ...DESIGN, ...changes });

test('each replicate takes one set, drawn by weight, and its treatments share it', () => {
  const { plan } = planOf({ replicates: 400 });
  const setOf = (run) => {
    const { probabilityDeathFromBackground, founders } = documentOf(plan, run).world.life.animals[0];
    return ['0.01 10', '0.2 90'].indexOf(`${probabilityDeathFromBackground} ${founders}`);
  };
  const [first, second] = [1, 2].map((treatment) => range(400).map((replicate) => setOf(2 * replicate + treatment)));
  expect([second, new Set(first)]).toEqual([first, new Set([0, 1])]);
  expect(Math.abs(mean(first) - 0.25)).toBeLessThan(0.06);
  expect(documentOf(planOf({}).plan, 4)).toEqual(documentOf(plan, 4));
});

test('a factor is applied after the fitted values', () => {
  const { plan } = planOf({ factors: [{ parameter: FOUNDERS, values: [7] }] });
  expect(documentOf(plan, 1).world.life.animals[0].founders).toBe('7');
});

test('numbers per m² use the surface of each run’s own set', () => {
  const base = withValue(SMALL_STUDY, ['world', 'soil', 'dimensions', 'cellMillimetres'], '10');
  const sets = [10, 20].map((width) => ({ weight: 1, values: [width] }));
  const fit = { name: 'jars', parameters: ['world.soil.dimensions.width'], sets };
  const { plan } = makePlan(base, { kind: 'factorial', ...DESIGN, factors: [], replicates: 10, fit });
  const surfaces = range(10).map((run) => realSizeOfRun(plan, run + 1).squareMetres);
  expect(Math.max(...surfaces) / Math.min(...surfaces)).toBeCloseTo(2);
});

test.each([
  [{ paired: false }, 'paired treatments'],
  [{ kind: 'hypercube', samples: 2 }, 'paired treatments'],
  [{ fit: { ...FIT, parameters: [DEATHS] } }, 'one value for each'],
  [{ fit: { ...FIT, parameters: [DEATHS, 'world.life.animals[mole].founders'] } }, 'does not suit this study'],
])('a design with a fit is refused: %#', (changes, message) => {
  expect(planOf(changes).problems).toEqual([{ message: expect.stringContaining(message) }]);
});

test('a design of format 2 has no fit', () => {
  const { design, warnings } = readDesign(Buffer.from(JSON.stringify({ formatVersion: 2, ...DESIGN })));
  expect([design.fit, warnings]).toEqual([undefined, [expect.stringContaining('"fit" is unknown')]]);
});

test('its summary and its methods give the fitted values, which cannot be edited afterwards', async () => {
  const design = { formatVersion: 3, ...DESIGN, factors: [], replicates: 3 };
  const folder = writeExperimentFolder(temporaryFolder(), design, writeRunParams(SMALL_STUDY));
  expect((await runExperiment(folder, '--jobs', '1')).status).toBe(0);
  const experiment = new Experiment(folder);
  await experiment.scan();
  const basis = await basisOf(experiment);
  const founders = basis.simulated.map(({ document }) => Number(document.world.life.animals[0].founders));
  expect(new Set(founders)).toEqual(new Set([10, 90]));
  expect(rowsOf(summaryOf(folder)).map((row) => row[`fit.${FOUNDERS}`])).toEqual(founders);
  expect(designInWords(outlineOf(experiment), basis)).toContain(
    'one of the 2 parameter sets that the fit “jars” had kept',
  );

  const file = join(folder, 'experiment.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('0.75', '0.7'));
  expect(() => new Experiment(folder)).toThrow('has changed');
});
