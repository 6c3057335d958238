// Phase 5: each animal assimilates its meal and pays for its day; then it dies, molts, gets ready to breed or carries on.
import { active } from '../state/active.ts';
import { ACTIVE, BACKGROUND_DEATH, PREDATED, REPRODUCING, STARVED } from '../state/animals.ts';
import { clamp } from '../math/arithmetic.ts';
import { exertion, stress } from '../model/formulas.ts';
import { isOverdue, molt } from './molting.ts';
import { Purpose, Random } from '../math/random.ts';
import {
  BYTES,
  CELL,
  EATEN,
  ENCOUNTERS,
  HALVES,
  HEADING,
  MEAL,
  prefetch,
  PREFETCH_BATCH,
  VORACITY,
  WALKED,
  WORDS,
} from '../state/residents.ts';
import { returnBorrowedSites } from '../state/sites.ts';
import { END, PIECE, runListing, slicesFor, type Crew } from '../slices.ts';
import type { World } from '../state/world.ts';

const random = new Random();

/** Lists the adults that are ready to breed. */
export function settle(from: number, to: number, slice: number): void {
  const { world } = active;
  const { animals, kinds, residents } = world;
  const { living, ready } = world.lists;
  const { floats, integers, halves, bytes } = residents.records;
  const { seat, restingCost } = residents.columns;
  const { constants } = world.study;
  const { day } = world.today;
  random.key(world.seed, day, Purpose.Evening);

  let end = from;
  for (let i = from; i < to; i++) {
    if (i % PREFETCH_BATCH === 0) prefetch(bytes, seat, i, Math.min(to, i + PREFETCH_BATCH));
    const slot = living[i];
    const word = seat[i] * WORDS;
    const byte = seat[i] * BYTES;
    const encounters = halves[seat[i] * HALVES + ENCOUNTERS];
    animals.cell[slot] = integers[word + CELL];
    animals.heading[slot] = bytes[byte + HEADING];
    animals.encounters[slot] = encounters;
    animals.lifetimeEncounters[slot] += encounters;
    if (bytes[byte + EATEN]) {
      animals.state[slot] = PREDATED;
      continue;
    }

    const kind = kinds[animals.species[slot]];
    const s = stress(encounters, kind.maxEncounters);
    const meal = floats[word + MEAL];
    const gain = meal * animals.assimilation[slot] * (1 - constants.stressAssimilationLoss * s);
    const loss = restingCost[i] * exertion(constants, s, bytes[byte + WALKED]);
    const tank = (animals.tank[slot] = Math.fround(animals.tank[slot] + gain - loss));
    if (meal > floats[word + VORACITY]) {
      animals.digestionDays[slot] = clamp(Math.floor(meal / floats[word + VORACITY]) - 1, 0, constants.maxDigestDays);
    }

    const body = animals.body[slot];
    const needed = animals.moltTank[slot] * body;
    if (tank < kind.deadlyTank * body) {
      animals.state[slot] = STARVED;
    } else if (kind.backgroundDeath > 0 && random.once(i) < kind.backgroundDeath) {
      animals.state[slot] = BACKGROUND_DEATH;
    } else if (animals.instar[slot] < kind.instars) {
      if (tank >= needed || isOverdue(kind, slot, day)) molt(kind, slot, day, tank >= needed);
    } else if (tank >= kind.breedingThreshold * needed) {
      animals.state[slot] = REPRODUCING;
      ready[end++] = slot;
    } else {
      animals.state[slot] = ACTIVE;
    }
  }
  world.pieces[PIECE * slice + END] = end;
}

export function evening(world: World, crew: Crew): void {
  const { living } = world.today;
  world.today.ready = runListing(world, crew, settle, living, slicesFor(living, 2048), world.lists.ready);
  returnBorrowedSites(world);
}
