// What the day's weather does before any animal wakes: heat kills, and eggs dry out, develop, or fail to hatch.
import { Purpose, Random } from '../math/random.ts';
import { dailyDevelopment, daysLeftInEgg, eggDiesOfHeat, eggDryingHazard } from '../model/incubation.ts';
import { chanceOfDying } from '../model/survival.ts';
import { diesOfHeat, feltCelsius, pace } from '../model/temperature.ts';
import { active } from '../state/active.ts';
import { EGG, NO_BROOD, PRESENT, STEADY } from '../state/animals.ts';
import { celsiusOf, conditionsOf, moistureAt, shiftOf } from '../state/exposure.ts';
import { dieAtDawn } from '../state/fates.ts';
import type { Kind } from '../state/kinds.ts';
import { BY_DRYING, BY_HEAT, UNHATCHED } from '../state/mishaps.ts';
import { hasChanged, PACE, YESTERDAYS_CELSIUS } from '../state/weather.ts';
import { planMolt, setHatchDay } from './birth.ts';

const drying = new Random();

const incubate = (development: Float32Array, kind: Kind, slot: number, celsius: number): void => {
  const { world } = active;
  const { animals, broods, weather, today } = world;
  const at = conditionsOf(world, slot);
  const pheno = animals.pheno[slot];
  let total = development[slot];
  if (total === STEADY) {
    if (!hasChanged(weather, at)) return;
    const laidOn = animals.brood[slot] === NO_BROOD ? 0 : broods.columns.day[animals.brood[slot]];
    const before = feltCelsius(weather.conditions[at + YESTERDAYS_CELSIUS], shiftOf(world, slot));
    total = (today.day - 1 - laidOn) * dailyDevelopment(pace(kind, kind.hatchingQ10, before), pheno);
  }
  const itsPace = animals.thermalShift ? pace(kind, kind.hatchingQ10, celsius) : weather.conditions[at + PACE];
  const daily = dailyDevelopment(itsPace, pheno);
  development[slot] = total + daily;
  setHatchDay(slot, daysLeftInEgg(total + daily, daily));
};

const driesOut = (kind: Kind, slot: number): boolean => {
  const { world } = active;
  const hazard = eggDryingHazard(kind, moistureAt(world, world.grid.siteOf[world.animals.cell[slot]]));
  return hazard > 0 && drying.once(slot) < chanceOfDying(hazard);
};

/** A founder that waits develops as an egg does, but is safe from what kills only eggs. */
const applyEggRules = (kind: Kind, slot: number, celsius: number): void => {
  const { world } = active;
  const { animals } = world;
  const wasLaid = animals.brood[slot] !== NO_BROOD;
  if (wasLaid && eggDiesOfHeat(kind, celsius)) return dieAtDawn(world, slot, BY_HEAT);
  if (wasLaid && driesOut(kind, slot)) return dieAtDawn(world, slot, BY_DRYING);
  if (animals.development) incubate(animals.development, kind, slot, celsius);
  if (animals.hatchDay[slot] > world.today.day) return;
  if (animals.failsToHatch?.[slot]) dieAtDawn(world, slot, UNHATCHED);
  else planMolt(kind, slot);
};

export function applyDawnWeather(from: number, to: number): void {
  const { world } = active;
  const { animals, kinds, rules } = world;
  const { development } = animals;
  drying.key(world.seed, world.today.day, Purpose.EggDrying);
  for (let slot = from; slot < to; slot++) {
    const state = animals.state[slot];
    if (!((PRESENT >> state) & 1)) continue;
    const kind = kinds[animals.species[slot]];
    const celsius = celsiusOf(world, slot);
    if (diesOfHeat(kind, celsius)) dieAtDawn(world, slot, BY_HEAT);
    else if (state !== EGG) continue;
    else if (rules.eggRules) applyEggRules(kind, slot, celsius);
    else if (development) incubate(development, kind, slot, celsius);
  }
}
