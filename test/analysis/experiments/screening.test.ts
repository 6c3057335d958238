import { expect, test } from 'vitest';
import { rankFactors, sensitivities } from '../../../src/analysis/experiments/screening.ts';
import { measured, sampledOutline } from './made-up.ts';

const screening = (trajectories, replicates = 1) =>
  sampledOutline({ kind: 'screening', trajectories, replicates }, 3, { min: -Math.PI, max: Math.PI });
const ishigami = ([x, y, z]) => Math.sin(x) + 7 * Math.sin(y) ** 2 + 0.1 * z ** 4 * Math.sin(x);

test('a screening of Ishigami’s function finds its μ*', () => {
  const outline = screening(1500);
  const found = sensitivities(outline, measured(outline, ishigami));
  [7.704, 7.875, 6.249].forEach((right, factor) => expect(found[factor].muStar / right).toBeCloseTo(1, 1));
});

test('μ has the sign of a straight effect, for the whole range', () => {
  const outline = screening(4);
  const [first] = sensitivities(
    outline,
    measured(outline, ([x]) => -x),
  );
  expect([first.muStar, first.mu, first.sigma]).toEqual(
    [2 * Math.PI, -2 * Math.PI, 0].map((right) => expect.closeTo(right)),
  );
});

test('replicates repeat their trajectory, and do not narrow its interval', () => {
  const [once, often] = [screening(6), screening(6, 4)].map(
    (outline) => sensitivities(outline, measured(outline, ishigami))[0],
  );
  expect(often).toMatchObject({
    steps: 24,
    trajectories: 6,
    interval: once.interval.map((end) => expect.closeTo(end)),
  });
});

test('a failed run drops only the steps beside it', () => {
  const outline = screening(3);
  const failedSteps = (run) => rankFactors(outline, measured(outline, ishigami), new Set([run])).failedSteps;
  expect([1, 2, 4, 5].map(failedSteps)).toEqual([1, 2, 1, 1]);
});

test('effects of opposite sign in two replicates cancel in μ, and not in μ*', () => {
  const outline = screening(4, 2);
  const [{ muStar, mu }] = sensitivities(
    outline,
    measured(outline, ([x], replicate) => (replicate ? x : -x)),
  );
  expect([muStar, mu]).toEqual([expect.closeTo(2 * Math.PI), expect.closeTo(0)]);
});

test('the floor of noise is the upper end of the noise factor’s interval', () => {
  const outline = screening(6);
  const rank = () => rankFactors(outline, measured(outline, ishigami), new Set());
  expect(rank().noiseFloor).toBeNull();
  outline.factors[0].parameter = 'noise';
  const { factors, noiseFloor } = rank();
  expect(noiseFloor).toBe(factors[0].interval[1]);
  expect(noiseFloor).toBeGreaterThan(factors[0].muStar);
});
