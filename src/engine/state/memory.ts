// How much memory the animals take. The figures are upper estimates, for deciding what fits.
import { genomeWords } from '../model/genetics.ts';
import { PRESENT } from './animals.ts';
import { broodWords, countFreeBroods, GENOME_PAGE_WORDS, shelfOf } from './broods.ts';
import { extend, OutOfRoom } from './columns.ts';
import type { World } from './world.ts';

/** An animal's columns and its entries in the lists. */
export const BYTES_PER_SLOT = 148;

/** What a living animal needs besides, for the day. */
export const BYTES_PER_RESIDENT = 77;

/** Gaps slow every phase a little, and closing them moves every column; they are closed past this. */
export const MOST_SLOTS_PER_ANIMAL = 1.5;

/** The most animals whose day fits in one buffer, and the most slots. */
export const MAX_LIVING = 2 ** 25;
export const MAX_SLOTS = 2 ** 27;

/** Its slot with the gaps and the next day's eggs around it, and its day. */
const BYTES_BESIDE_GENOMES = 300;
/** With its share of the broods, where genomes are small. */
const BYTES_IN_ALL = 400;

const genomePageBytes = ({ broods }: World): number => (broods.pages.length - 1) * GENOME_PAGE_WORDS * 4;

/** What tomorrow's matings would add to the genomes, were these animals of each species all to breed. */
function newGenomeBytes({ kinds, broods }: World, breeders: Int32Array): number {
  const wanted = new Map<number, { broods: number; bytes: number }>();
  kinds.forEach(({ genetics, reproduction }, species) => {
    const shelf = shelfOf(genetics);
    const before = wanted.get(shelf)?.broods ?? -countFreeBroods(broods, shelf);
    const matings = reproduction === 'hermaphrodite' ? breeders[species] / 2 : breeders[species];
    wanted.set(shelf, { broods: before + matings, bytes: 4 * broodWords(genetics) });
  });
  return [...wanted.values()].reduce((total, { broods, bytes }) => total + Math.max(0, broods) * bytes, 0);
}

function countAdults({ animals, kinds, slots }: World): Int32Array {
  const adults = new Int32Array(kinds.length);
  for (let slot = 0; slot < slots; slot++) {
    const species = animals.species[slot];
    if (animals.instar[slot] === kinds[species].instars) adults[species] += (PRESENT >> animals.state[slot]) & 1;
  }
  return adults;
}

/** Whether one more day can be trusted to fit, so that a run can stop between two days and not within one. */
export function hasRoomForADay(world: World): boolean {
  const { animals, populations } = world.census;
  if (animals > Math.min(world.spareBytes / BYTES_IN_ALL, 1.5 * MAX_LIVING)) return false;
  const spare = world.spareBytes - animals * BYTES_BESIDE_GENOMES - genomePageBytes(world);
  const ifAllBred = world.kinds.reduce((sum, { genetics }, i) => sum + populations[i] * 8 * genomeWords(genetics), 0);
  if (ifAllBred <= spare) return true;
  const adults = countAdults(world);
  return newGenomeBytes(world, adults) <= spare;
}

export function checkMemory(world: World, slots: number): void {
  // Any egg may hatch tomorrow, and become a resident.
  const residents = Math.min(slots, world.census.animals + slots - world.slots);
  const bytes = slots * BYTES_PER_SLOT + residents * BYTES_PER_RESIDENT + genomePageBytes(world);
  if (bytes > world.spareBytes) throw new OutOfRoom(`${slots} animals`);
}

export function setSlotCount(world: World, slots: number): void {
  if (slots <= world.slots) return;
  checkMemory(world, slots);
  extend(world.layout, world.animals, slots);
  extend(world.layout, world.lists, slots);
  extend(world.layout, world.fates, slots);
  world.slots = slots;
}
