import { expect, test } from 'vitest';
import { gapOf, pointsOf, scaleOf } from '../../../src/analysis/fitting/points.ts';
import { simulatedAt, simulatedSeries, surfaceOf } from '../../../src/analysis/fitting/simulated-counts.ts';

const row = (count, more = {}) => ({
  ...{ treatment: 'a', replicate: '', day: 7, species: 'mite', stage: 'animals', count },
  ...more,
});

test.each([
  ['one large count', [99], 0.3],
  ['one small count', [3], 0.5],
  ['one zero', [0], 1],
  ['large counts that agree', [999, 999], 0.1],
  ['small counts that agree', [3, 3, 3, 3], 0.25],
  ['counts that differ', [49, 149], 0.5],
])('the scale of %s', (_, counts, scale) => expect(scaleOf(counts)).toBeCloseTo(scale, 12));

test('a point is one treatment, day, species and stage, and a missing count is no zero', () => {
  const points = pointsOf([
    row(10),
    row(1, { treatment: 'b' }),
    row(null),
    row(20),
    row(2, { stage: 'eggs' }),
    row(3, { species: 'worm' }),
    row(4, { day: 0 }),
    row(null, { day: 9 }),
  ]);
  expect(points.map(({ observed }) => observed)).toEqual([4, 15, 2, 3, 1]);
  expect(points[1].counts).toEqual([10, 20]);
});

test('rows of different areas are scaled to their mean area', () => {
  const [point] = pointsOf([row(10, { area: 10 }), row(60, { area: 30 }), row(null, { area: 500 })]);
  expect(point).toMatchObject({ area: 20, counts: [20, 40], observed: 30 });
  const mixed = [row(10, { area: 100 }), row(30)];
  expect(pointsOf(mixed, () => 300)[0]).toMatchObject({ area: 200, counts: [20, 20] });
  expect(() => pointsOf(mixed)).toThrow('cellMillimetres');
});

test('a gap is the difference of the logarithms, in scales', () => {
  const point = { observed: 9, scale: 0.5 };
  expect(gapOf(point, 9)).toBe(0);
  expect(gapOf(point, 99)).toBeCloseTo(2 * Math.LN10, 12);
  expect(gapOf(point, 0)).toBeCloseTo(-2 * Math.LN10, 12);
  expect(gapOf(point, Infinity)).toBe(Infinity);
});

test('a run is counted in the same species, stage and area', () => {
  const run = {
    days: [0, 7],
    species: [
      { name: 'mite', eggs: [1, 2], juveniles: [10, 20], adults: [100, 200] },
      { name: 'worm', eggs: [0, 0], juveniles: [0, 4000], adults: [1000, 0] },
    ],
    surface: surfaceOf({ size: { width: 10, length: 40, depth: 3 }, cellMillimetres: 5 }),
    passedLimitOn: 9,
  };
  const at = (more) => simulatedAt(run, row(0, more));
  expect(['animals', 'adults', 'juveniles', 'eggs'].map((stage) => at({ stage }))).toEqual([220, 200, 20, 2]);
  expect(at({ area: 25 })).toBe(55);
  expect(simulatedSeries(run, row(0, { species: 'mite + worm' }))).toEqual([1110, 4220]);
  expect([at({ day: 8 }), at({ day: 9 })]).toEqual([undefined, Infinity]);
  expect(() => at({ species: 'mole' })).toThrow('no species "mole"');
  expect(() => simulatedAt({ ...run, surface: undefined }, row(0, { area: 1 }))).toThrow('cellMillimetres');
});
