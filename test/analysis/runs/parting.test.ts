import { expect, test } from 'vitest';
import { extinctionWithin } from '../../../src/analysis/losses/presence.ts';
import { describeChange, partingDay, rankChanges } from '../../../src/analysis/runs/parting.ts';
import { studyWith } from '../../engine/worlds.ts';

const DROUGHT = { type: 'drought', wetness: 0.5, day: 80 };
const HEAT = { type: 'heat', degrees: 5, day: 20 };
const run = (events, simulation = {}, model = {}) =>
  studyWith({ model, simulation: { seed: 1, events, ...simulation } });

test.each([
  ['an added event', run([HEAT]), run([HEAT, DROUGHT], { runDays: 999 }), 80],
  ['a milder event', run([DROUGHT, HEAT]), run([HEAT, { ...DROUGHT, wetness: 0.75 }]), 80],
  ['an event that one run has twice', run([HEAT]), run([HEAT, HEAT]), 20],
  ['an event that does nothing, and then a drought', run([]), run([{ ...HEAT, degrees: 0 }, DROUGHT]), 80],
  ['a renamed event', run([HEAT]), run([{ ...HEAT, name: 'Hot' }]), undefined],
  ['another seed', run([]), run([DROUGHT], { seed: 2 }), undefined],
  ['another parameter', run([]), run([DROUGHT], {}, { fearFloor: 0.5 }), undefined],
])('the day on which runs part, with %s', (_, first, second, day) => {
  expect([partingDay(first, second), partingDay(second, first)]).toEqual([day, day]);
});

const change = (name, a, b, lostInA = null, lostInB = null) => ({
  name,
  outcomes: [
    { mean: a, lostOn: lostInA },
    { mean: b, lostOn: lostInB },
  ],
});

test('identical runs have no changes', () => {
  expect(rankChanges([change('mite', 40, 40, 9, 9), change('worm', 0, 0)])).toEqual([]);
});

test('a change is B minus A, as a share of A, and a loss in one run comes first', () => {
  const changes = [
    change('worm', 100, 300),
    change('mite', 200, 150, null, 847),
    change('ant', 0, 4),
    change('fly', 1000, 996),
  ];
  expect(rankChanges(changes).map(describeChange)).toEqual([
    'mite −25% (lost on day 847 in B)',
    'ant 4 in place of 0',
    'worm +200%',
    'fly −0.4%',
  ]);
});

test('a species counts as lost only within the days compared, and if it stayed away', () => {
  const stays = [
    { from: 0, until: 10 },
    { from: 20, until: 30 },
  ];
  const windows = [
    [1, 9],
    [1, 10],
    [1, 25],
    [1, 40],
    [31, 40],
  ];
  expect(windows.map((days) => extinctionWithin({ stays }, ...days))).toEqual([null, 10, null, 30, null]);
});
