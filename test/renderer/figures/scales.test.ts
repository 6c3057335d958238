import { expect, test } from 'vitest';
import { reach } from '../../../src/renderer/figures/charts/chart-config.ts';
import { divergingScale, logScale, rootScale } from '../../../src/renderer/figures/color-scales.ts';

test('an axis does not magnify the rounding of a trait that cannot vary', () => {
  const { suggestedMin, suggestedMax } = reach({ label: '' }, [0.02, Math.fround(0.02), null], 1);
  expect([suggestedMin, suggestedMax]).toEqual([expect.closeTo(0.019, 6), expect.closeTo(0.021, 6)]);
});

test.each([
  ['log', logScale(3, 97_000), [1, 10, 100, 1000, 10_000]],
  ['root', rootScale(290), [0, 20, 100, 200]],
  ['diverging', divergingScale(2.4), [-2, -1, 0, 1, 2]],
])('the key of a %s colour scale is marked along its length', (_, scale, values) => {
  expect(scale.ticks.map(({ value }) => value)).toEqual(values);
});
