// The schedule of the model. Start here, and follow each phase to its file.
import { awaitsAnimals } from './model/events.ts';
import { breed } from './phases/breeding.ts';
import { takeCensus } from './phases/census.ts';
import { closeGaps } from './phases/compaction.ts';
import { evening } from './phases/evening.ts';
import { disturb } from './phases/events.ts';
import { supplyFoods } from './phases/foods.ts';
import { forage } from './phases/foraging.ts';
import { addFounders } from './phases/founders.ts';
import { growFungi } from './phases/fungi.ts';
import { rememberMeans } from './phases/selection.ts';
import { survey } from './phases/survey.ts';
import { wake } from './phases/waking.ts';
import { changeWeather } from './phases/weather.ts';
import type { Crew } from './slices.ts';
import { activate } from './state/active.ts';
import { islandAt } from './state/islands.ts';
import type { World } from './state/world.ts';

/** Day 0. */
export function populate(world: World, crew: Crew): void {
  activate(world);
  addFounders(world);
  takeCensus(world, crew);
}

/** Call once a checkpoint is loaded. One by 0.1.0 lacks what is only watched, and this works that out. */
export function takeUp(world: World): void {
  const { animals, islands, grid } = world;
  rememberMeans(world);
  for (let slot = 0; animals.island && slot < world.slots; slot++)
    animals.island[slot] ||= islandAt(islands, grid, animals.cell[slot]);
}

/** `ended` hears the name of each phase as it ends, for timing. */
export function liveOneDay(world: World, crew: Crew, ended?: (phase: string) => void): void {
  activate(world);
  world.today.day++;
  closeGaps(world, crew);
  ended?.(closeGaps.name);
  for (const phase of [
    changeWeather,
    growFungi,
    supplyFoods,
    disturb,
    wake,
    survey,
    forage,
    evening,
    breed,
    takeCensus,
  ]) {
    phase(world, crew);
    ended?.(phase.name);
  }
}

/** A world without animal species is never extinct, and nor is one to which animals are still to be brought. */
export function isExtinct({ kinds, census, study, today }: World): boolean {
  return kinds.length > 0 && census.animals === 0 && !awaitsAnimals(study.events ?? [], today.day);
}
