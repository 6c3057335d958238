import type { World } from '../state/world.ts';

/**
 * By species, the slots whose state is in a set of states that are present. They borrow `lists.ready`, which is idle
 * until the next evening, and in which each species has as many places as it has eggs and animals.
 */
export function slotsBySpecies(world: World, states: number): Int32Array[] {
  const { species, state } = world.animals;
  const list = world.lists.ready;
  let taken = 0;
  const starts = Int32Array.from(world.census.populations, (population) => (taken += population) - population);
  const next = starts.slice();
  for (let slot = 0; slot < world.slots; slot++) if ((states >> state[slot]) & 1) list[next[species[slot]]++] = slot;
  return Array.from(starts, (start, one) => list.subarray(start, next[one]));
}
