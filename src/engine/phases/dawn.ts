// What the day's temperature does before anyone wakes: heat kills, and eggs develop.
import { dailyDevelopment, daysLeftInEgg } from '../model/incubation.ts';
import { active } from '../state/active.ts';
import { EGG, NO_BROOD, PRESENT, STEADY } from '../state/animals.ts';
import { dieAtDawn } from '../state/fates.ts';
import { BY_HEAT } from '../state/mishaps.ts';
import { conditionsAt, HAS_CHANGED, IS_DEADLY, PACE, YESTERDAYS_PACE } from '../state/weather.ts';
import { setHatchDay } from './birth.ts';

const incubate = (development: Float32Array, slot: number, at: number): void => {
  const { animals, broods, weather, today } = active.world;
  const { conditions } = weather;
  const pheno = animals.pheno[slot];
  let total = development[slot];
  if (total === STEADY) {
    if (!conditions[at + HAS_CHANGED]) return;
    const laidOn = animals.brood[slot] === NO_BROOD ? 0 : broods.columns.day[animals.brood[slot]];
    total = (today.day - 1 - laidOn) * dailyDevelopment(conditions[at + YESTERDAYS_PACE], pheno);
  }
  const daily = dailyDevelopment(conditions[at + PACE], pheno);
  development[slot] = total + daily;
  setHatchDay(slot, daysLeftInEgg(total + daily, daily));
};

export function feelTheDawn(from: number, to: number): void {
  const { world } = active;
  const { animals, weather } = world;
  const { development } = animals;
  for (let slot = from; slot < to; slot++) {
    const state = animals.state[slot];
    if (!((PRESENT >> state) & 1)) continue;
    const at = conditionsAt(weather, animals.cell[slot], animals.species[slot]);
    if (weather.conditions[at + IS_DEADLY]) dieAtDawn(world, slot, BY_HEAT);
    else if (state === EGG && development) incubate(development, slot, at);
  }
}
