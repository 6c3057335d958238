import { expect, test } from 'vitest';
import { exp, log, logistic, logisticExceeds, pow, quickExp, quickLog } from '../../src/engine/math/arithmetic.ts';
import { range, relativeError } from './worlds.ts';

const evenly = (from, to) => range(50_001).map((i) => from + ((to - from) * i) / 50_000);
const worst = (values, error) => values.reduce((most, x) => Math.max(most, error(x)), 0);

test('exp, log and pow agree with Math to the last few bits', () => {
  expect(worst(evenly(-700, 700), (x) => relativeError(exp(x), Math.exp(x)))).toBeLessThan(1e-15);
  expect(worst(evenly(-700, 700).map(Math.exp), (x) => relativeError(log(x), Math.log(x)))).toBeLessThan(2e-15);
  expect(worst(evenly(0.001, 1000), (x) => relativeError(pow(x, -0.75), x ** -0.75))).toBeLessThan(1e-14);
});

test('the quick ones are within 1e-8, inside their tables and beyond', () => {
  expect(worst(evenly(-40, 40), (x) => relativeError(quickExp(x), Math.exp(x)))).toBeLessThan(1e-8);
  expect(worst(evenly(-40, 40).map(Math.exp), (x) => Math.abs(quickLog(x) - Math.log(x)))).toBeLessThan(1e-8);
});

test('quickLog keeps its relative accuracy just under 1, where a hunter works out how many residents to skip', () => {
  const nearOne = evenly(-20, -0.01).map((power) => 1 - Math.exp(power));
  expect(worst(nearOne, (x) => relativeError(quickLog(x), Math.log(x)))).toBeLessThan(1e-7);
});

test('the values that must be exact are', () => {
  expect([exp(0), quickExp(0), log(1), quickLog(1), pow(0, 0), logistic(0)]).toEqual([1, 1, 0, 0, 1, 0.5]);
  expect([quickLog(0), quickLog(Infinity), quickLog(-1), quickExp(NaN)]).toEqual([-Infinity, Infinity, NaN, NaN]);
  expect([logisticExceeds(-1e9, 0), logisticExceeds(1e9, 1)]).toEqual([true, false]);
});
