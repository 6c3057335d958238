// A brood is the eggs of one mating. It keeps its parents' genomes, and an egg keeps only its brood and its place in
// it: since crossovers are counter-based draws, its genome can be rebuilt whenever needed. Few eggs live to breed, so
// this spares most of the memory and most of the work of a birth. A founder's genome is redrawn from its id likewise.
//
// An egg's place is twice its position in its clutch, plus the side (0 or 1) of the parent that laid it.
// A founder's place is its id. The animals of one introduction are a brood too, without parents.
import { TRAIT_KEYS } from '../../params/study.ts';
import { type Genetics, genomeWords, MAX_LOCI } from '../model/genetics.ts';
import { NO_BROOD } from './animals.ts';
import { extend, fixedColumn, growableColumn, type Layout } from './columns.ts';

export const GENOME_PAGE_WORDS = 2 ** 20;

/** The id, or the slot, of a parent that there is not. */
export const NO_PARENT = -1;

/** The lists of free records with two genomes. Those with one follow them. */
export const PAIR_SHELVES = MAX_LOCI + 1;

/** Each further number of traits has lists of both kinds, after those for one trait fewer. */
export const firstShelfOf = (traits: number): number => 2 * PAIR_SHELVES * (traits - TRAIT_KEYS.length);

/** Only records of one size can stand in for each other. */
export const shelfOf = ({ traits, loci, parentGenomes }: Genetics): number =>
  parentGenomes === 0 ? 0 : firstShelfOf(traits) + (parentGenomes === 1 ? PAIR_SHELVES + loci : loci);

export const broodWords = (genetics: Genetics): number => genetics.parentGenomes * genomeWords(genetics);

export interface Broods {
  /** Records in use or free. */
  count: number;
  columns: {
    day: Int32Array;
    /** Eggs and living animals; at 0 the record is free. */
    members: Int32Array;
    nextFree: Int32Array;
    /** Where the genomes lie. */
    page: Int32Array;
    offset: Int32Array;
  };
  /** By `2 * brood + side`. */
  parents: { id: Float64Array; generation: Int32Array; firstEggId: Float64Array };
  /** By shelf. */
  firstFree: Int32Array;
  pages: Int32Array[];
  /** Words taken of the last page. */
  pageFill: number;
}

export function createBroods(maxBroods: number, traits: number): Broods {
  const integers = (): Int32Array => growableColumn(Int32Array, maxBroods);
  return {
    count: 0,
    columns: { day: integers(), members: integers(), nextFree: integers(), page: integers(), offset: integers() },
    parents: {
      id: growableColumn(Float64Array, maxBroods, 2),
      generation: growableColumn(Int32Array, maxBroods, 2),
      firstEggId: growableColumn(Float64Array, maxBroods, 2),
    },
    firstFree: fixedColumn(Int32Array, firstShelfOf(traits + 1)).fill(NO_BROOD),
    pages: [],
    pageFill: GENOME_PAGE_WORDS,
  };
}

export function extendBroods(layout: Layout, broods: Broods, count: number, pages: number): void {
  broods.count = count;
  extend(layout, broods.columns, count);
  extend(layout, broods.parents, 2 * count);
  for (; broods.pages.length < pages; layout.version++) broods.pages.push(fixedColumn(Int32Array, GENOME_PAGE_WORDS));
}

export function takeBrood(layout: Layout, broods: Broods, genetics: Genetics): number {
  const shelf = shelfOf(genetics);
  const free = broods.firstFree[shelf];
  if (free !== NO_BROOD) {
    broods.firstFree[shelf] = broods.columns.nextFree[free];
    return free;
  }
  const brood = broods.count;
  const words = broodWords(genetics);
  const fits = broods.pages.length > 0 && broods.pageFill + words <= GENOME_PAGE_WORDS;
  extendBroods(layout, broods, brood + 1, broods.pages.length + (fits ? 0 : 1));
  broods.columns.page[brood] = broods.pages.length - 1;
  broods.columns.offset[brood] = fits ? broods.pageFill : 0;
  broods.pageFill = broods.columns.offset[brood] + words;
  return brood;
}

/** The record stays readable until the next day, so today's dead can still be written out. */
export function freeBrood(broods: Broods, brood: number, genetics: Genetics): void {
  broods.columns.nextFree[brood] = broods.firstFree[shelfOf(genetics)];
  broods.firstFree[shelfOf(genetics)] = brood;
}

export function countFreeBroods({ firstFree, columns }: Broods, shelf: number): number {
  let count = 0;
  for (let brood = firstFree[shelf]; brood !== NO_BROOD; brood = columns.nextFree[brood]) count++;
  return count;
}
