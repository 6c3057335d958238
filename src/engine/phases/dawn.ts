// What the day's weather does before any animal wakes: heat kills, and eggs dry out, develop, or fail to hatch.
import { Purpose, Random } from '../math/random.ts';
import { dailyDevelopment, daysLeftInEgg, eggDiesOfHeat, eggDryingHazard } from '../model/incubation.ts';
import { chanceOfDying } from '../model/survival.ts';
import { diesOfHeat, feltCelsius, pace } from '../model/temperature.ts';
import { active } from '../state/active.ts';
import { EGG, NO_BROOD, PRESENT, STEADY } from '../state/animals.ts';
import { celsiusOf, conditionsOf, moistureAt, shiftOf } from '../state/exposure.ts';
import { dieAtDawn } from '../state/fates.ts';
import { BY_DRYING, BY_HEAT, UNHATCHED } from '../state/mishaps.ts';
import { CHUNK } from '../state/records.ts';
import { hasChanged, PACE, YESTERDAYS_CELSIUS } from '../state/weather.ts';
import { planMolt, setHatchDay } from './birth.ts';

const drying = new Random();

// These are indexed by place among the eggs of the current chunk.
const EGG_CHUNK = 4 * CHUNK;
const eggs = new Int32Array(EGG_CHUNK);
const paces = new Float64Array(EGG_CHUNK);

function killByHeat(from: number, to: number): void {
  const { world } = active;
  const { animals, kinds } = world;
  for (let slot = from; slot < to; slot++) {
    if (diesOfHeat(kinds[animals.species[slot]], celsiusOf(world, slot)) && (PRESENT >> animals.state[slot]) & 1)
      dieAtDawn(world, slot, BY_HEAT);
  }
}

/** Returns the number of eggs. The loop has no branch, because the processor cannot guess which slots hold eggs. */
function listEggs(from: number, to: number): number {
  const { state } = active.world.animals;
  let count = 0;
  for (let slot = from; slot < to; slot++) {
    eggs[count] = slot;
    count += +(state[slot] === EGG);
  }
  return count;
}

/** Returns the number of eggs that are left. A founder that waits is safe from what kills only eggs. */
function killEggs(count: number): number {
  const { world } = active;
  const { animals, kinds, grid } = world;
  let left = 0;
  for (let i = 0; i < count; i++) {
    const slot = eggs[i];
    const kind = kinds[animals.species[slot]];
    const isTooHot = eggDiesOfHeat(kind, celsiusOf(world, slot));
    const hazard = eggDryingHazard(kind, moistureAt(world, grid.siteOf[animals.cell[slot]]));
    const dies = isTooHot || (hazard > 0 && drying.once(slot) < chanceOfDying(hazard));
    if (dies && animals.brood[slot] !== NO_BROOD) dieAtDawn(world, slot, isTooHot ? BY_HEAT : BY_DRYING);
    else eggs[left++] = slot;
  }
  return left;
}

function findPaces(count: number): void {
  const { world } = active;
  const { animals, kinds, weather } = world;
  for (let i = 0; i < count; i++) {
    const kind = kinds[animals.species[eggs[i]]];
    paces[i] = animals.thermalShift
      ? pace(kind, kind.hatchingQ10, celsiusOf(world, eggs[i]))
      : weather.conditions[conditionsOf(world, eggs[i]) + PACE];
  }
}

/** Returns how far an egg has developed, if its temperature was steady from the day it was laid until yesterday. */
const steadyDevelopment = (slot: number): number => {
  const { world } = active;
  const { animals, broods, weather, today } = world;
  const kind = world.kinds[animals.species[slot]];
  const laidOn = animals.brood[slot] === NO_BROOD ? 0 : broods.columns.day[animals.brood[slot]];
  const before = feltCelsius(weather.conditions[conditionsOf(world, slot) + YESTERDAYS_CELSIUS], shiftOf(world, slot));
  return (today.day - 1 - laidOn) * dailyDevelopment(pace(kind, kind.hatchingQ10, before), animals.pheno[slot]);
};

function develop(development: Float32Array, count: number): void {
  const { world } = active;
  findPaces(count);
  for (let i = 0; i < count; i++) {
    const slot = eggs[i];
    let total = development[slot];
    if (total === STEADY) {
      if (!hasChanged(world.weather, conditionsOf(world, slot))) continue;
      total = steadyDevelopment(slot);
    }
    const daily = dailyDevelopment(paces[i], world.animals.pheno[slot]);
    development[slot] = total + daily;
    setHatchDay(slot, daysLeftInEgg(total + daily, daily));
  }
}

function prepareHatching(count: number): void {
  const { world } = active;
  const { animals, kinds, today } = world;
  for (let i = 0; i < count; i++) {
    const slot = eggs[i];
    if (animals.hatchDay[slot] > today.day) continue;
    if (animals.failsToHatch?.[slot]) dieAtDawn(world, slot, UNHATCHED);
    else planMolt(kinds[animals.species[slot]], slot);
  }
}

export function applyDawnWeather(from: number, to: number): void {
  const { animals, rules, seed, today } = active.world;
  drying.key(seed, today.day, Purpose.EggDrying);
  for (let start = from; start < to; start += EGG_CHUNK) {
    const end = Math.min(to, start + EGG_CHUNK);
    if (rules.heatLimit) killByHeat(start, end);
    let count = listEggs(start, end);
    if (rules.eggRules) count = killEggs(count);
    if (animals.development) develop(animals.development, count);
    if (rules.eggRules) prepareHatching(count);
  }
}
