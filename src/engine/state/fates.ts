// What today's dead died of, where their state does not say it all.
import { BACKGROUND_DEATH, DYING, EGG, STALLED } from './animals.ts';
import type { World } from './world.ts';

export function dieOf({ animals, fates }: World, slot: number, mishap: number): void {
  animals.state[slot] = BACKGROUND_DEATH;
  fates.cause[slot] = mishap;
}

/** It will not wake, and so meets nobody today. */
export function dieAtDawn({ animals, fates }: World, slot: number, mishap: number): void {
  if (animals.state[slot] === EGG) animals.hatchDay[slot] = STALLED;
  animals.state[slot] = DYING;
  animals.encounters[slot] = 0;
  fates.cause[slot] = mishap;
}
