import { expect, test } from 'vitest';
import { zScores } from './agreement.ts';

const runs = (speeds, population = 500) =>
  speeds.map((speed) => ({
    ...{ animalDays: 9, births: 9, kills: 9, peak: 9, fungi: { f: 1 } },
    species: [{ name: 'a', population, meanTraits: { speed } }],
  }));

test('the measure that differs comes first, with Welch’s z', () => {
  const [worst, ...rest] = zScores(runs([1, 2, 3]), runs([5, 7, 9]));
  expect(worst).toEqual({ measure: 'a speed', engine: 2, baseline: 7, z: expect.closeTo(5 / Math.sqrt(5 / 3), 9) });
  expect(rest.map(({ z }) => z)).toEqual([0, 0, 0, 0, 0, 0]);
});

test('a measure that the engine lacks, or that is no number, is not passed over', () => {
  expect(() => zScores(runs([1, 2], 10), runs([1, 2]))).toThrow('never reports a speed');
  expect(() => zScores(runs([1, NaN]), runs([1, 2]))).toThrow('a speed is not a number');
});
