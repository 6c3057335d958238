import { expect, test } from 'vitest';
import { reasonsFor, usualPeriod } from '../../../src/analysis/losses/causes.ts';
import { findDecline, lastHigh } from '../../../src/analysis/losses/decline.ts';
import { postMortem } from '../../../src/analysis/losses/post-mortem.ts';
import { suspectEvents } from '../../../src/analysis/losses/suspects.ts';
import { changed, SPRINGTAIL, studyWith } from '../../engine/worlds.ts';

/** Each part is a number of days, and what the population is multiplied by on each of them. */
function declineOf(start, ...parts) {
  const populations = [start];
  for (const [days, factor] of parts)
    for (let day = 0; day < days; day++) populations.push(populations.at(-1) * factor);
  return findDecline([...populations.keys()], populations.map(Math.round));
}

test('a steady or a halved population has no decline', () => {
  expect(declineOf(500, [100, 1])).toBeUndefined();
  expect(declineOf(500, [50, 1], [1, 0.5], [50, 1])).toBeUndefined();
});

test('a decline begins at the last high, not at an earlier boom or a last small rise', () => {
  expect(lastHigh([10, 900, 100, 200, 100, 210, 200, 90, 5, 1, 4, 0])).toBe(6);
});

test('the main fall leaves out a slow decline before it and the survivors after it, but an even fall is whole', () => {
  expect(declineOf(10_000, [100, 0.99], [20, 0.8], [300, 0.999])).toMatchObject({
    from: 100,
    before: 3660,
    mainFallEnd: 120,
    to: 420,
  });
  expect(declineOf(10_000, [30, 1], [40, 0.8])).toMatchObject({ from: 30, before: 10_000, to: 70, left: 1 });
  expect(declineOf(100_000, [10, 0.85], [40, 0.8]).from).toBe(0);
});

test('what is usual comes from up to a year before the decline, but not from before the species arrived', () => {
  expect([usualPeriod({ from: 500 }, 0), usualPeriod({ from: 500 }, 450), usualPeriod({ from: 500 }, 498)]).toEqual([
    { from: 135, to: 500 },
    { from: 450, to: 500 },
    null,
  ]);
});

const NONE = {
  predated: 0,
  starved: 0,
  senesced: 0,
  heat: 0,
  drying: 0,
  crowding: 0,
  removal: 0,
  unhatched: 0,
  background: 0,
};
const period = (animalDays, eggDays, births, deaths) => ({
  animalDays,
  eggDays,
  births,
  food: 1,
  deaths: { ...NONE, ...deaths },
});
const USUAL = period(100_000, 50_000, 9000, { crowding: 6000, predated: 2000, unhatched: 1000 });
const lossWith = (during) => ({
  ...{ node: 0, from: 100, before: 1000, mainFallEnd: 120, to: 200, left: 0 },
  ...{ during, usual: USUAL, eaters: [{ node: 2, kills: 1 }], foods: [1] },
});

test('deaths are compared with those expected of the same animals and eggs at the usual rates', () => {
  const during = period(20_000, 1000, 400, { crowding: 5000, predated: 900, drying: 700, unhatched: 420 });
  expect(reasonsFor(lossWith(during))).toEqual([
    { cause: 'drying', counted: 700, expected: 0 },
    { cause: 'predated', counted: 900, expected: 400 },
    { cause: 'unhatched', counted: 420, expected: 20 },
    { cause: 'fewEggs', counted: 400, expected: 1800 },
  ]);
});

test.each([
  ['heat', 20],
  ['drying', 20],
  ['removal', 20],
  ['unhatched', 40],
  ['predated', 10],
  ['starved', 10],
  ['senesced', 10],
  ['background', 10],
])('the usual deaths by %s count only the eggs and animals that can die of it', (cause, expected) => {
  const usual = period(2000, 1000, 0, { [cause]: 100 });
  expect(reasonsFor({ ...lossWith(period(200, 400, 0, { [cause]: 900 })), usual })).toEqual([
    { cause, counted: 900, expected },
  ]);
});

test('where every rate is as usual, the common causes are given with their usual numbers', () => {
  expect(reasonsFor(lossWith(period(10_000, 5000, 900, { crowding: 600, predated: 200, unhatched: 100 })))).toEqual([
    { cause: 'crowding', counted: 600, expected: 600 },
    { cause: 'predated', counted: 200, expected: 200 },
  ]);
});

const DROUGHT = { type: 'drought', wetness: 0.5 };
test.each([
  ['a drought in the fall', 'starved', { ...DROUGHT, day: 95, untilDay: 130 }, true],
  ['a drought that has just ended', 'fewEggs', { ...DROUGHT, day: 60, untilDay: 90 }, true],
  ['the removal of its prey', 'starved', { type: 'remove', species: 1, share: 1, day: 99 }, true],
  ['the arrival of its predator', 'predated', { type: 'introduce', species: 2, count: 9, day: 101 }, true],
  ['a drought that changes nothing', 'starved', { ...DROUGHT, wetness: 1, day: 101 }, false],
  ['a drought long before', 'starved', { ...DROUGHT, day: 20, untilDay: 60 }, false],
  ['a drought after the main fall', 'starved', { ...DROUGHT, day: 150 }, false],
  ['a drought whose days miss the fall', 'drying', { ...DROUGHT, day: 10, untilDay: 900, everyDays: 365 }, false],
  ['a drought, for deaths by heat', 'heat', { ...DROUGHT, day: 101 }, false],
  ['a cold snap, for deaths by heat', 'heat', { type: 'heat', degrees: -5, day: 101 }, false],
  ['the removal of an unrelated species', 'starved', { type: 'remove', species: 3, share: 1, day: 101 }, false],
])('whether to name %s', (_, cause, event, isNamed) => {
  const events = [{ untilDay: event.day, everyDays: 1, ...event }];
  expect(suspectEvents(lossWith(), [{ cause }], events)).toEqual(isNamed ? [0] : []);
});

test('hunger above the best temperature gets advice on temperature, and not on food', () => {
  const study = studyWith({
    animals: [changed(SPRINGTAIL, { heatOptimum: 21, heatLimit: 32 })],
    climate: { warming: 12 },
  });
  const nodes = [
    { name: 'col1', kind: 'grazer' },
    { name: 'mould', kind: 'fungus' },
  ];
  const { sentences, advice } = postMortem(lossWith(period(1000, 0, 90, { starved: 990 })), { nodes, study });
  expect(sentences.slice(-2)).toEqual([
    'Its food (mould) averaged 100% of the usual biomass.',
    'The soil averaged 30 °C, above its best temperature of 21 °C.',
  ]);
  expect(advice.map(({ path }) => path)).toEqual([['heatOptimum']]);
});
