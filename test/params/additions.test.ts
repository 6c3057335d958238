import { expect, test } from 'vitest';
import {
  ANIMALS_PATH,
  biologyOf,
  checkDocument,
  CLIMATE_PATH,
  describeProblem,
  EVENTS_PATH,
  MOISTURE_PATH,
  OBSTACLES_PATH,
  readRunParams,
  withValue,
  writeRunParams,
} from '../../src/params/index.ts';
import { readAsEarlierFormat } from '../../src/params/earlier-formats.ts';
import { aca1, DOCUMENT, edited, problemsAfter, STUDY } from './examples.ts';

const box = (xPos, width, rest = {}) => ({
  type: 'box',
  xPos,
  yPos: '0',
  zPos: '0',
  width,
  length: '30',
  depth: '10',
  ...rest,
});
const climate = (key, value) => [[...CLIMATE_PATH, key], value];
const event = (values) => [EVENTS_PATH, [{ day: '5', ...values }]];
const errorsAfter = (...edits) =>
  problemsAfter(...edits)
    .filter(({ severity }) => severity === 'error')
    .map(describeProblem);

/** The example has its chemostat on. */
const MASKED = [
  expect.objectContaining({ severity: 'warning', path: ['world', 'soil', 'increaseForChemostatEffect'] }),
];

const ADDITIONS = [
  climate('temperatures', ['3', '4.5']),
  climate('wetness', ['1', '0']),
  climate('seasonalAmplitude', '7'),
  climate('warmPatches', [{ type: 'homogeneous', value: '-2' }]),
  event({ type: 'heat', degrees: '4' }),
  [OBSTACLES_PATH, [box('0', '1')]],
  [[...MOISTURE_PATH, 1], box('0', '3', { value: '70' })],
  [aca1('lifespan'), '100'],
  [aca1('reproduction'), 'clonal'],
  [aca1('genetics', 'heredity'), 'false'],
];

test.each(ADDITIONS)('a study with %j is saved as format 2, and read with or without that mark', (path, value) => {
  const document = edited([path, value]);
  const saved = JSON.parse(writeRunParams(document));
  expect(Object.entries(saved)[0]).toEqual(['formatVersion', '2']);
  const problems = ['temperatures', 'wetness', 'seasonalAmplitude', 'events'].includes(path.at(-1)) ? MASKED : [];
  for (const text of [saved, { ...saved, formatVersion: undefined }].map((file) => JSON.stringify(file)))
    expect(readRunParams(text)).toEqual({ document, study: checkDocument(document).study, problems });
  expect(checkDocument(document).study).not.toEqual(STUDY);
});

test.each(ADDITIONS.filter(([path]) => path.at(-2) !== 'patches'))(
  '0.1.0 ran a study without its %j',
  (path, value) => {
    const text = JSON.stringify(edited([path, value]));
    const { document, ignoredKeys } = readAsEarlierFormat(text, 1);
    expect(checkDocument(document).study).toEqual(STUDY);
    expect(ignoredKeys).toEqual([expect.stringContaining(path.at(-1))]);
    expect(readAsEarlierFormat(text, 2)).toBeUndefined();
  },
);

test.each([
  [aca1('eggCost'), '2'],
  [aca1('minTraitLimits', 'thermal_shift'), '-5'],
  [['world', 'soil', 'dimensions', 'cellMillimetres'], '10'],
  event({ type: 'introduce', species: 'aca1', count: '1', stage: '2' }),
  event({ type: 'feed', food: 'yeast', mg: '1' }),
])('a study with %j is saved as format 3, which 0.2.0 refuses', (path, value) => {
  const document = edited([aca1('refuge'), '1'], [path, value]);
  const saved = writeRunParams(document);
  expect(Object.entries(JSON.parse(saved))[0]).toEqual(['formatVersion', '3']);
  expect(readRunParams(saved).document).toEqual(document);
  expect(readAsEarlierFormat(saved, 2)).toBeUndefined();
});

test('a key that an earlier release ignored may have any spelling and any value', () => {
  const known = edited([aca1('refuge'), '1'], [aca1('colour'), 'red']);
  const text = writeRunParams(known).replace('"refuge"', '"EGGCOST": [{}],\n"egg_cost": "1,5", "refuge"');
  const earlier = readAsEarlierFormat(text, 2);
  expect(earlier).toMatchObject({ document: known, ignoredKeys: ['eggCost'] });
  expect(JSON.parse(earlier.text)).toEqual(JSON.parse(text));
});

test('the mark goes with the last addition', () => {
  const { document } = readRunParams(writeRunParams(edited([aca1('refuge'), '1'])));
  expect(writeRunParams(withValue(document, aca1('refuge'), ''))).toBe(writeRunParams(DOCUMENT));
  expect(writeRunParams(edited([EVENTS_PATH, []]))).not.toContain('formatVersion');
});

test('additions are read in any spelling, and their gaps are filled', () => {
  const file = JSON.parse(writeRunParams(DOCUMENT));
  file.world.Climate = { Temperatures: [1, '2,5', ' -3 '], startDate: '2020-02-29' };
  file.simulation.EVENTS = [{ Type: 'Remove', SPECIES: 'aca1', share: '0,5', day: 7 }];
  Object.assign(file.world.life.animals[1], { Reproduction: 'Two sexes', heatlimit: 30 });
  const { study, problems } = readRunParams(JSON.stringify(file));
  expect(problems).toEqual(MASKED);
  expect(study.climate).toMatchObject({ temperatures: [1, 2.5, -3], warmestDay: 200, warming: 0 });
  expect(study.events).toEqual([{ type: 'remove', species: 1, share: 0.5, day: 7, untilDay: 7, everyDays: 1 }]);
  expect(biologyOf(study.species[1], study.constants)).toMatchObject({
    ...{ reproduction: 'two_sexes', heatOptimum: 30, coldLimit: -Infinity, voracityCoefficient: 0.1 },
  });
});

test('the founders are those of each species, and the shared ones while any species shares them', () => {
  const own = (index, count) => [[...ANIMALS_PATH, index, 'founders'], count];
  expect(checkDocument(edited(own(1, '7'))).study.founders).toBe(STUDY.founders + 7);
  expect(checkDocument(edited(...[0, 1, 2, 3].map((index) => own(index, `${index}`)))).study.founders).toBe(6);
});

test.each([
  [
    [climate('temperatures', ['3', '60.1'])],
    /temperatures\[1\]: Temperature on day 2 is 60.1, but must be a number from -20 to 60/,
  ],
  [[climate('wetness', ['NA'])], /wetness\[0\]: Wetness on day 1 is "NA"/],
  [[climate('wetness', [])], /wetness: Daily wetness has no entry/],
  [[climate('wetness', Array(100_001).fill('1'))], /There are 100001 days in the list, and the limit is 100000/],
  [[climate('startDate', '2021-02-30')], /startDate: .*"2021-02-30"/],
  [[climate('warmPatches', [{ type: 'gaussian' }])], /warmPatches\[0\].type: .*sphere, box or homogeneous/],
  [[event({ type: 'heet' })], /events\[0\].type: .*Did you mean "heat"/],
  [[event({ type: 'heat', degrees: '1', day: '0' })], /events\[0\].day: /],
  [[event({ type: 'heat', degrees: '1', untilDay: '4' })], /events\[0\].day: .*must not be above "Last day"/],
  [[event({ type: 'heat', degrees: '1', everyDays: '1.5' })], /events\[0\].everyDays: /],
  [[event({ type: 'drought', wetness: '2.1' })], /events\[0\].wetness: /],
  [[event({ type: 'remove', species: 'aca', share: '1' })], /events\[0\].species: .*Did you mean "aca1"/],
  [[event({ type: 'introduce', species: 'aca1' })], /events\[0\].count: Animals brought is missing/],
  [[[EVENTS_PATH, Array(1001).fill({})]], /There are 1001 events, and the limit is 1000/],
  [[[OBSTACLES_PATH, [box('0', '17'), box('17', '13')]]], /obstacles: The obstacles fill the whole world/],
  [[[aca1('lifespan'), '0']], /lifespan \(aca1\): /],
  [[[aca1('desiccation'), '0.1']], /desiccation \(aca1\): .*dryBelow/],
  [
    [
      [aca1('coldLimit'), '30'],
      [aca1('heatLimit'), '30'],
    ],
    /coldLimit \(aca1\): .*must be below/,
  ],
  [
    [
      [aca1('heatOptimum'), '31'],
      [aca1('heatLimit'), '30'],
    ],
    /heatOptimum \(aca1\): .*must not be above/,
  ],
  [[[aca1('founders'), `${2 ** 25}`]], /animals\[1\].founders: There are \d+ founders in all/],
])('a bad value gets one message, at its place: %#', (edits, message) => {
  expect(errorsAfter(...edits)).toEqual([expect.stringMatching(message)]);
});

test('one open layer of cells is enough', () => {
  expect(problemsAfter([OBSTACLES_PATH, [box('0', '17'), box('17.5', '13')]])).toEqual([]);
});

test('arrivals that cannot fit in memory are refused beforehand', () => {
  const document = edited(event({ type: 'introduce', species: 'aca1', count: '10000000' }));
  expect(checkDocument(document, { availableBytes: 1e9 }).problems).toMatchObject([
    { path: [...EVENTS_PATH, 0, 'count'] },
  ]);
});
