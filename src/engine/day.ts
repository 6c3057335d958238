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

/** Makes day 0: it places the founders and counts them. */
export function populate(world: World, crew: Crew): void {
  activate(world);
  addFounders(world);
  takeCensus(world, crew);
}

/** Call this after loading a checkpoint. It computes the mean traits and islands that an older checkpoint lacks. */
export function restoreDerivedState(world: World): void {
  const { animals, islands, grid } = world;
  rememberMeans(world);
  for (let slot = 0; animals.island && slot < world.slots; slot++)
    animals.island[slot] ||= islandAt(islands, grid, animals.cell[slot]);
}

/** Runs the ten phases of a day. `ended` is called with the name of each phase, which `--timings` prints. */
export function liveOneDay(world: World, crew: Crew, ended?: (phase: string) => void): void {
  activate(world);
  world.today.day++;
  // This only frees the slots of the dead, and is no phase of the model.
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

/** A world without animal species is never extinct, and neither is a world that still awaits an introduction. */
export function isExtinct({ kinds, census, study, today }: World): boolean {
  return kinds.length > 0 && census.animals === 0 && !awaitsAnimals(study.events ?? [], today.day);
}
