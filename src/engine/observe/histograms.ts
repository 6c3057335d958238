// How the traits of eggs and the living are spread at a day's end.
import { TRAITS } from '../model/genetics.ts';
import { findPresent } from '../phases/compaction.ts';
import type { Crew } from '../slices.ts';
import { activate, active } from '../state/active.ts';
import { TRAIT_COLUMNS } from '../state/animals.ts';
import { HISTOGRAM_BINS } from '../state/histograms.ts';
import type { World } from '../state/world.ts';

// By species, for the trait at hand.
const lows = new Float64Array(256);
const highs = new Float64Array(256);
const binsPerUnit = new Float64Array(256);

function findExtremes(values: Float32Array): void {
  const { animals, lists, today } = active.world;
  for (let i = 0; i < today.present; i++) {
    const slot = lists.present[i];
    const species = animals.species[slot];
    if (values[slot] < lows[species]) lows[species] = values[slot];
    if (values[slot] > highs[species]) highs[species] = values[slot];
  }
}

function countInBins(values: Float32Array, first: number): void {
  const { animals, histograms, lists, today } = active.world;
  for (let i = 0; i < today.present; i++) {
    const slot = lists.present[i];
    const species = animals.species[slot];
    const bin = ((values[slot] - lows[species]) * binsPerUnit[species]) | 0;
    // The greatest value belongs in the last bin.
    histograms.counts[(Math.imul(first + species, HISTOGRAM_BINS) + bin - +(bin === HISTOGRAM_BINS)) | 0]++;
  }
}

export function binTraits(from: number, to: number): void {
  const { animals, histograms, kinds } = active.world;
  for (let trait = from; trait < to; trait++) {
    const first = trait * kinds.length;
    lows.fill(Infinity);
    highs.fill(-Infinity);
    findExtremes(animals[TRAIT_COLUMNS[trait]]);
    for (let species = 0; species < kinds.length; species++) {
      const low = (histograms.low[first + species] = lows[species]);
      const high = (histograms.high[first + species] = highs[species]);
      binsPerUnit[species] = high > low ? HISTOGRAM_BINS / (high - low) : 0;
    }
    countInBins(animals[TRAIT_COLUMNS[trait]], first);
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
  const { low, high, counts } = world.histograms;
  activate(world);
  findPresent(world, crew);
  counts.fill(0);
  crew.run(binTraits, TRAITS, TRAITS);
  for (let species = 0; species < world.kinds.length; species++) {
    for (let trait = 0; trait < TRAITS && world.census.populations[species] > 0; trait++) {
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
