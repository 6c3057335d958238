// Who an animal is: its id and its parents, from its brood and its place in it. See broods.ts.
import { NO_BROOD } from './animals.ts';
import { NO_PARENT } from './broods.ts';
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

export const isMale = ({ animals }: World, slot: number): boolean =>
  animals.isMale !== undefined && animals.isMale[slot] === 1;

/** A haplodiploid male. */
export const isHaploid = (world: World, slot: number): boolean =>
  isMale(world, slot) && world.kinds[world.animals.species[slot]].reproduction === 'haplodiploid';

/** Not a founder, an arrival or a clone, and not a haplodiploid son, even of a mother who had mated. */
export function hasFather(world: World, slot: number): boolean {
  if (world.animals.brood[slot] === NO_BROOD || isHaploid(world, slot)) return false;
  return world.broods.parents.id[layerOf(world, slot) ^ 1] !== NO_PARENT;
}

/** One more than the larger of its parents' generation numbers, which are 0 for a founder. */
export function generationOf(world: World, slot: number): number {
  if (world.animals.brood[slot] === NO_BROOD) return 1;
  const { generation } = world.broods.parents;
  const layer = layerOf(world, slot);
  return 1 + Math.max(generation[layer], isHaploid(world, slot) ? 0 : generation[layer ^ 1]);
}
