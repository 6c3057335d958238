// The expected values are R's: t.test, prop.test and qt.
import { expect, test } from 'vitest';
import { difference, logResponseRatio, setbackOf, treatmentMean } from '../../../src/analysis/experiments/intervals.ts';
import { elementaryEffects, muStarInterval, sensitivityOf } from '../../../src/analysis/experiments/morris.ts';
import { makePlan } from '../../../src/workbench/experiments/design/plan.ts';
import { DOCUMENT } from '../../params/examples.ts';

const [treated, control] = [
  [12, 15, 9, 20, 14, 17],
  [10, 11, 9, 13, 10, 12],
];
const [ANY, COUNT, SHARE] = [
  { min: -Infinity, max: Infinity },
  { min: 0, max: Infinity },
  { min: 0, max: 1, isShare: true },
];
const near = (mean, low, high) => ({
  mean: expect.closeTo(mean, 6),
  low: expect.closeTo(low, 6),
  high: expect.closeTo(high, 6),
});

test('a difference has Welch’s interval, or that of the pairs', () => {
  expect(difference({ treated, control, isPaired: false }, ANY)).toEqual(near(3.66666667, -0.36855752, 7.70189085));
  expect(difference({ treated, control, isPaired: true }, ANY)).toEqual(near(3.66666667, 1.12480732, 6.20852602));
});

test('so has a log response ratio, and there is none without two positive means', () => {
  expect(logResponseRatio({ treated, control, isPaired: false }, COUNT)).toEqual(
    near(0.29152085, 0.00814447, 0.57489722),
  );
  expect(logResponseRatio({ treated, control, isPaired: true }, COUNT)).toEqual(
    near(0.29152085, 0.14935513, 0.43368657),
  );
  expect(logResponseRatio({ treated: [0, 0], control, isPaired: false }, COUNT).mean).toBeNull();
  expect(logResponseRatio({ treated, control, isPaired: false }, ANY).mean).toBeNull();
});

test('shares have Wilson’s interval, and their difference Newcombe’s', () => {
  const share = (hits, runs) => Array.from({ length: runs }, (_, run) => Number(run < hits));
  expect(treatmentMean(share(9, 10), SHARE)).toMatchObject(near(0.9, 0.59584997, 0.98212379));
  expect(difference({ treated: share(9, 10), control: share(3, 10), isPaired: false }, SHARE)).toEqual(
    near(0.6, 0.17052272, 0.80901797),
  );
});

test('no interval passes what is possible', () => {
  const species = { min: 0, max: 7 };
  expect(treatmentMean([7, 7, 3], species)).toMatchObject({ low: 0, high: 7 });
  expect(difference({ treated: [7, 3], control: [0, 1], isPaired: true }, species)).toMatchObject({ low: -7, high: 7 });
});

test('a setback is measured from the event on, and recovery from its end', () => {
  const steady = [100, 100, 100, 100, 100, 100, 100, 100];
  expect(setbackOf([10, 100, 95, 92, 25, 60, 91, 80], steady, 2, 3)).toEqual({ fall: 75, days: 3, hasRecovered: true });
  expect(setbackOf([100, 100, 50, 0, 0, 0, 0, 0], steady, 2, 3)).toEqual({ fall: 100, days: 4, hasRecovered: false });
  expect(setbackOf(steady, steady, 2, 3)).toEqual({ fall: 0, days: 0, hasRecovered: true });
});

test('a screening of Ishigami’s function finds its μ*, and a missing run drops only the steps beside it', () => {
  const factors = ['warming', 'warmingPerYear', 'warmestDay'].map((key) => ({
    parameter: `world.climate.${key}`,
    min: -Math.PI,
    max: Math.PI,
  }));
  const { treatments } = makePlan(DOCUMENT, {
    kind: 'screening',
    seed: 1,
    replicates: 1,
    trajectories: 4000,
    factors,
  }).plan;
  const points = treatments.map((values) => values.map((x) => (x + Math.PI) / (2 * Math.PI)));
  const responses = treatments.map(([x, y, z]) => Math.sin(x) + 7 * Math.sin(y) ** 2 + 0.1 * z ** 4 * Math.sin(x));
  const effects = elementaryEffects(points, responses);
  [7.704, 7.875, 6.249].forEach((right, factor) =>
    expect(sensitivityOf(effects[factor]).muStar / right).toBeCloseTo(1, 1),
  );
  expect(sensitivityOf(effects[1].slice(0, 3)).muStar).toBeCloseTo(7.875, 9);
  const [low, high] = muStarInterval(effects[0].slice(0, 400));
  // Its effects are of two sizes, 1.44 and 13.96, equally often.
  expect((high - low) / ((2 * 1.96 * 6.26) / 20)).toBeCloseTo(1, 0.7);

  const stepsWithout = (run) => elementaryEffects(points, responses.with(run, null)).flat().length;
  expect([0, 1, 3, 4].map((run) => 12_000 - stepsWithout(run))).toEqual([1, 2, 1, 1]);
});
