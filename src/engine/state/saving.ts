// What must be kept, between two days, for a world to go on exactly as it would have. The rest follows from the
// parameters and the seed, or is made anew each day.
import { extendBroods } from './broods.ts';
import { makeRoomInLog } from './founder-log.ts';
import { setSlotCount, type World } from './world.ts';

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
  extendBroods(world, counts.broods, counts.pages);
  world.broods.pageFill = counts.pageFill;
  if (world.founderLog) makeRoomInLog(world.founderLog, (world.founderLog.length[0] = counts.founderEvents));
}

/** Views of the world's own memory. Their order and types are part of the checkpoint format. */
export function savedArrays({ animals, slots, broods, fungi, moments, census, founderLog }: World): ArrayBufferView[] {
  return [
    ...Object.values(animals).map((column: Uint8Array) => column.subarray(0, slots)),
    ...Object.values(broods.columns).map((column) => column.subarray(0, broods.count)),
    ...Object.values(broods.parents).map((column) => column.subarray(0, 2 * broods.count)),
    broods.firstFree,
    ...broods.pages.map((page, index) =>
      index === broods.pages.length - 1 ? page.subarray(0, broods.pageFill) : page,
    ),
    ...fungi.map((fungus) => fungus.mass),
    moments.sum,
    moments.sumOfSquares,
    moments.highestPopulation,
    census.populations,
    census.fungi,
    ...(founderLog ? [founderLog.events.subarray(0, founderLog.length[0])] : []),
  ];
}

/** After a crash in numbers, most of this is the broods' genomes, so the number of animals is a poor guide. */
export function savedBytes(world: World): number {
  return savedArrays(world).reduce((total, { byteLength }) => total + byteLength, 0);
}
