import { describe, expect, test } from 'vitest';
import {
  ANIMALS_PATH,
  checkDocument,
  frozen,
  checkSpecies,
  defaultDocument,
  defaultFungus,
  defaultPatch,
  defaultSpecies,
  FUNGI_PATH,
  MOISTURE_PATH,
  SOIL_PATH,
  withValue,
} from '../../src/params/index.ts';
import { aca1, DOCUMENT, edited, messages, problemsAfter } from './examples.ts';

const soil = (...path) => [...SOIL_PATH, ...path];
const fungus = (...path) => [...FUNGI_PATH, 0, ...path];
const errorsAfter = (...edits) => messages(problemsAfter(...edits).filter(({ severity }) => severity === 'error'));

describe('bounds', () => {
  test.each([
    [soil('temperature'), ['-20', '60'], ['-20.01', '60.01'], 'Temperature', 'a number from -20 to 60'],
    [soil('dimensions', 'width'), ['1', '2048'], ['0', '2049', '1.5'], 'Width', 'a whole number from 1 to 2048'],
    [soil('dimensions', 'cellSize'), ['1.0'], ['2'], 'Cell size', '1'],
    [soil('maxK'), ['0.01'], ['0'], 'Capacity of the wettest cell', 'a number above 0'],
    [fungus('sporeMass'), ['1e-9'], ['0'], 'Spore mass', 'a number above 0'],
    [aca1('restrict'), ['0', '1'], ['-0.001', '1.001'], 'Genetic variability restriction', 'a number from 0 to 1'],
    [
      aca1('correlationCoeficientRHO'),
      ['-1', '1'],
      ['-1.001', '1.001'],
      'Genetic correlation',
      'a number from -1 to 1',
    ],
    [aca1('assignedForGrowth'), ['1'], ['0', '1.001'], 'Reserve kept through a molt', 'a number above 0 and at most 1'],
    [aca1('minCondition'), ['1'], ['0', '1.001'], 'Activity when sated', 'a number above 0 and at most 1'],
    [aca1('numberOfInstars'), ['1', '250'], ['0', '251'], 'Instars', 'a whole number from 1 to 250'],
    [aca1('deadlyTank'), ['0', '5'], ['-0.1'], 'Starvation threshold', 'a number of at least 0'],
    [aca1('sdSizeRatio'), ['0'], ['-1'], 'Hunter ÷ prey body mass, SD', 'a number of at least 0'],
    [aca1('genetics', 'NumberOfLoci'), ['1', '1000'], ['0', '1001'], 'Loci per trait', 'a whole number from 1 to 1000'],
    [
      aca1('genetics', 'NumberOfAlleles'),
      ['1', '256'],
      ['0', '257'],
      'Alleles per locus',
      'a whole number from 1 to 256',
    ],
    [aca1('genetics', 'NumberOfTraits'), ['13'], ['12', '15'], 'Number of traits', 'a whole number from 13 to 14'],
    [aca1('minTraitLimits', 'growth'), ['1'], ['0.999'], 'Growth per molt, lower limit', 'a number of at least 1'],
    [aca1('minTraitLimits', 'body_size'), ['1e-30'], ['0'], 'Body mass at birth, lower limit', 'a number above 0'],
    [aca1('minTraitLimits', 'vorQ10'), ['0.1'], ['0'], 'Voracity Q10, lower limit', 'a number above 0'],
    [['simulation', 'runDays'], ['1', '1000000'], ['0', '1000001'], 'Days', 'a whole number from 1 to 1000000'],
    [
      ['simulation', 'seed'],
      ['0', '9007199254740991'],
      ['-1', '9007199254740993'],
      'Seed',
      'a whole number from 0 to 9007199254740991',
    ],
    [['model', 'maxDigestDays'], ['0', '250'], ['-1', '251'], 'Longest digestion', 'a whole number from 0 to 250'],
    [['model', 'encounterSlope'], ['0'], ['-0.1'], 'Encounter slope', 'a number of at least 0'],
  ])('%j', (path, inside, outside, label, allowed) => {
    for (const value of inside) expect(errorsAfter([path, value])).toEqual([]);
    for (const value of outside) {
      expect(problemsAfter([path, value])).toMatchObject([
        { severity: 'error', path, message: `${label} is ${value}, but must be ${allowed}.` },
      ]);
    }
  });

  test('numbers that 32-bit floats cannot hold', () => {
    expect(errorsAfter([soil('maxK'), '1e31'])).toEqual([
      'Capacity of the wettest cell is 1e+31, which is too large to compute with. The limit is 1e+30.',
    ]);
    expect(errorsAfter([aca1('maxVoracityT'), '1e-31'])).toEqual([
      'Appetite for a full walk is 1e-31, which is too close to 0 to compute with. The limit is 1e-30.',
    ]);
  });

  test.each(['20,000', '20.000', '1.000.000'])('%s is not taken for a whole number', (text) => {
    expect(errorsAfter([aca1('ecosystemSize'), text])).toEqual([
      expect.stringContaining('could mark thousands or decimals'),
    ]);
  });

  test('species and fungi', () => {
    const many = (count, make) => Array.from({ length: count }, (_, index) => make(`n${index}`));
    const none = [ANIMALS_PATH, []];
    expect(errorsAfter([ANIMALS_PATH, many(250, defaultSpecies)])).toEqual([]);
    expect(errorsAfter([ANIMALS_PATH, many(251, defaultSpecies)])).toEqual([
      'There are 251 animal species, and the limit is 250.',
    ]);
    expect(errorsAfter(none, [FUNGI_PATH, many(50, defaultFungus)])).toEqual([]);
    expect(errorsAfter(none, [FUNGI_PATH, many(51, defaultFungus)])).toEqual([
      'There are 51 fungi, and the limit is 50.',
    ]);
  });

  test('worlds that the engine cannot hold, whatever the memory', () => {
    const sized = (width, length, depth) => [soil('dimensions'), { width, length, depth, cellSize: '1' }];
    const wet = [MOISTURE_PATH, [defaultPatch('moisture', 'homogeneous')]];
    expect(errorsAfter(sized('2046', '2046', '62'))).toEqual([]);
    expect(errorsAfter(sized('2046', '2046', '63'))).toEqual([
      'A world of 2046 × 2046 × 63 cells is too large: with its walls it has 272629760 cells, and the limit is 268435456. Make it smaller.',
    ]);
    expect(errorsAfter(sized('1024', '1024', '64'), wet)).toEqual([]);
    expect(errorsAfter(sized('1024', '1024', '65'), wet)).toEqual([
      expect.stringContaining('the limit for 4 species is 67108864'),
    ]);
  });

  test('memory counts only the cells that can be moist', () => {
    const check = (...edits) => messages(checkDocument(edited(...edits), { availableBytes: 2e9 }).problems);
    const huge = [soil('dimensions'), { width: '1000', length: '1000', depth: '50', cellSize: '1' }];
    expect(check(huge)).toEqual([]);
    expect(check(huge, [MOISTURE_PATH, [defaultPatch('moisture', 'homogeneous')]])).toEqual([
      'A world of 1000 × 1000 × 50 cells needs about 4.68 GB of memory to start, and 2 GB is available. Make it smaller.',
    ]);
    expect(check([[...ANIMALS_PATH, 0, 'ecosystemSize'], '1e7'])[0]).toMatch(/^10000000 founders need about 2.6 GB/);
  });
});

test.each([
  [
    soil('minK'),
    '0.2',
    '"Capacity of a barely moist cell" is 0.2, but must not be above "Capacity of the wettest cell" (maxK), which is 0.1.',
  ],
  [fungus('minHR'), '90', '"Lowest humidity" is 90, but must be below "Highest humidity" (maxHR), which is 90.'],
  [
    aca1('minRandomForPredation'),
    '0.7',
    '"Kill window, from" is 0.7, but must not be above "Kill window, to" (maxRandomForPredation), which is 0.617.',
  ],
  [
    aca1('minTraitsRanges', 'pheno'),
    '12',
    '"Time to hatch, range from" is 12, but must not be above "Time to hatch, range to" (maxTraitsRanges.pheno), which is 11.',
  ],
  [
    aca1('maxTraitsRanges', 'assim'),
    '1.1',
    'The range of "Assimilation efficiency" reaches 1.1, above its upper limit of 1 (maxTraitLimits).',
  ],
  [
    aca1('minTraitsRanges', 'assim'),
    '0.05',
    'The range of "Assimilation efficiency" reaches 0.05, below its lower limit of 0.1 (minTraitLimits).',
  ],
  [
    aca1('edibleAnimalSpecies', 1),
    'emc1',
    'The diet names "emc1", which is not an animal species of this study. Did you mean "enc1"?',
  ],
  [
    aca1('edibleAnimalSpecies', 1),
    'Fungus_X',
    'The diet names "Fungus_X", which is a fungus. It belongs in edibleFungusSpecies.',
  ],
  [
    aca1('huntingMode'),
    'active_hnting',
    'Hunting mode is "active_hnting", but must be active_hunting, sit_and_wait or does_not_hunt. Did you mean "active_hunting"?',
  ],
  [
    fungus('patches', 0, 'type'),
    'cube',
    'Shape is "cube", but must be sphere, box, gaussian, randomGaussian or homogeneous.',
  ],
  [aca1('restrict'), ' ', 'Genetic variability restriction is empty, but must be a number from 0 to 1.'],
  [['simulation', 'saveIntermidiateVolumes'], 'maybe', 'Save 3D snapshots is "maybe", but must be true or false.'],
])('%j = %j is one error, at that field', (path, value, message) => {
  expect(problemsAfter([path, value])).toMatchObject([{ severity: 'error', path, message }]);
});

test('a world in which nothing lives is valid, with a warning', () => {
  const { study, problems } = checkDocument(defaultDocument());
  expect(study).toBeDefined();
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('Nothing lives') }]);
});

describe('names', () => {
  const named = (name) => errorsAfter([[...ANIMALS_PATH, 4], defaultSpecies(name)]);

  test.each(['__proto__', 'constructor', 'Ácaro rojo (2)', '<b>&', 'a/b', '跳虫', "O'Brien's mite", '2a'])(
    '%s is a name',
    (name) => {
      expect(named(name)).toEqual([]);
    },
  );

  test.each([
    ['NA', /missing value/],
    ['007', /cheddar refuses the name "007"/],
    ['1.10', /as a number/],
    ['1e5', /as a number/],
    ['T', /true or false/],
    ['Folsomia cÃ¡ndida', /garbled/],
    ['\ufffdcaro', /garbled/],
  ])('%j is allowed, with a warning', (name, message) => {
    expect(named(name)).toEqual([]);
    expect(messages(problemsAfter([[...ANIMALS_PATH, 4], defaultSpecies(name)]))).toContainEqual(
      expect.stringMatching(message),
    );
  });

  test.each([
    ['a\tb', /has a tab/],
    ['a\nb', /line break/],
    ['a"b', /has a quote/],
    ["'a", /starts with an apostrophe/],
    ['=1+1', /starts with =/],
    [' @x', /starts with @/],
    ['x'.repeat(81), /longer than 80/],
    ['', /is empty/],
    ['aca1', /"aca1" is repeated: species 2 has it/],
    ['ACA1', /differs only in letter case from "aca1"/],
    ['Fungus_X', /"Fungus_X" is repeated: species 5 has it/],
  ])('%j is refused', (name, message) => {
    expect(named(name)).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    ['outputDirectory', '/tmp/run', /absolute/],
    ['outputDirectory', 'C:\\runs', /absolute/],
    ['outputDirectory', 'c:runs', /absolute/],
    ['outputDirectory', '\\\\server\\runs', /absolute/],
    ['outputDirectory', 'a/../../b', /out of the project/],
    ['outputDirectory', 'a\\..\\..\\b', /out of the project/],
    ['outputDirectory', './', /project itself/],
    ['outputDirectory', 'Experiments/a', /its own use/],
    ['outputDirectory', 'run_params', /its own use/],
    ['outputDirectory', 'a/.. /b', /ends in a dot or a space/],
    ['outputDirectory', 'a/NUL.txt', /Windows reserves/],
    ['outputDirectory', 'outputs\test', /write \/ between folders/],
    ['nodesMatrixFilename', '../nodes', /is a path/],
    ['nodesMatrixFilename', '..', /ends in a dot/],
    ['nodesMatrixFilename', 'nodes:stream', /character :/],
    ['nodesMatrixFilename', 'é'.repeat(101), /too long/],
    ['nodesMatrixFilename', 'PREDATIONONSPECIES', /also the name in nodesMatrixFilename/],
  ])('%s %j is refused', (key, value, message) => {
    expect(errorsAfter([['simulation', key], value])).toEqual([expect.stringMatching(message)]);
  });
});

describe('warnings let the run start', () => {
  test.each([
    [aca1('restric'), '1', 'The key "restric" is unknown here, and has no effect. Did you mean "restrict"?'],
    [aca1('edibleAnimalSpecies'), [], '"aca1" has nothing to eat, and will starve.'],
    [[...ANIMALS_PATH, 2, 'edibleAnimalSpecies'], ['enc1'], '"col1" does not hunt, so its list of prey is ignored.'],
    [fungus('minHR'), '87.5', 'No cell has a humidity between 87.5 and 90%, so "Fungus_X" cannot grow.'],
    [
      fungus('patches', 0, 'xPos'),
      '34.1',
      'The patch of radius 5 at (34.1, 15, 5) is outside the world (x 0 to 29, y 0 to 29, z 0 to 9): it covers no cell.',
    ],
    [aca1('ecosystemSize'), '5', 'ecosystemSize is 5 here but 3000 in the first species, whose value counts.'],
    [
      ['simulation', 'maxPopulation'],
      '2999',
      'The 3000 founders already exceed the population limit of 2999, so the run will stop at once.',
    ],
  ])('%j = %j', (path, value, message) => {
    const { study, problems } = checkDocument(edited([path, value]));
    expect(problems).toMatchObject([{ severity: 'warning', message }]);
    expect(study.founders).toBe(3000);
    expect(study.species[2].prey).toEqual([]);
  });

  test('a humidity window is matched against cells, not against patch values', () => {
    const sphere = (radius, value) => ({ ...defaultPatch('moisture', 'sphere'), radius, value });
    const gaussian = (sigma) => ({ ...defaultPatch('moisture', 'gaussian'), amplitude: '100', sigma });
    const grows = (...patches) => problemsAfter([MOISTURE_PATH, patches]).length === 0;
    expect(grows(sphere('5', '87'), sphere('3', '95'))).toBe(true);
    expect(grows(sphere('3', '87'), sphere('5', '95'))).toBe(false);
    // One cell from the centre, these give 88.2 and 60.7.
    expect(grows(gaussian('2'))).toBe(true);
    expect(grows(gaussian('1'))).toBe(false);
  });
});

test('the defaults make a valid study', () => {
  const life = { animals: [defaultSpecies('a')], fungi: [defaultFungus('f')] };
  expect(checkDocument(withValue(defaultDocument(), ['world', 'life'], life)).study.species).toHaveLength(1);
});

test('only a frozen species is remembered', () => {
  const species = structuredClone(DOCUMENT.world.life.animals[0]);
  checkSpecies(species);
  species.restrict = '0.5';
  expect(checkSpecies(species).species.restrict).toBe(0.5);
  frozen(species);
  expect(checkSpecies(species)).toBe(checkSpecies(species));
});
