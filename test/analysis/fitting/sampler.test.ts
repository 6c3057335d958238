import { expect, test } from 'vitest';
import { valueAt, valuesAt } from '../../../src/analysis/fitting/design.ts';
import { distanceOf, hardestFirst } from '../../../src/analysis/fitting/distance.ts';
import { drawsFor, normalDraw, normalDraws, predictionSeed, trialSeed } from '../../../src/analysis/fitting/draws.ts';
import { setOfReplicate } from '../../../src/analysis/fitting/question.ts';
import { NormalMixture } from '../../../src/analysis/fitting/normal-mixture.ts';
import { pointsOf } from '../../../src/analysis/fitting/points.ts';
import { Sampler } from '../../../src/analysis/fitting/sampler.ts';
import { weightedCovariance, weightedMean, weightedQuantile } from '../../../src/analysis/statistics/weighted.ts';
import { covariance, mean, range, sd, sum } from '../../engine/worlds.ts';
import { fitFormula, parameter, point } from './formula-fits.ts';

const growth = ([start, rate], { day }) => start * Math.exp(rate * day);
const GROWTH_PARAMETERS = [parameter('start', 10, 1000, { scale: 'log' }), parameter('rate', 0, 0.2)];

test('over 200 data sets of exponential growth, the 90% intervals hold the truth and are far narrower than the prior', () => {
  const fits = range(200).map((seed) => {
    const draws = drawsFor(1000 + seed, 'seeds');
    const truth = valuesAt(GROWTH_PARAMETERS, [draws.uniform(), draws.uniform()]);
    const counts = [0, 10, 20, 30, 40].flatMap((day) =>
      range(4).map(() => ({
        ...point(0, { day }),
        count: growth(truth, { day }) * Math.exp(0.25 * normalDraw(draws)),
      })),
    );
    const points = pointsOf(counts).map((one) => ({ ...one, heldOut: one.day === 40 }));
    return { truth, ...fitFormula(growth, GROWTH_PARAMETERS, points, { seed }) };
  });
  const figures = [0, 1].map((index) => ({
    coverage: mean(
      fits.map(({ truth, parameters: { [index]: one } }) => +(one.low <= truth[index] && truth[index] <= one.high)),
    ),
    width: mean(fits.map(({ parameters: { [index]: one } }) => one.shares.high - one.shares.low)),
  }));
  for (const { coverage, width } of figures) {
    expect(coverage).toBeGreaterThanOrEqual(0.85);
    expect(coverage).toBeLessThan(0.99);
    expect(width).toBeLessThan(0.15);
  }
  expect(mean(fits.map(({ heldOut }) => heldOut[0].inside))).toBeGreaterThanOrEqual(0.85);
});

const pooled = (fits, axis) => [
  fits.flatMap(({ kept }) => kept.map(({ place }) => place[axis])),
  fits.flatMap(({ kept }) => kept.map(({ weight }) => weight)),
];

test('where the answer is a known normal distribution, the weights give it; a parameter with no effect keeps its prior', () => {
  const parameters = [parameter('level', 0, 10), parameter('idle', 0, 1)];
  const points = [point(Math.expm1(4), { scale: 0.5 })];
  const fits = range(30).map((seed) =>
    fitFormula(([level]) => Math.expm1(level), parameters, points, { seed, keep: 100 }),
  );
  const [levels, weights] = pooled(fits, 0);
  expect(weightedMean(levels, weights)).toBeCloseTo(0.4, 2);
  expect(Math.sqrt(weightedCovariance(levels, levels, weights)) / 0.05).toBeCloseTo(1, 1);
  const [idle] = pooled(fits, 1);
  expect(Math.abs(12 * weightedCovariance(idle, idle, weights) - 1)).toBeLessThan(0.06);
});

test('generation 1 is a Latin hypercube of 3K trials, and later ones have 2K inside the cube', () => {
  const sampler = new Sampler({ seed: 3, keep: 20, dimensions: 3 });
  const strata = [0, 1, 2].map((axis) => sampler.proposals.map(({ place }) => Math.floor(60 * place[axis])));
  for (const column of strata) expect(column.toSorted((a, b) => a - b)).toEqual(range(60));
  expect(strata[0]).not.toEqual(strata[1]);
  sampler.complete(sampler.proposals.map(({ trial }) => 100 - trial));
  expect(sampler.kept.map(({ trial }) => trial)).toEqual(range(20).map((index) => 60 - index));
  expect(sampler.proposals.map(({ trial }) => trial)).toEqual(range(40).map((index) => 61 + index));
  expect(sampler.proposals.flatMap(({ place }) => place).every((share) => share >= 0 && share <= 1)).toBe(true);

  sampler.complete(sampler.proposals.map(({ trial }) => (trial <= 64 ? 1 : trial === 65 ? 59 : Infinity)));
  expect(sampler.generations).toEqual([
    { tolerance: 59, shareBetter: 1 },
    { tolerance: 55, shareBetter: 0.1 },
  ]);
  expect(sampler.proposals[0]).toMatchObject({ trial: 101, generation: 3 });
});

test('a weight is 1 over the density of all generations together', () => {
  const [seed, keep] = [5, 20];
  const sampler = new Sampler({ seed, keep, dimensions: 1 });
  const searches = [];
  for (let generation = 1; generation <= 4; generation++) {
    if (generation > 1) {
      const [places, weights] = pooled([sampler], 0);
      const variance = 2 * weightedCovariance(places, places, weights) + 1e-8;
      const density = (x) =>
        sum(places.map((at, i) => weights[i] * Math.exp(-((x - at) ** 2) / variance / 2))) /
        Math.sqrt(2 * Math.PI * variance);
      const mixture = new NormalMixture(
        places.map((at) => [at]),
        weights,
      );
      let attempts = 0;
      for (const { trial } of sampler.proposals) {
        const draws = drawsFor(seed, 'step', trial);
        do attempts++;
        while (Math.abs(mixture.draw(draws)[0] - 0.5) > 0.5);
      }
      expect(attempts).toBeGreaterThan(2 * keep);
      searches.push((x) => attempts * density(x));
    }
    sampler.complete(sampler.proposals.map(({ place }) => place[0]));
  }
  const weights = sampler.kept.map(({ place }) => 1 / (3 * keep + sum(searches.map((search) => search(place[0])))));
  sampler.kept.forEach(({ weight }, index) => expect(weight).toBeCloseTo(weights[index] / sum(weights), 10));
});

test('a step has twice the covariance of the kept trials, and its density adds up to 1', () => {
  const places = [
    [0.4, 0.4],
    [0.5, 0.6],
    [0.6, 0.55],
  ];
  const weights = [0.5, 0.3, 0.2];
  const mixture = new NormalMixture(places, weights);
  const draws = drawsFor(1, 'step');
  const drawn = range(20_000).map(() => mixture.draw(draws));
  const column = (rows, axis) => rows.map((row) => row[axis]);
  for (const [a, b] of [
    [0, 0],
    [0, 1],
    [1, 1],
  ]) {
    const ofKept = weightedCovariance(column(places, a), column(places, b), weights);
    // The pick adds the covariance once more.
    expect(covariance(column(drawn, a), column(drawn, b)) / ofKept / 3).toBeCloseTo(1, 1);
  }
  const grid = range(100).map((step) => step / 50 - 0.5);
  expect(sum(grid.flatMap((x) => grid.map((y) => mixture.density([x, y])))) / 2500).toBeCloseTo(1, 6);
});

test('too few trials with a finite distance do not complete a generation', () => {
  const sampler = new Sampler({ seed: 1, keep: 20, dimensions: 1 });
  expect(sampler.complete(range(60).map((index) => (index < 19 ? 1 : Infinity)))).toBe(false);
  expect(sampler.generations).toEqual([]);
  expect(sampler.complete(range(60).map((index) => (index < 20 ? 1 : Infinity)))).toBe(true);
});

test('a distance is the root mean square of the gaps and their draws', () => {
  const points = [point(9, { scale: Math.LN10 }), point(9, { scale: 1 })];
  expect(distanceOf(points, [99, 9], [2, -4])).toBeCloseTo(Math.sqrt(25 / 2), 12);
  expect(distanceOf(points, [99], [2, -4])).toBeCloseTo(Math.sqrt(9 / 2), 12);
  expect(distanceOf(points, [undefined, 9], [2, -4])).toBeCloseTo(Math.sqrt(16 / 2), 12);
  expect(distanceOf(points, [Infinity], [2, -4])).toBe(Infinity);
});

test('the treatment that the kept runs miss most comes first', () => {
  const points = [point(9), point(9, { treatment: 'b' })];
  expect([hardestFirst(points, []).join(''), hardestFirst(points, [[12, 1]]).join('')]).toEqual(['ab', 'ba']);
});

test('a prior is uniform, or uniform in the logarithm, and a whole parameter is rounded', () => {
  expect(valueAt(parameter('a', -6, -1), 0.5)).toBe(-3.5);
  expect([0, 0.5, 1].map((share) => valueAt(parameter('a', 0.001, 10, { scale: 'log' }), share))).toEqual([
    0.001, 0.1, 10,
  ]);
  expect([0.1, 0.2, 0.9].map((share) => valueAt(parameter('a', 2, 5, { whole: true }), share))).toEqual([2, 3, 5]);
  expect(valueAt(parameter('a', 1e6, 1e6 + 0.001), 0.25)).toBe(1e6 + 0.00025);
});

test('a weighted quantile is the least value with that share of the weight at or below it', () => {
  const at = (share) => weightedQuantile([Infinity, 3, 1, Infinity, 2], [1, 4, 1, 1, 13], share);
  expect([0.05, 0.06, 0.5, 0.9, 0.95].map(at)).toEqual([1, 2, 2, 3, Infinity]);
});

test('draws are standard normal, no two runs share a seed, and replicates take kept sets by weight', () => {
  const normals = normalDraws(drawsFor(1, 'band'), 40_000);
  expect([mean(normals), sd(normals)]).toEqual([expect.closeTo(0, 1.5), expect.closeTo(1, 1.5)]);
  expect(new Set(range(5000).flatMap((trial) => [trialSeed(7, trial), predictionSeed(7, trial)])).size).toBe(10_000);
  expect(
    mean(range(5000).map((replicate) => setOfReplicate({ sets: [{ weight: 0.8 }, { weight: 0.2 }] }, 1, replicate))),
  ).toBeCloseTo(0.2, 1.5);
});

// A stored fit holds only distances, and its places are drawn again when it is opened.
test('a seed keeps its trials', () => {
  const { kept } = fitFormula(growth, GROWTH_PARAMETERS, [point(100), point(300, { day: 20 })], { generations: 3 });
  expect([kept[0], predictionSeed(1, 1), setOfReplicate({ sets: Array(50).fill({ weight: 1 }) }, 1, 1)])
    .toMatchInlineSnapshot(`
    [
      {
        "distance": 1.0243109753003259,
        "generation": 2,
        "place": [
          0.49063016917385255,
          0.3178732514309511,
        ],
        "seed": 1416639604,
        "trial": 171,
        "values": [
          95.7768034,
          0.0635746503,
        ],
        "weight": 0.018561096991205922,
      },
      313858812,
      22,
    ]
  `);
});
