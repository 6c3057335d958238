import { expect, test } from 'vitest';
import { chartTable } from '../../../../src/renderer/figures/charts/chart-spec.ts';
import { thinnedIndices } from '../../../../src/renderer/figures/charts/thinning.ts';

test('thinning a long line keeps its ends, a one-day peak, a one-day crash and a gap', () => {
  const values = Array.from({ length: 10_001 }, (_, day) => ({ 1234: 900, 4321: 1 })[day] ?? 50);
  values[7777] = null;
  const kept = thinnedIndices(values, 400);
  expect(kept).toEqual(expect.arrayContaining([0, 1234, 4321, 7777, 10_000]));
  expect(kept.length).toBeLessThan(810);
});

test("a chart's table has every point, with its interval and its category's name", () => {
  const spec = {
    x: {
      label: 'Mode',
      ticks: [
        { value: 0, label: 'ambush' },
        { value: 0.5, label: '0.5' },
      ],
    },
    y: { label: 'Species' },
    series: [{ label: 'Mean', x: [0, 0.5], y: [3, null], low: [2, null], high: [4, null] }],
  };
  expect(chartTable(spec)).toEqual([
    ['Series', 'Mode', 'Species', '95% interval, low', '95% interval, high'],
    ['Mean', 'ambush', 3, 2, 4],
    ['Mean', 0.5, null, null, null],
  ]);
});
