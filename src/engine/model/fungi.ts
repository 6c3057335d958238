// How much fungus a cell can hold, and how it grows, spreads and is renewed. Masses are mg a cell.
import type { Fungus, Interval, Soil } from '../../params/study.ts';
import { exp, pow } from '../math/arithmetic.ts';
import { thermalEnergy } from './temperature.ts';

/** K of a cell. */
export function cellCapacity(capacity: Interval, moisture: number, wettest: number): number {
  return moisture > 0 ? capacity.min + ((capacity.max - capacity.min) * moisture) / wettest : 0;
}

/** r, a day. */
export function fungalRate(fungus: Fungus, celsius: number, moisture: number): number {
  const { min, max } = fungus.humidity;
  if (moisture <= min || moisture >= max) return 0;
  const suitability = (4 * (moisture - min) * (max - moisture)) / ((max - min) * (max - min));
  const arrhenius = exp(fungus.normalization - fungus.activationEnergy / thermalEnergy(celsius));
  return fungus.rateScale * pow(fungus.sporeMass, -0.25) * arrhenius * suitability;
}

/** The share of its capacity that a cell's fungi fill on day 0, at most. */
export const STARTING_SHARE = 0.99;

export const massOnDay0 = (capacity: number, patchValue: number): number =>
  STARTING_SHARE * capacity * Math.min(1, patchValue);

/** c: how full of fungi a cell is. */
export const fullness = (allFungi: number, capacity: number): number => Math.min(1, allFungi / capacity);

/** The part of a day's growth that stays in the cell. */
export const ownGrowth = (rate: number, mass: number, full: number): number => rate * mass * (1 - full);

/** The part that goes to each of its 26 neighbours. */
export const spillToNeighbour = (rate: number, mass: number, full: number): number => (rate * mass * full) / 26;

/** What all inflows to a cell are multiplied by, so that they fit in it. */
export const shareThatFits = (inflow: number, allFungi: number, capacity: number): number => {
  const room = Math.max(0, capacity - allFungi);
  return inflow > room ? room / inflow : 1;
};

/** The totals are of all fungi in the world. They are asked for only where the chemostat has no fixed days. */
export function chemostatIsDue(
  { interval, threshold }: Soil['chemostat'],
  day: number,
  totals: () => { now: number; atStart: number },
): boolean {
  if (interval > 0) return day % interval === 0;
  const { now, atStart } = totals();
  return now < threshold * atStart;
}

export const edibleMass = (mass: number, inedibleMass: number): number =>
  mass > inedibleMass ? mass - inedibleMass : 0;
