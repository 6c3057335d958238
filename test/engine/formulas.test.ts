// Every expected value here was worked out from docs/model.md, apart from the engine.
import { expect, test } from 'vitest';
import { allometric, condition, stress } from '../../src/engine/model/activity.ts';
import { cellCapacity, fungalRate } from '../../src/engine/model/fungi.ts';
import { daysToHatch } from '../../src/engine/model/incubation.ts';
import { encounterProbability, killProbability } from '../../src/engine/model/hunting.ts';
import { exertion, metabolicFactor } from '../../src/engine/model/energy.ts';
import { founderCounts, founderRange } from '../../src/engine/model/founders.ts';
import { moltRatio, moltTank } from '../../src/engine/model/molting.ts';
import { q10Factor } from '../../src/engine/model/temperature.ts';
import { paintWorld } from '../../src/engine/model/patches.ts';
import { STUDY } from '../params/examples.ts';

const { constants } = STUDY;
const { hunting } = STUDY.species[1];
const [fungus] = STUDY.fungi;

test('as their arguments go to zero, the hunting probabilities reach the lower ends of the manual’s windows', () => {
  const tiny = { body: 1e-12, voracity: 1e-12, speed: 1e-12 };
  const huge = { body: 1, voracity: 1, speed: 1 };
  // 1 − 0.1 (2 · 13.96/4.9 + 389.6/140 + 2 · 20.08/7.5 + 806.4/275) = −0.67678
  expect(encounterProbability(hunting, constants, tiny, tiny)).toBeCloseTo(0.337, 4);
  // 1 − 0.1 (397.2/140 + 25.5/9) = 0.43295
  expect(killProbability(hunting, constants, tiny, huge)).toBeCloseTo(0.6066, 4);
  expect([hunting.encounterWindow.min, hunting.killWindow.min]).toEqual([0.337, 0.606]);
});

test('each term of the hunting scores takes its own animal’s value, and an SD of 0 switches it off', () => {
  const norms = {
    ...hunting,
    alpha: -1,
    preyVoracity: { mean: 1, sd: 2 }, // (5 − 1)/2 = 2
    hunterVoracity: { mean: 1, sd: 0.5 }, // (3 − 1)/0.5 = 4
    voracityProduct: { mean: 7, sd: 1 }, // 15 − 7 = 8
    preySize: { mean: 3, sd: 1 }, // 2 − 3 = −1
    hunterSize: { mean: 100, sd: 0 },
    sizeProduct: { mean: 4, sd: 4 }, // (16 − 4)/4 = 3
    sizeRatio: { mean: 1, sd: 1 }, // 4 − 1 = 3
    speedRatio: { mean: 1, sd: 0.25 }, // (0.5 − 1)/0.25 = −2
  };
  const pair = [
    { body: 8, voracity: 3, speed: 1 },
    { body: 2, voracity: 5, speed: 2 },
  ];
  expect(encounterProbability(norms, constants, ...pair)).toBeCloseTo(0.645656, 6); // logistic(0.6)
  expect(killProbability(norms, constants, ...pair)).toBeCloseTo(0.28905, 6); // logistic(−0.9)
});

test('the manual’s fungus grows by 0.116 a day at 18 °C, and less towards the ends of its humidity window', () => {
  const rate = (moisture) => fungalRate(fungus, 18, moisture);
  expect(rate(87.5)).toBeCloseTo(0.116, 3);
  expect(rate(86.25) / rate(87.5)).toBeCloseTo(0.75, 12);
  expect([0, 85, 90, 100].map(rate)).toEqual([0, 0, 0, 0]);
});

test('metabolism', () => {
  // At 18 °C, 1/kT = 39.84519; (24/7) exp(−7.2945 + 0.7 · 4.12081) = 0.04168.
  expect(metabolicFactor(1, 0.7, 18)).toBeCloseTo(0.04168, 5);
  expect(metabolicFactor(0.25, 0.7, 18)).toBeCloseTo(0.01042, 5);
  expect(allometric(Math.log(16), 0.75, 0.5)).toBeCloseTo(4, 7);
  expect(exertion(constants, 0, 0)).toBe(1);
  expect(exertion(constants, 1, 10)).toBeCloseTo(1.407 * 2, 12);
});

test.each([
  [5, 1 / 3],
  [15, 1],
  [18, 1.6],
  [25, 3],
  [35, 9],
])('a Q10 of 3 at %i °C multiplies by %f', (celsius, factor) => {
  expect(q10Factor(3, celsius)).toBeCloseTo(factor, 6);
});

test('condition, stress, molting, hatching, capacity and the founders’ range', () => {
  expect([0, 0.1, 1.1, 2.1, 9].map((tank) => condition(tank, 0.1, 2.1, 0.5))).toEqual([1, 1, 0.75, 0.5, 0.5]);
  expect([0.09, 0.11].map((tank) => condition(tank, 0.1, 0.05, 0.5))).toEqual([1, 0.5]);
  expect([0, 4, 25].map((encounters) => stress(encounters, 10))).toEqual([0, 0.4, 1]);
  expect(moltTank(moltRatio(2, 3), 0.25, 0.9)).toBeCloseTo(10, 6);
  expect([0.1, 4.9, 5].map((pheno) => daysToHatch(pheno, 0.5))).toEqual([1, 2, 3]);
  expect([0, 20, 80].map((moisture) => cellCapacity({ min: 2, max: 10 }, moisture, 80))).toEqual([2, 4, 10]);
  expect(founderRange({ min: 2, max: 10 }, 0.25)).toEqual({ min: 3, max: 9 });
});

test('founders are shared by wet mass to the −3/4, and the largest remainders get the spare ones', () => {
  const species = { instars: 2, densityEggMass: 1, densityGrowth: 4, lengthExponent: 2, dryFraction: 1 };
  // Wet masses 1, 16 and 81 weigh 216 : 27 : 8, so 100 founders are 86.06, 10.76 and 3.19.
  const heavy = { ...species, instars: 1, densityEggMass: 40.5, dryFraction: 0.5 };
  expect(founderCounts([species, heavy], 100)).toEqual([[86, 11], [3]]);
});

test('patches reach as far as their radius, and the largest value wins', () => {
  const patches = [
    { type: 'homogeneous', value: 1 },
    { type: 'sphere', x: 0, y: 0, z: 0, radius: 1, value: 5 },
    { type: 'gaussian', x: 6, y: 0, z: 0, radius: 2, amplitude: 10, sigma: 2 },
  ];
  const field = paintWorld(patches, { width: 7, length: 1, depth: 1 }, 1, 0);
  expect([...field]).toEqual([5, 5, 1, 1, 6.0653, 8.825, 10].map((value) => expect.closeTo(value, 4)));
});
