import { expect, test } from 'vitest';
import { shareInterval } from '../../../src/analysis/experiments/intervals.ts';
import { effectRows } from '../../../src/analysis/experiments/effect-table.ts';
import { effectChart } from '../../../src/renderer/experiments/plots/effect-chart.ts';
import { fineClasses, groupTreatments } from '../../../src/analysis/experiments/grouping.ts';

const outline = {
  treatments: 4,
  design: { factors: [{ values: [20, 10] }, { values: [0, 1] }] },
  factors: [
    { label: 'Heat', unit: '°C', values: [20, 20, 10, 10] },
    { label: 'Damp', unit: '', values: [0, 1, 0, 1] },
  ],
};
const what = { measure: { kind: 'alive' }, label: 'Alive', scale: { min: -Infinity, max: Infinity } };
// Two replicates, of which run 8 is not done.
const measured = { runs: [1, 2, 3, 4, 5, 6, 7], values: [1, 10, 5, 20, 3, 10, 9] };
const chartOf = (split, held = {}) =>
  effectChart(outline, 0, groupTreatments(outline, split, [0, split], held), what, measured);

test('each line has the means of its own runs, and each point leads to its run', () => {
  const { spec, runs } = chartOf(1);
  expect(spec.series.slice(0, 2)).toMatchObject([
    { label: '0', x: [10, 20], y: [7, 2], high: [expect.closeTo(7 + 2 * 12.7062, 3), expect.closeTo(2 + 12.7062, 3)] },
    { label: '1', x: [10, 20], y: [20, 10], low: [null, 10] },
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

test('a factor that is not shown is pooled or held, and says which', () => {
  expect(chartOf(-1).spec.series[0].y).toEqual([34 / 3, 6]);
  expect(chartOf(-1, { 1: 0 }).spec.series[0].y).toEqual([7, 2]);
  expect(groupTreatments(outline, -1, [0], {}).notes).toEqual(['Damp pooled']);
  expect(groupTreatments(outline, -1, [0], { 1: 0 }).notes).toEqual(['Damp 0']);
});

test('a sampled range is cut into stretches of equal numbers', () => {
  const values = Array.from({ length: 12 }, (_, index) => 12 - index);
  const classes = fineClasses({ design: { factors: [{ min: 0, max: 13 }] }, factors: [{ values }] }, 0);
  expect(classes).toHaveLength(6);
  expect(classes[0]).toEqual({ label: '1 to 2', value: 1.5, treatments: [11, 10] });
});

test('a share has Wilson’s interval', () => {
  // With no successes in n trials, the upper end is z² / (n + z²).
  expect(shareInterval(Array(10).fill(0))).toMatchObject({
    low: expect.closeTo(0, 9),
    high: expect.closeTo(3.841459 / 13.841459, 6),
  });
  // Each end p solves (share − p)² = z² p (1 − p) / n.
  const { low, high } = shareInterval([1, 1, 1, 0]);
  for (const p of [low, high]) expect((0.75 - p) ** 2).toBeCloseTo((3.841459 * p * (1 - p)) / 4, 6);
  expect(low).toBeLessThan(high);
});

test('paired treatments are compared within the replicates that have both, and pooled ones count once a replicate', () => {
  const paired = { ...outline, isPaired: true };
  const rowsOf = (split) => effectRows(paired, 0, groupTreatments(paired, split, [0, split], {}), what, measured, 0);
  expect(rowsOf(1).map(([, warm]) => warm.contrast)).toMatchObject([
    { pairs: 2, difference: { mean: -5 } },
    { pairs: 1, difference: { mean: -10, low: null } },
  ]);
  expect(rowsOf(-1)[0][1]).toMatchObject({
    runs: 4,
    summary: { count: 2, mean: 6 },
    contrast: { difference: { mean: -6.5 } },
  });
});
