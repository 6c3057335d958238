// An animal's genome is never stored, but rebuilt from its brood and its place in it. See broods.ts.
import { drawNormals } from '../math/normal.ts';
import { Purpose, Random } from '../math/random.ts';
import { copyStart, drawFounder, type Genetics, genomeWords, MAX_TRAITS, setAllele } from '../model/genetics.ts';
import { countFirstCopyTwice, recombine } from '../model/meiosis.ts';
import { Mutation } from '../model/mutation.ts';
import { NO_BROOD } from './animals.ts';
import { broodWords, NO_PARENT } from './broods.ts';
import { isHaploid } from './pedigree.ts';
import type { World } from './world.ts';

export function openBrood(world: World, random: Random, purpose: Purpose, brood: number): Random {
  return random.key(world.seed, world.broods.columns.day[brood], purpose).open(brood);
}

/** For those who inherit nothing: founders, arrivals, and eggs without heredity. */
export function openDrawnGenome(world: World, random: Random, brood: number, place: number): Random {
  if (brood === NO_BROOD) return random.key(world.seed, 0, Purpose.FounderGenome).open(place);
  return openBrood(world, random, Purpose.DrawnGenome, brood).fork(place);
}

const ofEnvironment = new Random();
const deviations = new Float64Array(MAX_TRAITS);
const NO_DEVIATIONS = new Float64Array(MAX_TRAITS);

/** The e of an animal's first `traitCount` traits, valid until the next call. With a heritability of 1, none is drawn. */
export function environmentOf(
  world: World,
  genetics: Genetics,
  brood: number,
  place: number,
  traitCount: number,
): Float64Array {
  if (genetics.environmentalSd === 0) return NO_DEVIATIONS;
  if (brood === NO_BROOD) ofEnvironment.key(world.seed, 0, Purpose.Environment).open(place);
  else openBrood(world, ofEnvironment, Purpose.Environment, brood).fork(place);
  drawNormals(ofEnvironment, deviations, traitCount);
  return deviations;
}

/** Keeps the reads below from being optimised away. */
const sink = new Int32Array(1);
const WORDS_PER_CACHE_LINE = 16;

/** Brings a brood's genomes into the cache, all lines at once. */
export function prefetchGenomes({ broods }: World, brood: number, genetics: Genetics): void {
  const genes = broods.pages[broods.columns.page[brood]];
  const start = broods.columns.offset[brood];
  let mixed = 0;
  for (let at = start + broodWords(genetics) - 1; at >= start; at -= WORDS_PER_CACHE_LINE) mixed ^= genes[at];
  sink[0] = mixed;
}

const random = new Random();
const mutation = new Mutation();
const unusedSums = new Float64Array(2 * MAX_TRAITS);

/** phases/conception.ts gives the traits of this same genome without building it. */
export function rebuildGenome(world: World, slot: number, genes: Int32Array, start: number): void {
  const { animals, broods } = world;
  const { genetics, heredity, reproduction, mutationRate } = world.kinds[animals.species[slot]];
  const brood = animals.brood[slot];
  const place = animals.place[slot];
  if (brood === NO_BROOD || !heredity || broods.parents.id[2 * brood] === NO_PARENT) {
    openDrawnGenome(world, random, brood, place);
    return drawFounder(genetics, random, genes, start, unusedSums, isHaploid(world, slot));
  }

  const parents = broods.pages[broods.columns.page[brood]];
  const parentsStart = broods.columns.offset[brood];
  prefetchGenomes(world, brood, genetics);
  if (reproduction === 'clonal') {
    for (let word = genomeWords(genetics) - 1; word >= 0; word--) genes[start + word] = parents[parentsStart + word];
  } else {
    recombine(genetics, openBrood(world, random, Purpose.Meiosis, brood), place, parents, parentsStart, genes, start);
  }
  if (mutationRate > 0) {
    openBrood(world, random, Purpose.Mutation, brood).fork(place);
    for (mutation.rewind(); mutation.next(genetics, random, genetics.traits);)
      setAllele(genes, copyStart(genetics, start, mutation.trait, mutation.copy), mutation.locus, mutation.allele);
  }
  if (isHaploid(world, slot)) countFirstCopyTwice(genetics, genes, start);
}
