import { expect, test } from 'vitest';
import {
  comparePoints,
  comparisonSentences,
  comparisonTable,
  simulatedCourse,
} from '../../../src/analysis/counts/comparison.ts';
import { pointsOf } from '../../../src/analysis/fitting/points.ts';

const count = (number, more = {}) => ({
  treatment: 'a',
  replicate: '',
  day: 9,
  species: 'mite',
  stage: 'animals',
  count: number,
  ...more,
});
/** On day 9 it has this many living animals, and 1,000 eggs. */
const run = (living, more = {}) => ({
  days: [0, 9],
  surface: 100,
  species: [{ name: 'mite', eggs: [0, 1000], juveniles: [0, living / 2], adults: [5, living / 2] }],
  ...more,
});
const compare = (counts, runs) => comparePoints(pointsOf(counts), new Map(Object.entries(runs)));

test.each([
  [
    [count(5, { day: 0 }), count(8), count(12), count(null)],
    [run(20), run(26)],
    'The simulation has 2.3 times as many animals as you counted on day 9.',
  ],
  [[count(2, { area: 10 })], [run(20)], 'The simulation has about as many animals as you counted on day 9.'],
  [[count(4000, { stage: 'eggs' })], [run(20)], 'The simulation has 0.25 times as many eggs as you counted on day 9.'],
  [[count(0)], [run(20)], 'You counted no animals on day 9, but the simulation has 20.'],
  [[count(3)], [run(0)], 'The simulation has no animals on day 9, but you counted 3.'],
  [[count(0)], [run(0)], 'You counted no animals on day 9, and the simulation has none.'],
  [
    [count(3)],
    [run(4), run(0, { days: [0], passedLimitOn: 4 })],
    'A run passed the population limit by day 9, so it cannot be compared.',
  ],
])('sentence %#', (counts, runs, sentence) => {
  expect(comparisonSentences(compare(counts, { a: runs }))).toMatchObject([{ sentence }]);
});

test('errors that cancel over the treatments are still named', () => {
  const points = compare([count(10), count(40, { treatment: 'b' })], { a: [run(40)], b: [run(10)] });
  expect(comparisonSentences(points)[0].sentence).toMatch(
    /over 2 treatments together\. The ratio ranges from 0.25 in “b” to 4 in “a”\.$/,
  );
});

test('a treatment with no ratio is named', () => {
  const points = compare([count(10), count(0, { treatment: 'b' })], { a: [run(4)], b: [run(6)] });
  expect(comparisonSentences(points)[0].sentence).toContain(
    'In 1 treatment you counted none, but the simulation has some.',
  );
});

test('the table and the line hold the mean and the range of the runs, in the sampled area', () => {
  const runs = [run(20), run(60)];
  const points = compare([count(2, { area: 10 })], { a: runs });
  expect(comparisonTable(points)[1]).toEqual(['a', 9, 'mite', 'animals', 10, 1, 2, null, null, 4, 2, 6]);
  expect(simulatedCourse(runs, points[0]).spreads[1]).toEqual({ mean: 4, lowest: 2, highest: 6 });
});
