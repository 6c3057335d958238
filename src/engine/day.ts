// The schedule of the model. Start here, and follow each phase to its file.
import { breed } from './phases/breeding.ts';
import { takeCensus } from './phases/census.ts';
import { evening } from './phases/evening.ts';
import { forage } from './phases/foraging.ts';
import { addFounders } from './phases/founders.ts';
import { growFungi } from './phases/fungi.ts';
import { survey } from './phases/survey.ts';
import { wake } from './phases/waking.ts';
import type { Crew } from './slices.ts';
import { activate } from './state/active.ts';
import type { World } from './state/world.ts';

/** Day 0. */
export function populate(world: World, crew: Crew): void {
  activate(world);
  addFounders(world);
  takeCensus(world, crew);
}

/** `ended` hears the name of each phase as it ends, for timing. */
export function liveOneDay(world: World, crew: Crew, ended?: (phase: string) => void): void {
  activate(world);
  world.today.day++;
  for (const phase of [growFungi, wake, survey, forage, evening, breed, takeCensus]) {
    phase(world, crew);
    ended?.(phase.name);
  }
}

/** A world of fungi alone is never extinct. */
export function isExtinct(world: World): boolean {
  return world.kinds.length > 0 && world.census.animals === 0;
}
