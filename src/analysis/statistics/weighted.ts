// Summaries of values that carry weights. The weights need not add up to 1.
import { sum } from './summaries.ts';

type Numbers = readonly number[];

/** The least value at or below which this share of the weight lies. It is NaN for no values. */
export function weightedQuantile(values: Numbers, weights: Numbers, share: number): number {
  const order = [...values.keys()].sort((a, b) => (values[a] === values[b] ? 0 : values[a] - values[b]));
  // A rounding error must not decide where equal weights add up to exactly this share.
  let remaining = (share - 1e-12) * sum(weights);
  return values[order.find((index) => (remaining -= weights[index]) <= 0) ?? order.at(-1)!] ?? NaN;
}

export const weightedMean = (values: Numbers, weights: Numbers): number =>
  sum(values.map((value, index) => value * weights[index])) / sum(weights);

export function weightedCovariance(xs: Numbers, ys: Numbers, weights: Numbers): number {
  const [meanX, meanY] = [weightedMean(xs, weights), weightedMean(ys, weights)];
  return weightedMean(
    xs.map((x, index) => (x - meanX) * (ys[index] - meanY)),
    weights,
  );
}

/** It is 0 where either list does not vary. */
export function weightedCorrelation(xs: Numbers, ys: Numbers, weights: Numbers): number {
  const spread = Math.sqrt(weightedCovariance(xs, xs, weights) * weightedCovariance(ys, ys, weights));
  return spread > 0 ? weightedCovariance(xs, ys, weights) / spread : 0;
}

/** How many values of equal weight would be as informative. */
export const effectiveSampleSize = (weights: Numbers): number =>
  sum(weights) ** 2 / sum(weights.map((weight) => weight * weight));

/** The index of the weight that a uniform draw from 0 to 1 falls on. */
export function indexByWeight(weights: Numbers, uniform: number): number {
  let remaining = uniform * sum(weights);
  const index = weights.findIndex((weight) => (remaining -= weight) < 0);
  return index < 0 ? weights.length - 1 : index;
}
