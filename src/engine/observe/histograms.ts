// How the traits of eggs and the living are spread at a day's end.
import type { Crew } from '../slices.ts';
import { activate, active } from '../state/active.ts';
import { PRESENT, traitColumn } from '../state/animals.ts';
import { HISTOGRAM_BINS } from '../state/histograms.ts';
import type { World } from '../state/world.ts';
import { slotsBySpecies } from './by-species.ts';

function binSpecies(values: Float32Array, from: number, to: number, at: number): void {
  const { histograms, lists } = active.world;
  let low = Infinity;
  let high = -Infinity;
  for (let i = from; i < to; i++) {
    const value = values[lists.ready[i]];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  histograms.low[at] = low;
  histograms.high[at] = high;
  const perUnit = high > low ? HISTOGRAM_BINS / (high - low) : 0;
  const first = at * HISTOGRAM_BINS;
  for (let i = from; i < to; i++)
    histograms.counts[first + Math.min(HISTOGRAM_BINS - 1, ((values[lists.ready[i]] - low) * perUnit) | 0)]++;
}

export function binTraits(from: number, to: number): void {
  const { animals, histograms, kinds } = active.world;
  const { ends } = histograms;
  for (let trait = from; trait < to; trait++) {
    for (let species = 0; species < kinds.length; species++)
      binSpecies(
        traitColumn(animals, trait),
        species > 0 ? ends[species - 1] : 0,
        ends[species],
        trait * kinds.length + species,
      );
  }
}

export interface Histogram {
  species: number;
  trait: number;
  low: number;
  high: number;
  counts: Int32Array;
}

/** For each species that has any eggs or animals. */
export function* traitHistograms(world: World, crew: Crew): Generator<Histogram> {
  const { low, high, counts, ends } = world.histograms;
  activate(world);
  let end = 0;
  ends.set(slotsBySpecies(world, PRESENT).map(({ length }) => (end += length)));
  counts.fill(0);
  crew.run(binTraits, world.rules.traits, world.rules.traits);
  for (let species = 0; species < world.kinds.length; species++) {
    for (
      let trait = 0;
      trait < world.kinds[species].genetics.traits && world.census.populations[species] > 0;
      trait++
    ) {
      const at = trait * world.kinds.length + species;
      yield {
        species,
        trait,
        low: low[at],
        high: high[at],
        counts: counts.slice(at * HISTOGRAM_BINS, (at + 1) * HISTOGRAM_BINS),
      };
    }
  }
}
