// Phase 2: eggs hatch, and each living animal fixes its appetite, speed and search area for the day.
import { active } from './active.ts';
import { ACTIVE, DEAD, EGG, LIVING, VACANT } from './animals.ts';
import { quickLog } from './arithmetic.ts';
import { allometric, condition, stress } from './formulas.ts';
import { Purpose, Random } from './random.ts';
import {
  BODY,
  BYTES,
  CELL,
  EATEN,
  ENCOUNTERS,
  HALVES,
  HEADING,
  MASS,
  MEAL,
  prefetch,
  PREFETCH_BATCH,
  ROUNDS_LEFT,
  SPECIES,
  SPEED,
  VORACITY,
  WALKED,
  WORDS,
} from './residents.ts';
import { seatResidents } from './sites.ts';
import { runListing, slicesFor, type Crew } from './slices.ts';
import type { World } from './world.ts';

/** By state, plus 8 where the hatching day has come: the state at dawn. Yesterday's dead have been recorded by now. */
const DAWN_STATE = Uint8Array.from({ length: 16 }, (_, key) => {
  if (key === EGG + 8) return ACTIVE;
  return (DEAD >> (key & 7)) & 1 ? VACANT : key & 7;
});

export function hatch(from: number, to: number, slice: number): void {
  const { world } = active;
  const { state, hatchDay } = world.animals;
  const { living } = world.lists;
  const tomorrow = world.today.day + 1;
  let end = from;
  for (let slot = from; slot < to; slot++) {
    const due = (hatchDay[slot] - tomorrow) >>> 31;
    const now = DAWN_STATE[state[slot] + 8 * due];
    state[slot] = now;
    living[end] = slot;
    end += (LIVING >> now) & 1;
  }
  world.listed[slice] = end - from;
}

const random = new Random();

export function fixTheDay(from: number, to: number): void {
  const { world } = active;
  const { animals, kinds, residents } = world;
  const { living } = world.lists;
  const { floats, integers, halves, bytes } = residents.records;
  const { seat, restingCost, searchArea } = residents.columns;
  const { satiationMargin, fearFloor, maxSteps } = world.study.constants;
  random.key(world.seed, world.today.day, Purpose.Waking);

  for (let i = from; i < to; i++) {
    if (i % PREFETCH_BATCH === 0) prefetch(bytes, seat, i, Math.min(to, i + PREFETCH_BATCH));
    const slot = living[i];
    const species = animals.species[slot];
    const kind = kinds[species];
    const body = animals.body[slot];
    const tank = animals.tank[slot];
    const logWetMass = quickLog((body + tank) / kind.dryFraction);

    const sated = satiationMargin * animals.moltTank[slot];
    const c = condition(tank / body, kind.deadlyTank, sated, kind.minCondition);
    const fear = 1 - (1 - fearFloor) * stress(animals.encounters[slot], kind.maxEncounters);
    const voracity = allometric(logWetMass, animals.voracityExponent[slot], animals.voracityFactor[slot]) * c * fear;
    const speed = allometric(logWetMass, animals.speedExponent[slot], animals.speedFactor[slot]) * c;
    const search = allometric(logWetMass, animals.searchExponent[slot], animals.searchFactor[slot]) * c * fear;
    restingCost[i] = allometric(logWetMass, animals.metabolicExponent[slot], animals.metabolicFactor[slot]);
    searchArea[i] = search;

    const drive = (Math.min(1, voracity / kind.maxVoracity) + Math.min(1, search / kind.maxSearchArea)) / 2;
    let rounds = 1 + (((maxSteps - 1) * drive + random.once(slot)) | 0);
    if (animals.digestionDays[slot] > 0) {
      animals.digestionDays[slot]--;
      rounds = 0;
    }

    const word = seat[i] * WORDS;
    const byte = seat[i] * BYTES;
    floats[word + MASS] = body + tank;
    floats[word + BODY] = body;
    floats[word + VORACITY] = voracity;
    floats[word + SPEED] = speed;
    floats[word + MEAL] = 0;
    integers[word + CELL] = animals.cell[slot];
    halves[seat[i] * HALVES + ENCOUNTERS] = 0;
    bytes[byte + SPECIES] = species;
    bytes[byte + HEADING] = animals.heading[slot];
    bytes[byte + ROUNDS_LEFT] = rounds;
    bytes[byte + WALKED] = bytes[byte + EATEN] = 0;
  }
}

export function wake(world: World, crew: Crew): void {
  const living = runListing(world, crew, hatch, world.slots, slicesFor(world.slots, 32768), [world.lists.living]);
  world.today.living = living;
  seatResidents(world);
  crew.run(fixTheDay, living, slicesFor(living, 1024));
}
