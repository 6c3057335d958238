import { expect, test } from 'vitest';
import { changeInFounderSds, meanInterval, studentCritical95 } from '../../../src/analysis/statistics/summaries.ts';

// From R: qt(0.975, degrees).
test.each([
  [1, 12.706205],
  [1.37, 6.885073],
  [2, 4.302653],
  [5, 2.570582],
  [7.5, 2.33304],
  [19, 2.093024],
  [1000, 1.962339],
  [99999, 1.959988],
])('the critical t at %f degrees of freedom is %f', (degrees, critical) => {
  expect(studentCritical95(degrees)).toBeCloseTo(critical, 6);
});

test('a mean has an interval from two values on', () => {
  expect(meanInterval([1, 2, 6])).toEqual({
    count: 3,
    mean: 3,
    low: expect.closeTo(-3.572411, 5),
    high: expect.closeTo(9.572411, 5),
  });
  expect(meanInterval([4])).toEqual({ count: 1, mean: 4, low: null, high: null });
  expect(meanInterval([]).mean).toBeNull();
});

test('trait change is undefined where the founders were alike', () => {
  expect(changeInFounderSds(10, 2, 7)).toBe(-1.5);
  expect(changeInFounderSds(0.3, 5e-17, 0.30000000000000004)).toBeNull();
  expect(changeInFounderSds(0, 0, 0)).toBeNull();
  expect(changeInFounderSds(1, null, 2)).toBeNull();
});
