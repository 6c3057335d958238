import { expect, test } from 'vitest';
import { effectChart } from '../../../src/renderer/experiments/plots/effect-chart.ts';
import { effectsWith, factorial, UNBOUNDED } from '../../analysis/experiments/made-up.ts';

// Two replicates, of which run 8 is not done.
const VALUES = { '20,0': [1, 3], '20,1': [10, 10], '10,0': [5, 9], '10,1': [20] };
const chartOf = (split) =>
  effectChart(
    effectsWith(
      factorial(
        [
          [20, 10],
          [0, 1],
        ],
        2,
      ),
      (levels, replicate) => VALUES[levels][replicate],
      { split, scale: UNBOUNDED },
    ),
  );

test('each line has the means of its own runs, and each point leads to its run', () => {
  const { spec, runs } = chartOf(1);
  expect(spec.series.slice(0, 2)).toMatchObject([
    { label: '0', x: [10, 20], y: [7, 2], high: [expect.closeTo(7 + 2 * 12.7062, 3), expect.closeTo(2 + 12.7062, 3)] },
    { label: '1', x: [10, 20], y: [20, 10], low: [null, null] },
  ]);
  const points = runs.flatMap((some, series) =>
    some.map((run, point) => [run, spec.series[series].x[point], spec.series[series].y[point]]),
  );
  expect(points.sort()).toEqual([
    [1, 20, 1],
    [2, 20, 10],
    [3, 10, 5],
    [4, 10, 20],
    [5, 20, 3],
    [6, 20, 10],
    [7, 10, 9],
  ]);
});

test('levels that double are spaced evenly, but not for a functional response, which would then look S-shaped', () => {
  const placesFor = (id) =>
    effectChart(effectsWith(factorial([[25, 50, 100, 800]], 1), ([prey]) => prey, { id })).spec.series[0].x;
  expect(placesFor('amount')).toEqual([0, 1, 2, 3]);
  expect(placesFor('kill rate')).toEqual([25, 50, 100, 800]);
});
