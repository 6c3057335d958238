// Phase 5: eggs hatch, and each living animal sets its appetite, speed and search area for the day.
import { quickLog } from '../math/arithmetic.ts';
import { Purpose, Random } from '../math/random.ts';
import { allometric, condition, drive, foragingRate, fear, rounds, speed, stress } from '../model/activity.ts';
import { type Crew, END, PIECE, runListing, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { ACTIVE, BACKGROUND_DEATH, DEAD, DYING, EGG, LIVING, VACANT } from '../state/animals.ts';
import { paceOf } from '../state/exposure.ts';
import {
  prefetch,
  CHUNK,
  setCell,
  setMasses,
  setRates,
  setRoaming,
  setRoundsLeft,
  startDay,
  voracityOf,
} from '../state/records.ts';
import { conditionsAt, hasChanged } from '../state/weather.ts';
import type { World } from '../state/world.ts';
import { acclimate } from './birth.ts';
import { applyDawnWeather } from './dawn.ts';
import { seatResidents } from './seating.ts';

/** Gives the state at dawn from yesterday's state, plus 16 where the hatching day has come. The dead become vacant. */
const DAWN_STATE = Uint8Array.from({ length: 32 }, (_, key) => {
  const state = key & 15;
  if (key === EGG + 16) return ACTIVE;
  if (state === DYING) return BACKGROUND_DEATH;
  return (DEAD >> state) & 1 ? VACANT : state;
});

export function hatchAndListLiving(from: number, to: number, slice: number): void {
  const { world } = active;
  const { state, hatchDay } = world.animals;
  const { living } = world.lists;
  const tomorrow = world.today.day + 1;
  let end = from;
  for (let slot = from; slot < to; slot++) {
    const due = (hatchDay[slot] - tomorrow) >>> 31;
    const now = DAWN_STATE[state[slot] + 16 * due];
    state[slot] = now;
    living[end] = slot;
    end += (LIVING >> now) & 1;
    world.pieces[PIECE * slice + END] = end;
  }
}

const random = new Random();
const roaming = new Random();

// These are indexed by place in the chunk. The day's values are computed in several short loops, because the processor
// can then work on several animals at once.
const logWetMasses = new Float64Array(CHUNK);
const bodyConditions = new Float64Array(CHUNK);

function acclimateAll(from: number, to: number): void {
  const { animals, lists, weather, today } = active.world;
  // Among warm patches, an animal may have walked into another temperature.
  const mayHaveChanged = weather.zones !== null || hasChanged(weather, conditionsAt(weather, 0, 0));
  for (let i = from; i < to; i++) {
    const slot = lists.living[i];
    if (mayHaveChanged || animals.hatchDay[slot] === today.day) acclimate(slot);
  }
}

function weigh(from: number, to: number): void {
  const { animals, kinds, lists, study } = active.world;
  for (let i = from; i < to; i++) {
    const slot = lists.living[i];
    const kind = kinds[animals.species[slot]];
    const body = animals.body[slot];
    const tank = animals.tank[slot];
    const sated = study.constants.satiationMargin * animals.moltTank[slot];
    logWetMasses[i - from] = quickLog((body + tank) / kind.dryFraction);
    bodyConditions[i - from] = condition(tank / body, kind.deadlyTank, sated, kind.minCondition);
  }
}

function setRatesFromMass(from: number, to: number): void {
  const { animals, kinds, lists, residents, study } = active.world;
  const { seat, restingCost, searchArea } = residents.columns;
  for (let i = from; i < to; i++) {
    const slot = lists.living[i];
    const logWetMass = logWetMasses[i - from];
    const c = bodyConditions[i - from];
    const s = stress(animals.encounters[slot], kinds[animals.species[slot]].maxEncounters);
    const e = fear(s, study.constants.fearFloor);
    setRates(
      residents.records,
      seat[i],
      foragingRate(logWetMass, animals.voracityExponent[slot], animals.voracityFactor[slot], c, e),
      speed(logWetMass, animals.speedExponent[slot], animals.speedFactor[slot], c),
    );
    searchArea[i] = foragingRate(logWetMass, animals.searchExponent[slot], animals.searchFactor[slot], c, e);
    restingCost[i] = allometric(logWetMass, animals.metabolicExponent[slot], animals.metabolicFactor[slot]);
  }
}

function fillRecords(from: number, to: number): void {
  const { animals, kinds, lists, residents, study } = active.world;
  const { records, columns } = residents;
  for (let i = from; i < to; i++) {
    const slot = lists.living[i];
    const seat = columns.seat[i];
    const species = animals.species[slot];
    const kind = kinds[species];
    const itsDrive = drive(voracityOf(records, seat) / kind.maxVoracity, columns.searchArea[i] / kind.maxSearchArea);
    let itsRounds = rounds(itsDrive, study.constants.maxSteps, random.once(i));
    if (animals.digestionDays[slot] > 0) {
      animals.digestionDays[slot]--;
      itsRounds = 0;
    }
    startDay(records, seat, species, animals.heading[slot]);
    setMasses(records, seat, animals.body[slot] + animals.tank[slot], animals.body[slot]);
    setCell(records, seat, animals.cell[slot]);
    setRoundsLeft(records, seat, itsRounds);
  }
}

/** Dormant animals do not forage, and some of the others roam. */
function applyDormancyAndDispersal(from: number, to: number): void {
  const { animals, kinds, lists, residents } = active.world;
  for (let i = from; i < to; i++) {
    const slot = lists.living[i];
    const seat = residents.columns.seat[i];
    const { dispersal } = kinds[animals.species[slot]];
    if (paceOf(active.world, slot) === 0) setRoundsLeft(residents.records, seat, 0);
    else if (dispersal > 0 && roaming.once(i) < dispersal) setRoaming(residents.records, seat);
  }
}

export function prepareAnimals(from: number, to: number): void {
  const { seed, today, residents, rules } = active.world;
  random.key(seed, today.day, Purpose.Waking);
  roaming.key(seed, today.day, Purpose.Roaming);
  for (let start = from; start < to; start += CHUNK) {
    const end = Math.min(to, start + CHUNK);
    prefetch(residents.records, residents.columns.seat, start, end);
    if (rules.varyingTemperature) acclimateAll(start, end);
    weigh(start, end);
    setRatesFromMass(start, end);
    fillRecords(start, end);
    if (rules.dormancy || rules.dispersal) applyDormancyAndDispersal(start, end);
  }
}

export function wake(world: World, crew: Crew): void {
  if (world.rules.varyingTemperature || world.rules.heatLimit || world.rules.eggRules)
    crew.run(applyDawnWeather, world.slots, slicesFor(world.slots, 2048));
  const living = runListing(
    world,
    crew,
    hatchAndListLiving,
    world.slots,
    slicesFor(world.slots, 4096),
    world.lists.living,
  );
  world.today.living = living;
  seatResidents(world, crew);
  crew.run(prepareAnimals, living, slicesFor(living, 512));
}
