// Phase 8: each animal assimilates its meal and pays for its metabolism. It may then die, molt, or becomes ready to breed.
import { Purpose, Random } from '../math/random.ts';
import { stress } from '../model/activity.ts';
import { isReadyToBreed } from '../model/breeding.ts';
import { daysToDigest, exertion, gain, starves } from '../model/energy.ts';
import {
  bodyAfterMolt,
  isOverdue,
  keptThroughMolt,
  moltRatio,
  ratioOfMoltTank,
  tankAfterMolt,
} from '../model/molting.ts';
import { ageAfterADay, chanceOfDying, crowdingHazard, dryingHazard } from '../model/survival.ts';
import { type Crew, END, PIECE, runListing, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { ACTIVE, NATURAL_DEATH, PREDATED, REPRODUCING, STARVED } from '../state/animals.ts';
import { moistureAt, paceOf } from '../state/exposure.ts';
import { dieOf } from '../state/fates.ts';
import { islandAt } from '../state/islands.ts';
import type { Kind } from '../state/kinds.ts';
import { BY_CHANCE, BY_CROWDING, BY_DRYING } from '../state/mishaps.ts';
import { isMale } from '../state/pedigree.ts';
import {
  cellOf,
  cellsWalkedBy,
  encountersOf,
  headingOf,
  mealOf,
  prefetch,
  CHUNK,
  roundEatenIn,
  voracityOf,
} from '../state/records.ts';
import type { World } from '../state/world.ts';
import { planMolt } from './birth.ts';
import { releaseDrySites } from './seating.ts';

const random = new Random();
const hazards = new Random();

/** An overdue molt happens only where it would make the body larger. */
function molt(kind: Kind, slot: number, day: number, tankIsFull: boolean): void {
  const { animals } = active.world;
  const body = animals.body[slot];
  const kept = keptThroughMolt(body, animals.tank[slot], kind.growthShare);
  const ratio =
    kind.sizePerDegree === 0
      ? moltRatio(animals.growth[slot], kind.lengthExponent)
      : ratioOfMoltTank(animals.moltTank[slot], animals.energyTank[slot], kind.growthShare);
  const newBody = Math.fround(bodyAfterMolt(body, kept, ratio, animals.energyTank[slot]));
  if (!tankIsFull && newBody <= body) return;
  animals.body[slot] = newBody;
  animals.tank[slot] = tankAfterMolt(kept, newBody);
  animals.instar[slot]++;
  animals.daysInLastInstar[slot] = day - animals.instarAfterDay[slot];
  animals.instarAfterDay[slot] = day;
  planMolt(kind, slot);
}

/** Returns whether the animal has died of drying, crowding or old age. */
const diesOfHazards = (kind: Kind, slot: number, seat: number, pace: number): boolean => {
  const { world } = active;
  const { animals, grid } = world;
  const { kinMass } = world.residents.columns;
  const moisture = moistureAt(world, grid.siteOf[animals.cell[slot]]);
  const drying = dryingHazard(kind.desiccation, kind.dryBelow, moisture);
  const hazard = drying + (kinMass ? crowdingHazard(kind.crowding, pace, kinMass[seat]) : 0);
  const draw = hazards.once(seat);
  // The chance of dying is never above the hazard, and most draws are above the hazard.
  if (draw < hazard && draw < chanceOfDying(hazard)) {
    // Drying and crowding share the deaths in proportion to their hazards.
    dieOf(world, slot, draw < chanceOfDying(hazard) * (drying / hazard) ? BY_DRYING : BY_CROWDING);
    return true;
  }
  if (!animals.age || (animals.age[slot] = ageAfterADay(animals.age[slot], pace)) < kind.lifespan) return false;
  animals.state[slot] = NATURAL_DEATH;
  return true;
};

const recordIsland = (island: Uint8Array, slot: number): void => {
  const { animals, grid, islands } = active.world;
  const here = islandAt(islands, grid, animals.cell[slot]);
  if (here === 0 || here === island[slot]) return;
  if (island[slot] > 0) Atomics.add(islands.crossings, animals.species[slot], 1);
  island[slot] = here;
};

/** Lists the adults that are ready to breed, and all adult males. */
export function endTheDay(from: number, to: number, slice: number): void {
  const { world } = active;
  const { animals, kinds, residents } = world;
  const { living, ready } = world.lists;
  const { records } = residents;
  const { seat: seats, restingCost } = residents.columns;
  const { constants } = world.study;
  const { day } = world.today;
  random.key(world.seed, day, Purpose.Evening);
  hazards.key(world.seed, day, Purpose.Hazard);

  let end = from;
  for (let i = from; i < to; i++) {
    if (i % CHUNK === 0) prefetch(records, seats, i, Math.min(to, i + CHUNK));
    const slot = living[i];
    const seat = seats[i];
    const encounters = encountersOf(records, seat);
    const kind = kinds[animals.species[slot]];
    // Read the pace before the animal leaves its dawn cell.
    const pace = kind.hasLifeHistory ? paceOf(world, slot) : 1;
    animals.cell[slot] = cellOf(records, seat);
    animals.heading[slot] = headingOf(records, seat);
    animals.encounters[slot] = encounters;
    animals.lifetimeEncounters[slot] += encounters;
    if (animals.island) recordIsland(animals.island, slot);
    if (roundEatenIn(records, seat)) {
      animals.state[slot] = PREDATED;
      world.fates.cause[slot] = residents.columns.killer[seat];
      continue;
    }

    const s = stress(encounters, kind.maxEncounters);
    const meal = mealOf(records, seat);
    const gained = gain(constants, meal, animals.assimilation[slot], s);
    const loss = restingCost[i] * exertion(constants, s, cellsWalkedBy(records, seat));
    const tank = (animals.tank[slot] = Math.fround(animals.tank[slot] + gained - loss));
    const voracity = voracityOf(records, seat);
    if (meal > voracity) animals.digestionDays[slot] = daysToDigest(meal, voracity, constants.maxDigestDays);

    const body = animals.body[slot];
    const needed = animals.moltTank[slot] * body;
    if (starves(tank, body, kind.deadlyTank)) {
      animals.state[slot] = STARVED;
      continue;
    }
    if (kind.backgroundDeath > 0 && random.once(i) < kind.backgroundDeath) {
      dieOf(world, slot, BY_CHANCE);
      continue;
    }
    if (kind.hasLifeHistory && diesOfHazards(kind, slot, seat, pace)) continue;

    let isReady = false;
    if (animals.instar[slot] < kind.instars) {
      if (
        tank >= needed ||
        isOverdue(day - animals.instarAfterDay[slot], animals.daysInLastInstar[slot], kind.moltPatience)
      )
        molt(kind, slot, day, tank >= needed);
    } else {
      isReady = pace > 0 && isReadyToBreed(tank, needed, kind.breedingThreshold);
      animals.state[slot] = isReady ? REPRODUCING : ACTIVE;
    }
    if (isReady || (isMale(world, slot) && animals.instar[slot] === kind.instars)) ready[end++] = slot;
  }
  world.pieces[PIECE * slice + END] = end;
}

export function evening(world: World, crew: Crew): void {
  const { living } = world.today;
  world.islands.crossings.fill(0);
  world.today.ready = runListing(world, crew, endTheDay, living, slicesFor(living, 512), world.lists.ready);
  releaseDrySites(world);
}
