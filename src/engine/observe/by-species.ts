import type { World } from '../state/world.ts';

/** By species, the slots whose state is in the set. They lie end to end in `lists.ready`, which is idle until the next evening. */
export function slotsBySpecies(world: World, states: number): Int32Array[] {
  const { species, state } = world.animals;
  const list = world.lists.ready;
  const next = new Int32Array(world.kinds.length);
  for (let slot = 0; slot < world.slots; slot++) next[species[slot]] += (states >> state[slot]) & 1;
  let taken = 0;
  const lists = Array.from(next, (count, index) => list.subarray((next[index] = taken), (taken += count)));
  for (let slot = 0; slot < world.slots; slot++) if ((states >> state[slot]) & 1) list[next[species[slot]]++] = slot;
  return lists;
}
