// The counts that the kept parameter sets predict at each point.
import { exp } from '../../engine/math/arithmetic.ts';
import type { FitPoint } from './design.ts';
import { drawsFor, normalDraws } from './draws.ts';
import { type Quantiles, quantilesOf, weightsOf } from './estimates.ts';
import { gapOf, logCount } from './points.ts';

/** The runs of one kept set. */
export interface PredictingSet {
  trial: number;
  weight: number;
  /** By point. It is infinite past the population limit, and NaN where the values make that treatment invalid. */
  counts: readonly number[];
}

/** `low` and `high` include the error of sampling. All figures are NaN where no set could be run. */
export interface Prediction extends FitPoint, Quantiles {
  /** Of the median. */
  gap: number;
  isInside: boolean;
  /** How many kept sets passed the population limit, and how many could not be run. */
  setsPastLimit: number;
  setsInvalid: number;
}

export function predict(points: readonly FitPoint[], sets: readonly PredictingSet[], fitSeed: number): Prediction[] {
  const errors = sets.map(({ trial }) => normalDraws(drawsFor(fitSeed, 'band', trial), points.length));
  return points.map((point, index) => {
    const runs = sets
      .map(({ weight, counts }, set) => ({ weight, count: counts[index], error: errors[set][index] }))
      .filter(({ count }) => !Number.isNaN(count));
    const counts = runs.map(({ count }) => count);
    const sampled = runs.map(({ count, error }) =>
      count === Infinity ? count : exp(Math.max(0, logCount(count) + point.scale * error)) - 1,
    );
    const { median } = quantilesOf(counts, weightsOf(runs));
    const { low, high } = quantilesOf(sampled, weightsOf(runs));
    return {
      ...point,
      low,
      median,
      high,
      gap: gapOf(point, median),
      isInside: low <= point.observed && point.observed <= high,
      setsPastLimit: counts.filter((count) => count === Infinity).length,
      setsInvalid: sets.length - runs.length,
    };
  });
}
