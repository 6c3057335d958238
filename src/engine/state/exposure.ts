// The temperature and the moisture that one egg or animal lives by.
import { feltCelsius } from '../model/temperature.ts';
import { CELSIUS, conditionsAt, PACE } from './weather.ts';
import type { World } from './world.ts';

/** Where the weather's table has the conditions of this animal's species in its cell. */
export const conditionsOf = ({ animals, weather }: World, slot: number): number =>
  conditionsAt(weather, animals.cell[slot], animals.species[slot]);

/** δ */
export const shiftOf = ({ animals }: World, slot: number): number =>
  animals.thermalShift ? animals.thermalShift[slot] : 0;

/** T, as every rule has it for this animal today. */
export const celsiusOf = (world: World, slot: number): number =>
  feltCelsius(world.weather.conditions[conditionsOf(world, slot) + CELSIUS], shiftOf(world, slot));

/** p of a living animal. Read it before the animal leaves its dawn cell. */
export const paceOf = (world: World, slot: number): number =>
  world.animals.pace ? world.animals.pace[slot] : world.weather.conditions[conditionsOf(world, slot) + PACE];

/** Today's moisture. */
export const moistureAt = ({ grid, weather }: World, site: number): number =>
  site <= grid.moistSites ? grid.moisture[site] * weather.wetness[0] : 0;
