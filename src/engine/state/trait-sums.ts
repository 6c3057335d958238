// What each species' trait means and SDs are worked out from.
import { fixedColumn } from './columns.ts';
import type { Kind } from './kinds.ts';

export interface TraitMoments {
  /** By `trait * species count + species`. Sums are of the distance from `origin`, which keeps an SD of 0 exact. */
  origin: Float64Array;
  sum: Float64Array;
  sumOfSquares: Float64Array;
  /** By species, since the sums last started afresh. */
  highestPopulation: Float64Array;
}

export function createTraitMoments(kinds: Kind[], traits: number): TraitMoments {
  const [origin, sum, sumOfSquares] = [0, 0, 0].map(() => fixedColumn(Float64Array, traits * kinds.length));
  kinds.forEach(({ genetics }, species) =>
    genetics.middle.forEach((middle, trait) => (origin[trait * kinds.length + species] = Math.fround(middle))),
  );
  return { origin, sum, sumOfSquares, highestPopulation: fixedColumn(Float64Array, kinds.length) };
}
