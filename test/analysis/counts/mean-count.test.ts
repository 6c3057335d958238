import { randomGamma, randomLcg, randomPoisson } from 'd3-random';
import { expect, test } from 'vitest';
import { meanCount } from '../../../src/analysis/counts/mean-count.ts';

test('the interval is Student’s, on the scale of the cube root', () => {
  // SE = 100/√3 and t = 4.3027, so the cube root's margin is 248.41/600 of itself.
  const { mean, low, high } = meanCount([100, 200, 300]);
  expect([mean, low, high]).toEqual([200, expect.closeTo(40.24, 1), expect.closeTo(565.45, 1)]);
});

test('equal counts and zeros still have the uncertainty of counting, and two counts have no interval', () => {
  expect(meanCount([4, 4, 4, 4])).toMatchObject({ low: expect.closeTo(2.34, 2), high: expect.closeTo(6.3, 2) });
  expect(meanCount([0, 0, 0])).toMatchObject({ mean: 0, low: 0, high: expect.closeTo(1.23, 2) });
  expect(meanCount([1, 3])).toEqual({ count: 2, mean: 2, low: null, high: null });
});

/** Negative binomial counts: a smaller k is more clumped, and Infinity is Poisson. */
test.each([
  [0.5, Infinity, 0.94],
  [200, Infinity, 0.94],
  [200, 5, 0.92],
  [3, 1, 0.92],
  [200, 1, 0.9],
  [200, 0.5, 0.86],
])('with a mean of %s and k = %s, at least %s of the intervals hold the mean', (mean, k, least) => {
  const source = randomLcg(0.3);
  const rate = k === Infinity ? () => mean : randomGamma.source(source)(k, mean / k);
  const poisson = randomPoisson.source(source);
  for (const replicates of [3, 5, 20]) {
    const intervals = Array.from({ length: 2000 }, () =>
      meanCount(Array.from({ length: replicates }, () => poisson(rate())())),
    );
    const coverage = intervals.filter(({ low, high }) => low <= mean && mean <= high).length / intervals.length;
    expect(coverage).toBeGreaterThan(least);
    if (replicates === 20) expect(coverage).toBeLessThan(0.98);
  }
});
