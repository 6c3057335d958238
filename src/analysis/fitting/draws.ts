// The chance in a fit. Each draw follows from the fit's seed, its use and a number, so the order of the work changes none.
import { log } from '../../engine/math/arithmetic.ts';
import { Purpose, Random } from '../../engine/math/random.ts';

/** Stored fits depend on the order of this list, so a new use goes at its end. */
const USES = ['seeds', 'hypercube', 'step', 'sampling error', 'band', 'question'] as const;

export const drawsFor = (seed: number, use: (typeof USES)[number], number = 0): Random =>
  new Random().key(seed, USES.indexOf(use), Purpose.Fitting).open(number);

/** By Marsaglia's polar method, which needs no function that could differ between computers. */
export function normalDraw(draws: Random): number {
  for (;;) {
    const [x, y] = [2 * draws.uniform() - 1, 2 * draws.uniform() - 1];
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * log(square)) / square);
  }
}

export const normalDraws = (draws: Random, count: number): number[] =>
  Array.from({ length: count }, () => normalDraw(draws));

/** A prime, and the largest of R's integers. Equal strides around a prime never meet, so no two runs share a seed. */
const SEED_MODULUS = 2 ** 31 - 1;
const SEED_STRIDE = 1_327_217_885;

const runSeed = (fitSeed: number, number: number): number =>
  (drawsFor(fitSeed, 'seeds').below(SEED_MODULUS) + number * SEED_STRIDE) % SEED_MODULUS;

export const trialSeed = (fitSeed: number, trial: number): number => runSeed(fitSeed, 2 * trial);

/** The fresh seed with which a kept trial's values are run again. */
export const predictionSeed = (fitSeed: number, trial: number): number => runSeed(fitSeed, 2 * trial + 1);
