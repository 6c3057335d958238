// What the kept trials say about each parameter.
import { sum } from '../statistics/summaries.ts';
import { weightedCorrelation, weightedQuantile } from '../statistics/weighted.ts';
import { type ParameterOutline, valueAt } from './design.ts';
import type { KeptTrial } from './sampler.ts';

/** The weighted 5%, 50% and 95% quantiles. */
export interface Quantiles {
  low: number;
  median: number;
  high: number;
}

export const quantilesOf = (values: readonly number[], weights: readonly number[]): Quantiles => ({
  low: weightedQuantile(values, weights, 0.05),
  median: weightedQuantile(values, weights, 0.5),
  high: weightedQuantile(values, weights, 0.95),
});

/** In the parameter's own unit. */
export interface ParameterEstimate extends ParameterOutline, Quantiles {
  /** The same quantiles in the unit cube: 0 is `min` and 1 is `max`. */
  shares: Quantiles;
  /** The weight in the lowest tenth of the range, and in the highest. */
  weightAtEnds: [number, number];
}

type Kept = readonly Pick<KeptTrial, 'place' | 'weight'>[];

export const weightsOf = (kept: readonly { weight: number }[]): number[] => kept.map(({ weight }) => weight);
const sharesOf = (kept: Kept, axis: number): number[] => kept.map(({ place }) => place[axis]);

export function estimateParameters(parameters: readonly ParameterOutline[], kept: Kept): ParameterEstimate[] {
  return parameters.map((parameter, axis) => {
    const shares = quantilesOf(sharesOf(kept, axis), weightsOf(kept));
    const weightWhere = (holds: (share: number) => boolean): number =>
      sum(weightsOf(kept.filter(({ place }) => holds(place[axis]))));
    return {
      ...parameter,
      low: valueAt(parameter, shares.low),
      median: valueAt(parameter, shares.median),
      high: valueAt(parameter, shares.high),
      shares,
      weightAtEnds: [weightWhere((share) => share < 0.1), weightWhere((share) => share > 0.9)],
    };
  });
}

/** Between each two parameters, in the unit cube. */
export function correlationsOf(kept: Kept): number[][] {
  const columns = kept[0].place.map((_, axis) => sharesOf(kept, axis));
  return columns.map((xs) => columns.map((ys) => weightedCorrelation(xs, ys, weightsOf(kept))));
}

/** The index of the kept set nearest the medians. Where parameters trade off, the medians together may fit badly. */
export function nearestToMedians(estimates: readonly ParameterEstimate[], kept: Kept): number {
  const distances = kept.map(({ place }) =>
    sum(place.map((share, axis) => (share - estimates[axis].shares.median) ** 2)),
  );
  return distances.indexOf(Math.min(...distances));
}
