import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { totalOf } from '../../../src/engine/state/mycelium.ts';
import { withParameter } from '../../../src/params/edits/index.ts';
import { checkDocument, readRunParams, SOIL_PATH } from '../../../src/params/index.ts';
import { readDesign } from '../../../src/workbench/experiments/design/design.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { documentOf, makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { describeWarning, findWarnings } from '../../../src/workbench/experiments/design/warnings.ts';
import { startWorld } from '../../engine/worlds.ts';
import { aca1, DOCUMENT, edited, exampleText } from '../../params/examples.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { RESTRICT, writeExperimentFolder } from './small-experiment.ts';

const FOUR_ISLANDS = readRunParams(exampleText('four_islands')).document;
const RADIUS = 'world.soil.moisture.patches[*].radius';
const HUMIDITY = 'world.soil.moisture.patches[*].value';
const RENEWAL = 'world.soil.increaseForChemostatEffect';

const designOf = (levels) => ({
  kind: 'factorial',
  replicates: 1,
  seed: 1,
  factors: Object.entries(levels).map(([parameter, values]) => ({ parameter, values })),
});
const planOf = (levels, base = DOCUMENT, format = 2) => makePlan(base, designOf(levels), format).plan;
const allWarningsOf = async (...details) => (await findWarnings(planOf(...details))).map(describeWarning);
const FORESEEN = /life card|can kill none|can feed few/;
const warningsOf = async (...details) => (await allWarningsOf(...details)).filter((text) => !FORESEEN.test(text));

test('a loss that can be foreseen names its treatments', async () => {
  expect(await allWarningsOf({ 'world.life.animals[aca1].alphaForPredation': [0, 1] })).toEqual([
    expect.stringMatching(/\(aca1\) 0: A hatchling of "aca1" can kill none of its prey/),
  ]);
});

function worldOf(document, founders) {
  const { soil, life } = document.world;
  return startWorld({ soil, animals: life.animals, fungi: life.fungi, founders });
}

describe('a factor on the radius of an island', () => {
  const fungusAtStart = (format) =>
    [1, 2].map((run) => {
      const { world } = worldOf(documentOf(planOf({ [RADIUS]: [5, 8] }, DOCUMENT, format), run), 10);
      return totalOf(world.fungi[0].mass);
    });

  test('edits as the form does', () => {
    const typed = withParameter(DOCUMENT, [...SOIL_PATH, 'moisture', 'patches', 0, 'radius'], '8');
    expect(documentOf(planOf({ [RADIUS]: [8] }), 1)).toEqual(typed);
    // Each cell within the radius starts with 0.099 mg. The world is 10 cells deep, and its islands lie in layer 5.
    let cells = 0;
    for (let z = -5; z < 5; z++)
      for (let y = -8; y <= 8; y++) for (let x = -8; x <= 8; x++) cells += Number(x * x + y * y + z * z <= 64);
    expect(fungusAtStart(2)).toEqual([expect.closeTo(50.886, 3), expect.closeTo(0.099 * cells, 3)]);
  });

  test('leaves the fungus behind in format 1, with a warning', async () => {
    expect(fungusAtStart(1)).toEqual([expect.closeTo(50.886, 3), expect.closeTo(50.886, 3)]);
    expect(await warningsOf({ [RADIUS]: [5, 8] }, DOCUMENT, 1)).toEqual([
      expect.stringMatching(/^warning: Radius \(all patches\) 8: experiment.json is of format 1/),
    ]);
    expect(await warningsOf({ [RADIUS]: [5, 8] })).toEqual([]);
  });

  test('gives way to a factor on the fungus, in either order', () => {
    const levels = [
      [RADIUS, [8]],
      ['world.life.fungi[*].patches[*].radius', [5]],
    ];
    for (const order of [levels, levels.toReversed()]) {
      const { soil, fungi } = checkDocument(documentOf(planOf(Object.fromEntries(order)), 1)).study;
      expect([soil.moisture[0].radius, fungi[0].patches[0].radius]).toEqual([8, 5]);
    }
  });
});

test('a humidity that the chemostat masks is named, and so are the treatments in which nothing grows', async () => {
  const cannotGrow =
    'warning: Humidity (all patches) 40; Humidity (all patches) 5: No cell has a humidity between 85 and 90%, so "Fungus_X" cannot grow.';
  expect(await warningsOf({ [HUMIDITY]: [87.5, 40, 5] })).toEqual([
    expect.stringMatching(/^warning: Humidity \(all patches\) has little or no effect above 0: the chemostat/),
    cannotGrow,
  ]);
  const unfed = edited([[...SOIL_PATH, 'increaseForChemostatEffect'], '0']);
  expect(await warningsOf({ [HUMIDITY]: [87.5, 40, 5] }, unfed)).toEqual([cannotGrow]);
  const weekly = edited([[...SOIL_PATH, 'timelapseForChemostatEffect'], '7']);
  expect(await warningsOf({ [HUMIDITY]: [86, 88] }, weekly)).toEqual([expect.stringContaining('a weakened effect')]);
});

test('humidity and growth act where animals dry out, or where the fungus has room to spread', async () => {
  const drying = edited([aca1('dryBelow'), '88'], [aca1('desiccation'), '0.1']);
  expect(await warningsOf({ [HUMIDITY]: [86, 88] }, drying)).toEqual([]);
  const wider = edited([[...SOIL_PATH, 'moisture', 'patches', 0, 'radius'], '8']);
  expect(await warningsOf({ 'world.life.fungi[*].maxRScale': [0, 1] }, wider)).toEqual([
    expect.stringContaining('a weakened effect'),
  ]);
});

test.each([
  ['world.soil.temperature', [10, 20], { temperatures: ['12', '14'] }, 1],
  ['world.climate.warmestDay', [10, 20], { warming: '1' }, 1],
  ['world.climate.warmestDay', [10, 20], { seasonalAmplitude: '5' }, 0],
  ['world.soil.minK', [0, 0.05], { wetness: ['1', '0.5'] }, 0],
  ['world.life.animals[*].femaleShare', [0.2, 0.8], {}, 1],
  ['world.life.animals[*].dryBelow', [20, 80], {}, 1],
])('%s at %j in the climate %j has %i warnings of no effect', async (parameter, values, climate, count) => {
  const warnings = await warningsOf({ [parameter]: values }, edited([['world', 'climate'], climate]));
  expect(warnings.filter((warning) => warning.includes('has no effect'))).toHaveLength(count);
});

test('a factor that has no effect in some treatments names them', async () => {
  expect(await warningsOf({ [RENEWAL]: [0, 1, 2] })).toEqual([
    expect.stringMatching(/^warning: Size of a renewal 1; Size of a renewal 2: .* little or no effect from 1 up/),
  ]);
});

test.each([
  ['world.life.animals[col1].initialPopulation', [10, 1000]],
  ['world.life.animals[*].meanSpdHunter', [1, 100]],
  ['world.life.animals[*].A', [0.01, 1]],
  ['world.life.animals[col1].alphaForPredation', [-5, 5]],
  ['world.life.animals[col1].meanSizeHunted', [0.1, 500]],
  ['world.soil.minK', [0, 0.09]],
  ['world.soil.thresholdForChemostatEffect', [0, 0.9]],
])('%s is said to have no effect, and has none', async (parameter, values) => {
  expect(await warningsOf({ [parameter]: values })).toEqual([expect.stringContaining('has no effect')]);
  const [first, second] = [1, 2].map((run) => {
    const { world, live } = worldOf(documentOf(planOf({ [parameter]: values }), run), 400);
    live(6);
    return [totalOf(world.fungi[0].mass), ...world.animals.state.slice(0, world.slots)];
  });
  expect(first[0]).toBeLessThan(50.886);
  expect(second).toEqual(first);
});

test.each([
  [{ [RESTRICT]: [0, 1], 'world.soil.temperature': [10, 20] }, DOCUMENT],
  [{ [RENEWAL]: [0, 1] }, DOCUMENT],
  [{ 'world.life.animals[*].alphaForPredation': [0, 1] }, DOCUMENT],
  [{ 'world.soil.moisture.patches[1].value': [40, 88] }, FOUR_ISLANDS],
  [{ connectance: [0.11, 0.55], islandGap: [0, 40] }, FOUR_ISLANDS],
])('%j can act, and has no warning in either format', async (levels, base) => {
  for (const format of [1, 2]) expect(await warningsOf(levels, base, format)).toEqual([]);
});

test('a large design is checked at its extremes, and says so', async () => {
  const lowest = Array.from({ length: 300 }, (_, index) => (index === 151 ? 89 : index / 10));
  const unfed = edited([[...SOIL_PATH, 'increaseForChemostatEffect'], '0']);
  expect(await warningsOf({ 'world.life.fungi[*].minHR': lowest }, unfed)).toEqual([
    expect.stringMatching(/Lowest humidity \(all fungi\) 89: No cell has a humidity/),
    expect.stringContaining('100 of the 300 treatments were checked'),
  ]);
});

describe('experiment.json', () => {
  const textWith = (factor) => `{"replicates":1,"seed":1,"samples":2,"factors":[${factor}]}`;
  const stepped = textWith('{"parameter":"world.soil.temperature","min":10,"max":20,"step":5}');

  test('has an unknown key in a factor named, and keeps it and its format when replicates are added', () => {
    const folder = writeExperimentFolder(temporaryFolder());
    const file = join(folder, 'experiment.json');
    writeFileSync(file, stepped);
    const experiment = new Experiment(folder);
    expect(experiment.warnings).toEqual([expect.stringMatching(/factors\[0\].step: The key "step" is unknown/)]);
    experiment.setReplicates(2);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toMatchObject({
      formatVersion: 1,
      replicates: 2,
      factors: [{ min: 10, step: '5' }],
    });
  });

  test('says how it reads "18,22"', () => {
    const { warnings } = readDesign(Buffer.from(textWith('{"parameter":"world.soil.temperature","values":["18,22"]}')));
    expect(warnings).toEqual([expect.stringContaining('"18,22" is read as the one level 18.22')]);
  });
});
