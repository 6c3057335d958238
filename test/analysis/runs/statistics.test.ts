// Each statistic of a run, on a case where nothing happens and on one whose answer is known.
import { expect, test } from 'vitest';
import { addSeries, deathsByChance, meansPerDay, percentagesOf } from '../../../src/analysis/runs/daily-rates.ts';
import { fateOf } from '../../../src/analysis/runs/islands.ts';
import {
  binEdge,
  densitiesOf,
  founderScale,
  inFounderSds,
  runningTotals,
  spreadAround,
  withWiderBins,
} from '../../../src/analysis/runs/traits.ts';

test('a total is divided by the days of its own stretch, and a stretch without a total has 0', () => {
  expect(meansPerDay([], [5, 10], 1)).toEqual([0, 0]);
  expect(meansPerDay([10, 20, 9], [5, 10, 13], 1)).toEqual([2, 4, 3]);
  expect(meansPerDay([50], [110], 101)).toEqual([5]);
});

test('deaths by chance are those without a known cause', () => {
  expect([deathsByChance(0, [0, 0]), deathsByChance(10, [3, 4]), deathsByChance(0.3, [0.1, 0.2])]).toEqual([0, 3, 0]);
});

test('shares are of the sum, and there are none where the sum is 0', () => {
  const [first, second] = [
    [0, 3, 2],
    [0, 1, 0],
  ];
  expect(percentagesOf(first, addSeries([first, second], 3))).toEqual([null, 75, 100]);
});

test('an island is recolonised only after a loss', () => {
  expect(fateOf([0, 1, 2], [4, 4, 4])).toEqual({ losses: [], returns: [] });
  expect(fateOf([0, 10, 20, 30, 40, 50], [0, 2, 0, 0, 1, 0])).toEqual({ losses: [20, 50], returns: [40] });
});

test('founders that differ only by rounding give no scale, so their changes are not made huge', () => {
  expect([founderScale(0.3, 0), founderScale(0.3, 1e-12), founderScale(null, null)]).toEqual([null, null, null]);
  expect(inFounderSds(1e-9, founderScale(0.3, 1e-12))).toBe(1e-9);
  expect(inFounderSds(-0.5, founderScale(0.3, 0.25))).toBe(-2);
});

test('the parts of a change are added up over time', () => {
  expect(runningTotals(new Map(), [0, 8])).toEqual([0, 0]);
  expect(
    runningTotals(
      new Map([
        [8, 2],
        [24, -3],
      ]),
      [0, 8, 16, 24],
    ),
  ).toEqual([0, 2, 2, -1]);
});

test('the spread is one SD on each side of the mean', () => {
  expect(spreadAround([5, 5, 5, null], [0, 2, null, null])).toEqual({
    low: [5, 3, null, null],
    high: [5, 7, null, null],
  });
});

test('densities have an area of 1, also in wider bins', () => {
  expect(densitiesOf({ low: 0, high: 2, counts: [7, 7] })).toEqual([0.5, 0.5]);
  const wider = withWiderBins({ low: 1, high: 2, counts: [1, 2, 0, 1] }, 0.5);
  expect([wider.counts, densitiesOf(wider), binEdge(wider, 1)]).toEqual([[3, 1], [1.5, 0.5], 1.5]);
});
