// Who an animal is: its id, its parents and its genome, all from its brood and its place in it. See broods.ts.
import { Purpose, Random } from '../math/random.ts';
import { drawFounder, type Genetics, genomeWords, TRAITS } from '../model/genetics.ts';
import { recombine } from '../model/meiosis.ts';
import { NO_BROOD } from './animals.ts';
import type { World } from './world.ts';

export function idOf({ animals, broods }: World, slot: number): number {
  const brood = animals.brood[slot];
  const place = animals.place[slot];
  return brood === NO_BROOD ? place : broods.parents.firstEggId[2 * brood + (place & 1)] + (place >> 1);
}

/** Where in `broods.parents` to find the parent that laid this animal; the other is at that index ^ 1. */
export function layerOf({ animals }: World, slot: number): number {
  return 2 * animals.brood[slot] + (animals.place[slot] & 1);
}

/** One more than the larger of its parents' generation numbers, which are 0 for a founder. */
export function generationOf({ animals, broods }: World, slot: number): number {
  const brood = animals.brood[slot];
  const { generation } = broods.parents;
  return brood === NO_BROOD ? 1 : 1 + Math.max(generation[2 * brood], generation[2 * brood + 1]);
}

export function openMeiosis(world: World, random: Random, brood: number): Random {
  return random.key(world.seed, world.broods.columns.day[brood], Purpose.Meiosis).open(brood);
}

export function openFounder(world: World, random: Random, id: number): Random {
  return random.key(world.seed, 0, Purpose.FounderGenome).open(id);
}

/** Keeps the reads below from being optimised away. */
const sink = new Int32Array(1);
const WORDS_PER_CACHE_LINE = 16;

/** Brings a brood's genomes into the cache, all lines at once. */
export function prefetchGenomes({ broods }: World, brood: number, genetics: Genetics): void {
  const genes = broods.pages[broods.columns.page[brood]];
  const start = broods.columns.offset[brood];
  let mixed = 0;
  for (let at = start + 2 * genomeWords(genetics) - 1; at >= start; at -= WORDS_PER_CACHE_LINE) mixed ^= genes[at];
  sink[0] = mixed;
}

const random = new Random();
const unusedTraits = new Float32Array(TRAITS);

export function rebuildGenome(world: World, slot: number, genes: Int32Array, start: number): void {
  const { animals, broods } = world;
  const { genetics } = world.kinds[animals.species[slot]];
  const brood = animals.brood[slot];
  const place = animals.place[slot];
  if (brood === NO_BROOD) return drawFounder(genetics, openFounder(world, random, place), genes, start, unusedTraits);
  const { page, offset } = broods.columns;
  prefetchGenomes(world, brood, genetics);
  recombine(genetics, openMeiosis(world, random, brood), place, broods.pages[page[brood]], offset[brood], genes, start);
}
