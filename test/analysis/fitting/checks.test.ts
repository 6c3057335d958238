import { describe, expect, test } from 'vitest';
import { checksOf } from '../../../src/analysis/fitting/checks.ts';
import { guessAt, heldOutErrors } from '../../../src/analysis/fitting/held-out.ts';
import { predict } from '../../../src/analysis/fitting/predictions.ts';
import { range } from '../../engine/worlds.ts';
import { fitFormula, parameter, point } from './formula-fits.ts';

const growth = ([start, rate], { day }) => start * Math.exp(rate * (day - 10));
const [START, RATE] = [parameter('start', 10, 1000, { scale: 'log' }), parameter('rate', 0, 0.2)];
const pointsOfGrowth = (values) =>
  [0, 5, 10, 15, 20, 30].map((day) => point(growth(values, { day }), { day, heldOut: day === 30 }));
const POINTS = pointsOfGrowth([100, 0.1]);

const GOOD = fitFormula(growth, [START, RATE], POINTS, { generations: 20 });
const badNews = (findings) => checksOf(findings).filter(({ severity }) => severity !== 'note');
const kindsOf = (findings) => badNews(findings).map(({ kind }) => kind);
const found = (findings, kind) => checksOf(findings).filter((check) => check.kind === kind);

test('a true model with enough generations gets no warning', () => {
  expect(checksOf(GOOD).map(({ kind }) => kind)).toEqual(['reaches', 'beats-guess']);
  expect(GOOD.kept[GOOD.typicalSet].values).toEqual([expect.closeTo(100, -1), expect.closeTo(0.1, 2)]);
});

test('a fit that is not final has no checks', () => expect(checksOf({ ...GOOD, isFinal: false })).toEqual([]));

test('a parameter that cannot matter is one that the counts say little about', () => {
  const findings = fitFormula(growth, [START, RATE, parameter('idle', 0, 1)], POINTS);
  expect(found(findings, 'says-little')).toMatchObject([
    { parameters: [2], finding: expect.stringContaining('“idle”') },
  ]);
});

test.each([
  [parameter('rate', 0, 0.09), 'above 0.09'],
  [parameter('rate', 0.11, 0.2), 'below 0.11'],
])('a range that leaves out the truth may be too narrow', (rate, advice) => {
  expect(found(fitFormula(growth, [START, rate], POINTS), 'range-too-narrow')).toMatchObject([
    { parameters: [1], advice: expect.stringContaining(advice) },
  ]);
});

test('two parameters that act only as a product trade off', () => {
  const findings = fitFormula(([a, b]) => a * b, [START, { ...START, label: 'other' }], [point(10_000)]);
  expect(found(findings, 'trade-off')).toMatchObject([
    { parameters: [0, 1], finding: expect.stringContaining('a lower value') },
  ]);
  expect(kindsOf(findings)).toContain('nothing-held-out');
});

test('a model that cannot reach the counts names them, and puts its warning on every interval', () => {
  const points = POINTS.with(2, point(5, { day: 10, stage: 'eggs', scale: 0.5 }));
  const [check] = checksOf(fitFormula(growth, [START, RATE], points));
  expect(check).toMatchObject({ kind: 'cannot-reach', severity: 'failure', parameters: [0, 1] });
  expect(check.finding).toMatch(
    /reach 1 of the 5 points.*mite \(eggs\) on day 10 in “a” \(counted 5, predicted \d+(\.\d)?\)/,
  );
});

test('a model that is no better than the guess has predicted nothing', () => {
  const points = POINTS.with(5, { ...POINTS[5], observed: 257 });
  expect(found(fitFormula(growth, [START, RATE], points), 'no-better-than-guess')).toMatchObject([
    { severity: 'failure', finding: expect.stringMatching(/nothing about mite.*off by 1\.06\. .*hold 0 of 1/) },
  ]);
});

const withFirst = (change) => ({ ...GOOD, parameters: GOOD.parameters.with(0, { ...GOOD.parameters[0], ...change }) });
const withPoint = (change) => ({
  ...GOOD,
  predictions: GOOD.predictions.with(0, { ...GOOD.predictions[0], ...change }),
});

test.each([
  [
    'says-little',
    0.69,
    0.71,
    (high) => withFirst({ shares: { low: 0, high }, weightAtEnds: [high > 0.7 ? 0.5 : 0, 0] }),
  ],
  ['range-too-narrow', 0.24, 0.26, (weight) => withFirst({ weightAtEnds: [0, weight] })],
  [
    'trade-off',
    -0.79,
    -0.81,
    (r) => ({
      ...GOOD,
      correlations: [
        [1, r],
        [r, 1],
      ],
    }),
  ],
  ['rough-intervals', 20, 19.9, (effectiveSampleSize) => ({ ...GOOD, effectiveSampleSize })],
  ['more-generations', 0.05, 0.06, (shareBetter) => ({ ...GOOD, generations: [{ shareBetter: 1 }, { shareBetter }] })],
  ['cannot-reach', -2.9, -3.1, (gap) => withPoint({ gap })],
  ['discarded-trials', 0, 1, (pastLimit) => ({ ...GOOD, trials: { ...GOOD.trials, pastLimit } })],
  ['incomplete-predictions', 0, 1, (setsInvalid) => withPoint({ setsInvalid })],
  ['outside-intervals', 2, 1, (inside) => ({ ...GOOD, heldOut: [{ ...GOOD.heldOut[0], points: 4, inside }] })],
])('"%s" is silent at %d and speaks at %d', (kind, silent, speaking, findingsAt) => {
  expect([kindsOf(findingsAt(silent)), kindsOf(findingsAt(speaking))]).toEqual([[], [kind]]);
});

describe('predictions', () => {
  const sets = (countOf) => range(2000).map((trial) => ({ trial, weight: 1, counts: [countOf(trial)] }));

  test('have the error of sampling in their band, and not in their median', () => {
    const [{ low, median, high }] = predict(
      [point(5, { scale: 0.2 })],
      sets(() => 999),
      1,
    );
    expect(median).toBe(999);
    expect([low, high].map((end) => Math.log((end + 1) / 1000) / 0.2)).toEqual([
      expect.closeTo(-1.645, 0.6),
      expect.closeTo(1.645, 0.6),
    ]);
  });

  test('never go below 0, and count a run past the limit as infinitely many', () => {
    const counts = sets((trial) => [Infinity, NaN][trial % 10] ?? 0);
    expect(predict([point(0)], counts, 1)).toMatchObject([
      { low: 0, median: 0, high: Infinity, isInside: true, setsPastLimit: 200, setsInvalid: 200 },
    ]);
  });
});

describe('the guess with no model', () => {
  const used = [point(9, { day: 10 }), point(99, { day: 20 }), point(9999, { day: 20, treatment: 'b' })];
  const guess = (more, points = used) => guessAt(point(1, { heldOut: true, ...more }), points);

  test('is the nearest used day of the same treatment, and the earlier on a tie', () => {
    expect([15, 16].map((day) => guess({ day }))).toEqual([expect.closeTo(9), expect.closeTo(99)]);
  });

  test('is otherwise the mean logarithm of the used treatments, at equal area', () => {
    expect(guess({ day: 30, treatment: 'c' })).toBeCloseTo(999);
    expect(
      guess({ treatment: 'c', area: 10 }, [point(50, { area: 100 }), point(500, { treatment: 'b', surface: 1000 })]),
    ).toBeCloseTo(5);
  });

  test('uses no held-out point, and no other species or stage', () => {
    expect([guess({ stage: 'eggs' }), guess({ species: 'worm' }), guess({}, [point(1, { heldOut: true })])]).toEqual(
      Array(3).fill(undefined),
    );
  });

  test('is compared with the model on the points that have one', () => {
    const held = (observed, median, more) => ({
      ...point(observed, { heldOut: true, day: 30, ...more }),
      median,
      isInside: median < 50,
    });
    expect(
      heldOutErrors([
        ...used,
        held(9, 19),
        held(999, 124),
        held(1, 1e6, { stage: 'eggs' }),
        held(1, 1, { species: 'worm' }),
      ]),
    ).toEqual([
      {
        species: 'mite',
        points: 3,
        inside: 1,
        compared: 2,
        factor: expect.closeTo(4),
        guessFactor: expect.closeTo(10),
        beatsGuess: true,
      },
      { species: 'worm', points: 1, inside: 1, compared: 0, factor: null, guessFactor: null, beatsGuess: false },
    ]);
  });
});
