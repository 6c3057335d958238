// Each species' trait means and SDs.
import type { World } from '../state/world.ts';

export function traitMean({ moments, kinds, census }: World, species: number, trait: number): number {
  const at = trait * kinds.length + species;
  return moments.origin[at] + moments.sum[at] / census.populations[species];
}

/** The sample SD; it needs two animals. */
export function traitSd({ moments, kinds, census }: World, species: number, trait: number): number {
  const at = trait * kinds.length + species;
  const population = census.populations[species];
  const squares = moments.sumOfSquares[at] - (moments.sum[at] * moments.sum[at]) / population;
  return Math.sqrt(Math.max(0, squares) / (population - 1));
}
