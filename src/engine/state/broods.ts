// A brood is the eggs of one mating. It keeps both parents' genomes, and an egg keeps only its brood and its place in
// it: since crossovers are counter-based draws, its genome can be rebuilt whenever needed. Few eggs live to breed, so
// this spares most of the memory and most of the work of a birth. A founder's genome is redrawn from its id likewise.
//
// An egg's place is twice its position in its clutch, plus the side (0 or 1) of the parent that laid it.
// A founder's place is its id.
import { NO_BROOD, TRAITS } from './animals.ts';
import { extend, fixedColumn, growableColumn } from './columns.ts';
import { drawFounder, genomeWords, MAX_LOCI, type Genetics } from '../model/genetics.ts';
import { recombine } from '../model/meiosis.ts';
import { Purpose, Random } from '../math/random.ts';
import type { World } from './world.ts';

export const GENOME_PAGE_WORDS = 2 ** 20;

export interface Broods {
  /** Records in use or free. */
  count: number;
  columns: {
    day: Int32Array;
    /** Eggs and living animals; at 0 the record is free. */
    members: Int32Array;
    nextFree: Int32Array;
    /** Where the two genomes lie. */
    page: Int32Array;
    offset: Int32Array;
  };
  /** By `2 * brood + side`. */
  parents: { id: Float64Array; generation: Int32Array; firstEggId: Float64Array };
  /** By number of loci, since only records of one size can stand in for each other. */
  firstFree: Int32Array;
  pages: Int32Array[];
  /** Words taken of the last page. */
  pageFill: number;
}

export function createBroods(maxBroods: number): Broods {
  const integers = (): Int32Array => growableColumn(Int32Array, maxBroods);
  return {
    count: 0,
    columns: { day: integers(), members: integers(), nextFree: integers(), page: integers(), offset: integers() },
    parents: {
      id: growableColumn(Float64Array, maxBroods, 2),
      generation: growableColumn(Int32Array, maxBroods, 2),
      firstEggId: growableColumn(Float64Array, maxBroods, 2),
    },
    firstFree: fixedColumn(Int32Array, MAX_LOCI + 1).fill(NO_BROOD),
    pages: [],
    pageFill: GENOME_PAGE_WORDS,
  };
}

export function extendBroods({ broods, layout }: World, count: number, pages: number): void {
  broods.count = count;
  if (count > broods.columns.day.length) extend(layout, broods.columns, count);
  if (2 * count > broods.parents.id.length) extend(layout, broods.parents, 2 * count);
  for (; broods.pages.length < pages; layout.version++) broods.pages.push(fixedColumn(Int32Array, GENOME_PAGE_WORDS));
}

export function takeBrood(world: World, genetics: Genetics): number {
  const { broods } = world;
  const { loci } = genetics;
  const free = broods.firstFree[loci];
  if (free !== NO_BROOD) {
    broods.firstFree[loci] = broods.columns.nextFree[free];
    return free;
  }
  const brood = broods.count;
  const words = 2 * genomeWords(genetics);
  const fits = broods.pageFill + words <= GENOME_PAGE_WORDS;
  extendBroods(world, brood + 1, broods.pages.length + (fits ? 0 : 1));
  broods.columns.page[brood] = broods.pages.length - 1;
  broods.columns.offset[brood] = fits ? broods.pageFill : 0;
  broods.pageFill = broods.columns.offset[brood] + words;
  return brood;
}

/** The record stays readable until the next day's breeding, so today's dead can still be written out. */
export function freeBrood(broods: Broods, brood: number, loci: number): void {
  broods.columns.nextFree[brood] = broods.firstFree[loci];
  broods.firstFree[loci] = brood;
}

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
