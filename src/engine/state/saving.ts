// What must be kept, between two days, for a world to go on exactly as it would have. The rest follows from the
// parameters and the seed, or is made anew each day.
import { NO_BROOD, STEADY } from './animals.ts';
import { extendBroods, PAIR_SHELVES } from './broods.ts';
import type { Column } from './columns.ts';
import { makeRoomInLog } from './founder-log.ts';
import { setSlotCount } from './memory.ts';
import type { World } from './world.ts';

/** The numbers that give the arrays their lengths, and the few others. */
export interface SavedCounts {
  day: number;
  slots: number;
  nextId: number;
  broods: number;
  pages: number;
  pageFill: number;
  founderEvents: number;
  animals: number;
}

export function savedCounts({ today, slots, nextId, broods, founderLog, census }: World): SavedCounts {
  return {
    day: today.day,
    slots,
    nextId,
    broods: broods.count,
    pages: broods.pages.length,
    pageFill: broods.pageFill,
    founderEvents: founderLog?.length[0] ?? 0,
    animals: census.animals,
  };
}

/** Sizes an empty world so that `savedArrays` can be filled in. */
export function restoreCounts(world: World, counts: SavedCounts): void {
  world.today.day = counts.day;
  world.nextId = counts.nextId;
  world.census.animals = counts.animals;
  setSlotCount(world, counts.slots);
  extendBroods(world.layout, world.broods, counts.broods, counts.pages);
  world.broods.pageFill = counts.pageFill;
  if (world.founderLog) makeRoomInLog(world.founderLog, (world.founderLog.length[0] = counts.founderEvents));
}

export interface SavedArray {
  /** Part of the checkpoint format, like the array's type: never change either. */
  name: string;
  /** A view of the world's own memory. */
  array: Column;
  /** What to fill it with where a checkpoint is older than the array. Without this, a checkpoint must have it. */
  absent?: number;
}

function firstRows(prefix: string, table: object, length: number): SavedArray[] {
  return Object.entries(table).map(([name, column]: [string, Column]) => ({
    name: `${prefix}.${name}`,
    array: column.subarray(0, length),
  }));
}

const ABSENT: Record<string, number> = {
  // A branch may bring the first change of temperature to a run that had none.
  'animals.development': STEADY,
  'animals.island': 0,
};

export function savedArrays(world: World): SavedArray[] {
  const { animals, slots, broods, fungi, foods, moments, selection, census, founderLog } = world;
  const furtherShelves = broods.firstFree.subarray(2 * PAIR_SHELVES);
  return [
    ...firstRows('animals', animals, slots).map((one) => ({ ...one, absent: ABSENT[one.name] })),
    ...firstRows('broods', broods.columns, broods.count),
    ...firstRows('parents', broods.parents, 2 * broods.count),
    { name: 'broods.firstFree', array: broods.firstFree.subarray(0, PAIR_SHELVES) },
    {
      name: 'broods.firstFreeOfClones',
      array: broods.firstFree.subarray(PAIR_SHELVES, 2 * PAIR_SHELVES),
      absent: NO_BROOD,
    },
    ...(furtherShelves.length > 0 ? [{ name: 'broods.firstFreeWithMoreTraits', array: furtherShelves }] : []),
    ...broods.pages.map((page, index) => ({
      name: `genomes.${index}`,
      array: index === broods.pages.length - 1 ? page.subarray(0, broods.pageFill) : page,
    })),
    ...fungi.map(({ mass }, index) => ({ name: `fungi.${index}`, array: mass })),
    ...foods.map(({ mass }, index) => ({ name: `foods.${index}`, array: mass })),
    { name: 'moments.sum', array: moments.sum },
    { name: 'moments.sumOfSquares', array: moments.sumOfSquares },
    { name: 'moments.highestPopulation', array: moments.highestPopulation },
    { name: 'selection.mean', array: selection.mean, absent: NaN },
    { name: 'selection.change', array: selection.change, absent: 0 },
    { name: 'selection.isUsed', array: selection.isUsed, absent: 0 },
    { name: 'census.populations', array: census.populations },
    { name: 'census.fungi', array: census.fungi },
    ...(founderLog ? [{ name: 'founderEvents', array: founderLog.events.subarray(0, founderLog.length[0]) }] : []),
  ];
}

/** After a crash in numbers, most of this is the broods' genomes, so the number of animals is a poor guide. */
export function savedBytes(world: World): number {
  return savedArrays(world).reduce((total, { array }) => total + array.byteLength, 0);
}
