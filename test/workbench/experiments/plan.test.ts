import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkDocument, readRunParams } from '../../../src/params/index.ts';
import { readDesign, writeDesign } from '../../../src/workbench/experiments/design/design.ts';
import { countRuns, documentOf, makePlan, plannedRun } from '../../../src/workbench/experiments/design/plan.ts';
import { previewDesign } from '../../../src/workbench/experiments/design/validation.ts';
import { DOCUMENT, exampleText, TEXT } from '../../params/examples.ts';
import { ROOT } from '../../serve.ts';
import { RESTRICT } from './small-experiment.ts';

const FOUR_ISLANDS = readRunParams(exampleText('four_islands')).document;
const designOf = (factors, rest = {}) => ({ kind: 'factorial', replicates: 2, seed: 1, factors, ...rest });
const planOf = (base, ...details) => makePlan(base, designOf(...details)).plan;
const studyOf = (plan, run) => checkDocument(documentOf(plan, run)).study;
const withFactor = (parameter, value, base = DOCUMENT) => studyOf(planOf(base, [{ parameter, values: [value] }]), 1);

describe('a factor', () => {
  test('sets every species, or one', () => {
    expect(withFactor(RESTRICT, 0.5).species.map(({ restrict }) => restrict)).toEqual([0.5, 0.5, 0.5, 0.5]);
    expect(withFactor('world.life.animals[aca1].restrict', 0.5).species.map(({ restrict }) => restrict)).toEqual([
      0.01, 0.5, 0.01, 0.01,
    ]);
  });

  test('finds a name that holds dots and brackets', () => {
    const { document } = readRunParams(TEXT.replaceAll('col1', 'aca1].sp. [2]'));
    const { species } = withFactor('world.life.animals[aca1].sp. [2]].genetics.numberofloci', 5, document);
    expect(species.map(({ loci }) => loci)).toEqual([20, 20, 5, 20]);
  });

  test('reaches patches, fungi and constants that the file leaves out', () => {
    expect(
      withFactor('world.soil.moisture.patches[1].value', 88, FOUR_ISLANDS).soil.moisture.map(({ value }) => value),
    ).toEqual([87.5, 88, 87.5, 87.5]);
    expect(withFactor('world.life.fungi[Fungus_X].patches[*].radius', 2).fungi[0].patches[0].radius).toBe(2);
    expect(withFactor('model.maxSteps', 7).constants.maxSteps).toBe(7);
    expect(withFactor('world.life.animals[enc1].ecosystemSize', 50).founders).toBe(50);
  });

  test('respaces the islands', () => {
    const { size, moisture } = withFactor('islandGap', 40, FOUR_ISLANDS).soil;
    expect(moisture.map(({ x }) => x)).toEqual([15, 65, 15, 65]);
    expect(size).toEqual({ width: 80, length: 80, depth: 10 });
  });

  test.each([
    [{ parameter: 'world.soil.temprature', values: [1] }, /no "temprature" there. Did you mean "temperature"/],
    [{ parameter: 'world.life.animals[aca2].restrict', values: [1] }, /animals has no "aca2". Did you mean "aca1"/],
    [{ parameter: 'world.life.animals.restrict', values: [1] }, /needs \[\*\] or a name/],
    [{ parameter: 'world.life.animals[*].name', values: [1] }, /is not a number/],
    [{ parameter: 'world.life.animals[*].edibleAnimalSpecies[0]', values: [1] }, /not a parameter/],
    [{ parameter: '__proto__.x', values: [1] }, /not a parameter/],
    [{ parameter: '', values: [1] }, /is not a number/],
    [{ parameter: 'simulation.seed', values: [1] }, /seed cannot be a factor/],
    [{ parameter: 'world.life.animals[aca1].restrict', values: [1] }, /already set by an earlier factor/],
    [{ parameter: 'model.maxSteps', values: [1.5] }, /whole numbers, which 1.5 is not/],
    [{ parameter: 'model.maxSteps', values: [2, 1, 2] }, /value 2 twice/],
    [{ parameter: 'model.maxSteps', values: [1, 'x'] }, /value "x", but must be a number/],
    [{ parameter: 'model.maxSteps', values: [] }, /at least one value/],
    [{ parameter: 'model.maxSteps', min: 1, max: 2 }, /needs a list of values/],
  ])('is refused: %j', (factor, message) => {
    const { problems } = makePlan(DOCUMENT, designOf([{ parameter: RESTRICT, values: [0] }, factor]));
    expect(problems).toEqual([{ factor: 1, message: expect.stringMatching(message) }]);
  });
});

describe('a factorial design', () => {
  const factors = [
    { parameter: 'connectance', values: [0.11, 0.3] },
    { parameter: RESTRICT, values: [0, 0.5, 1] },
  ];
  const plan = planOf(FOUR_ISLANDS, factors);

  test('has every combination in each replicate', () => {
    expect(plan.treatments).toEqual([
      [0.11, 0],
      [0.11, 0.5],
      [0.11, 1],
      [0.3, 0],
      [0.3, 0.5],
      [0.3, 1],
    ]);
    expect(countRuns(plan)).toBe(12);
    expect(plannedRun(plan, 8)).toMatchObject({ replicate: 2, treatment: 1 });
  });

  test('draws a web for each replicate, which its treatments share', () => {
    const web = (run) => studyOf(plan, run).species.map(({ prey }) => prey);
    expect(web(1).flat()).toHaveLength(44);
    expect(web(2)).toEqual(web(1));
    expect(web(7)).not.toEqual(web(1));
  });

  test('gives each run a seed of its own, which stored experiments rely on', () => {
    const released = makePlan(FOUR_ISLANDS, designOf(factors), 1).plan;
    const seeds = Array.from({ length: 100_000 }, (_, index) => plannedRun(released, index + 1).seed);
    expect(seeds.slice(0, 2)).toEqual([67715018, 1394932903]);
    expect(new Set(seeds).size).toBe(seeds.length);
    expect(plannedRun(planOf(FOUR_ISLANDS, factors, { seed: 2 }), 1).seed).not.toBe(seeds[0]);
  });

  test('is refused before it is laid out, if it is too large', () => {
    const values = Array.from({ length: 10_000 }, (_, index) => index);
    const huge = ['model.mateRadius', 'model.maxInspections', 'model.fieldMetabolism'].map((parameter) => ({
      parameter,
      values,
    }));
    expect(makePlan(DOCUMENT, designOf(huge)).problems).toEqual([
      { message: 'The design has 2000000000000 runs, and the limit is 100000.' },
    ]);
  });
});

test('a Latin hypercube uses each stratum of each factor once, in unrelated orders', async () => {
  const factors = [
    { parameter: 'world.soil.temperature', min: 10, max: 30 },
    { parameter: 'model.maxSteps', min: 1, max: 40 },
    { parameter: RESTRICT, values: [0, 1] },
  ];
  const property = fc.property(fc.nat(), (seed) => {
    const { treatments } = planOf(DOCUMENT, factors, { kind: 'hypercube', samples: 40, seed });
    const strata = [
      treatments.map(([celsius]) => Math.floor((celsius - 10) * 2)),
      treatments.map(([, steps]) => steps - 1),
    ];
    for (const column of strata) expect(column.toSorted((a, b) => a - b)).toEqual([...treatments.keys()]);
    expect(strata[0]).not.toEqual(strata[1]);
    expect(treatments.filter(([, , restrict]) => restrict === 1)).toHaveLength(20);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

describe('invalid treatments', () => {
  test('are counted, and blamed on the values that clash', async () => {
    const factors = [
      { parameter: 'world.soil.minK', values: [0.01, 0.5] },
      { parameter: RESTRICT, values: [0, 0.5, 1] },
      { parameter: 'world.soil.maxK', values: [0.1, 1] },
    ];
    expect(await previewDesign(DOCUMENT, designOf(factors))).toMatchObject({
      runs: 24,
      invalidTreatments: 3,
      invalid: [{ values: 'Capacity of a barely moist cell 0.5, Capacity of the wettest cell 0.1' }],
    });
  });

  test('are exactly those that fail when checked whole', async () => {
    const pool = [
      ['world.soil.temperature', 50, 65],
      ['connectance', 0.05, 0.6],
      ['world.life.animals[*].minTraitsRanges.growth', 1, 1.4],
      ['world.life.animals[aca1].maxTraitsRanges.growth', 1.3, 2.1],
      ['world.life.animals[*].maxTraitLimits.growth', 1.4, 3],
      ['world.life.fungi[*].minHR', 80, 88],
      ['world.life.fungi[*].maxHR', 84, 95],
      [RESTRICT, 0, 1],
    ].map(([parameter, min, max]) => ({ parameter, min, max }));
    const property = fc.asyncProperty(fc.subarray(pool, { minLength: 1 }), fc.nat(), async (factors, seed) => {
      const design = designOf(factors, { kind: 'hypercube', samples: 12, seed, replicates: 1 });
      const { plan } = makePlan(DOCUMENT, design);
      const fails = (_, treatment) => {
        try {
          return !studyOf(plan, treatment + 1);
        } catch {
          return true;
        }
      };
      expect((await previewDesign(DOCUMENT, design)).invalidTreatments).toBe(plan.treatments.filter(fails).length);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe('experiment.json', () => {
  const read = (text) => readDesign(Buffer.from(text));

  test('is read in the forms that run_params may have', () => {
    const text =
      '\ufeff{ // mine\r\n“replicates”: "3", "seed": 1, "notes": "x", "factors": [{"parameter": "islandGap", "values": ["0,5", .25,]}]}';
    expect(read(text)).toEqual({
      design: { kind: 'factorial', replicates: 3, seed: 1, factors: [{ parameter: 'islandGap', values: [0.5, 0.25] }] },
      formatVersion: 1,
      unknown: { notes: 'x' },
      unknownInFactors: [{}],
      warnings: [expect.stringMatching(/line 2, column 31, notes: The key "notes" is unknown/)],
    });
  });

  test.each([
    [
      '{"replicates": "1,000", "seed": 1, "factors": []}',
      /column 2, replicates: The value is "1,000", but must be a whole number from 1 to 100000/,
    ],
    ['{"replicates": 1, "factors": []}', /seed: The value is missing/],
    [
      '{"replicates": 1, "seed": 1,\n"factors": [{"parameter": "a", "values": [1, {}]}]}',
      /line 2, column 46, factors\[0\].values\[1\]: The value is/,
    ],
    ['{"replicates": 1, "seed": 1, "seed": 2, "factors": []}', /"seed" is repeated/],
    ['{"replicates": 1 "seed": 1}', /line 1, column 18: Expected a comma/],
    ['{"formatVersion": 4}', /format 4, from a newer Weaver Desktop/],
  ])('is refused: %s', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

test('the example experiments are valid, and use the example study, with dispersal where they ask about distance', async () => {
  const folder = join(ROOT, 'resources/examples/four_islands/experiments');
  const runs = {};
  for (const name of readdirSync(folder)) {
    const { document } = readRunParams(readFileSync(join(folder, name, 'run_params'), 'utf8'));
    const dispersing = document.world.life.animals.filter(({ dispersal }) => dispersal !== undefined);
    expect(dispersing.length > 0).toBe(name.startsWith('island_distance'));
    const animals = document.world.life.animals.map((species) => ({ ...species, dispersal: undefined }));
    expect({ ...document.world, life: { ...document.world.life, animals } }).toEqual(FOUR_ISLANDS.world);
    const preview = await previewDesign(
      FOUR_ISLANDS,
      readDesign(readFileSync(join(folder, name, 'experiment.json'))).design,
    );
    expect(preview).toMatchObject({ problems: [], invalidTreatments: 0 });
    runs[name] = preview.runs;
  }
  expect(runs).toEqual({
    connectance: 80,
    genetic_variability: 60,
    island_distance: 100,
    island_distance_hunters: 100,
  });
});

test('a stored design gets its kind where it is read, and is written without it', () => {
  const read = (keys) =>
    readDesign(Buffer.from(JSON.stringify({ formatVersion: 2, replicates: 1, seed: 1, factors: [], ...keys })));
  const files = [{}, { samples: 5 }, { trajectories: 5 }].map(read);
  expect(files.map(({ design }) => design.kind)).toEqual(['factorial', 'hypercube', 'screening']);
  for (const file of files) expect(readDesign(Buffer.from(writeDesign(file)))).toEqual(file);
  expect(() => read({ samples: 5, trajectories: 5 })).toThrow('both "samples" and "trajectories"');
});
