// Phase 10: the day is counted. Its dead keep their slots until the next dawn, so that they can be written out.
import { basalResources } from '../../params/study.ts';
import { type Crew, END, PIECE, runListing, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { ACTIVE, DEAD, EGG, LIVING, NO_BROOD, PRESENT, REPRODUCING } from '../state/animals.ts';
import { freeBrood } from '../state/broods.ts';
import { MOST_ISLANDS } from '../state/islands.ts';
import { MISHAPS } from '../state/mishaps.ts';
import { FIRST_MISHAP, ownAccount } from '../state/selection.ts';
import { totalOf } from '../state/mycelium.ts';
import {
  collect,
  INSTAR_FIELDS,
  INSTAR_MASS,
  instarTallyStart,
  islandTallyStart,
  SPECIES_FIELDS,
  SPECIES_MASS,
  speciesTallyStart,
} from '../state/tallies.ts';
import type { World } from '../state/world.ts';
import { updateTraitMoments } from './trait-sums.ts';

/** These counts belong to the current slice. Adding integers in memory is much faster than adding the tallies' floats. */
const islandCounts = new Int32Array((MOST_ISLANDS + 1) * 256);

function countByIsland(island: Uint8Array, from: number, to: number): void {
  const { animals } = active.world;
  for (let slot = from; slot < to; slot++)
    islandCounts[(island[slot] << 8) | animals.species[slot]] += (PRESENT >> animals.state[slot]) & 1;
}

function storeIslandCounts(slice: number): void {
  const { islands, kinds, tallies } = active.world;
  for (let island = 0, at = islandTallyStart(tallies, slice); island <= islands.list.length; island++) {
    for (let species = 0; species < kinds.length; species++) {
      tallies.islands[at++] = islandCounts[(island << 8) | species];
      islandCounts[(island << 8) | species] = 0;
    }
  }
}

/** Counts and weighs the animals in each state and each instar, and lists the dead. */
function countStates(from: number, to: number, slice: number): void {
  const { world } = active;
  const { species, state, instar, body, tank } = world.animals;
  const { dead } = world.lists;
  const tallies = world.tallies.species;
  const start = speciesTallyStart(world.tallies, slice);
  const { instars } = world.tallies;
  const instarStart = instarTallyStart(world.tallies, slice) - INSTAR_FIELDS;
  let end = from;
  for (let slot = from; slot < to; slot++) {
    const at = start + species[slot] * SPECIES_FIELDS + state[slot];
    const ofInstar = instarStart + INSTAR_FIELDS * (world.census.firstInstar[species[slot]] + instar[slot]);
    const mass = body[slot] + tank[slot];
    tallies[at]++;
    tallies[at + SPECIES_MASS] += mass;
    const isLiving = (LIVING >> state[slot]) & 1;
    instars[ofInstar] += isLiving;
    instars[ofInstar + INSTAR_MASS] += isLiving * mass;
    dead[end] = slot;
    end += (DEAD >> state[slot]) & 1;
    world.pieces[PIECE * slice + END] = end;
  }
}

export function countAnimals(from: number, to: number, slice: number): void {
  const { island } = active.world.animals;
  countStates(from, to, slice);
  if (!island) return;
  countByIsland(island, from, to);
  storeIslandCounts(slice);
}

function removeDeadFromBroods({ animals, broods, kinds, lists, today }: World): void {
  const { members } = broods.columns;
  for (let i = 0; i < today.dead; i++) {
    const brood = animals.brood[lists.dead[i]];
    if (brood !== NO_BROOD && --members[brood] === 0)
      freeBrood(broods, brood, kinds[animals.species[lists.dead[i]]].genetics);
  }
}

/** Call this once the dead have their accounts. */
function recordMishaps({ census, kinds, selection }: World): void {
  for (let species = 0; species < kinds.length; species++) {
    for (let mishap = 0; FIRST_MISHAP + mishap < selection.causes; mishap++)
      census.mishaps[species * MISHAPS.length + mishap] =
        selection.entered[ownAccount(selection, species, FIRST_MISHAP + mishap)];
  }
}

/** Numbers that have overflowed must stop the run, so that they never appear in a result. */
function checkFinite({ census, study, today }: World): void {
  const species = census.biomass.findIndex((mass) => !Number.isFinite(mass));
  const fungus = census.fungi.findIndex((mass) => !Number.isFinite(mass));
  const name = study.species[species]?.name ?? basalResources(study)[fungus]?.name;
  if (name === undefined) return;
  throw new RangeError(
    `On day ${today.day} the biomass of ${name} is too large to compute. Check its growth, size and rate parameters`,
  );
}

export function takeCensus(world: World, crew: Crew): void {
  const { census, tallies, today } = world;
  today.dead = runListing(world, crew, countAnimals, world.slots, slicesFor(world.slots, 8192), world.lists.dead);
  collect(tallies.species, census.states);
  collect(tallies.instars, census.instars);
  collect(tallies.links, census.links);
  if (world.animals.island) collect(tallies.islands, census.byIsland);
  census.animals = 0;
  for (let species = 0; species < world.kinds.length; species++) {
    const present = (at: number): number =>
      census.states[at + EGG] + census.states[at + ACTIVE] + census.states[at + REPRODUCING];
    census.animals += census.populations[species] = present(species * SPECIES_FIELDS);
    census.biomass[species] = present(species * SPECIES_FIELDS + SPECIES_MASS);
  }
  world.basal.forEach(({ mass }, index) => (census.fungi[index] = totalOf(mass)));
  checkFinite(world);
  removeDeadFromBroods(world);
  updateTraitMoments(world, crew, census.populations);
  recordMishaps(world);
}
