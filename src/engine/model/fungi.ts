// How much fungus a cell can hold, and how it grows, spreads and is renewed. Masses are mg a cell.
import type { Fungus, Interval, Soil } from '../../params/study.ts';
import { exp, pow } from '../math/arithmetic.ts';
import { thermalEnergy } from './temperature.ts';

/** K of a moist cell, from today's moisture. `wettest` is the highest that the patches painted. */
export function cellCapacity(capacity: Interval, moisture: number, wettest: number): number {
  return capacity.min + ((capacity.max - capacity.min) * moisture) / wettest;
}

/** r, a day, at the best humidity. */
export function peakFungalRate(fungus: Fungus, celsius: number): number {
  const arrhenius = exp(fungus.normalization - fungus.activationEnergy / thermalEnergy(celsius));
  return fungus.rateScale * pow(fungus.sporeMass, -0.25) * arrhenius;
}

/** What a cell's moisture leaves of the peak rate. */
export function rateAtMoisture(peakRate: number, { min, max }: Interval, moisture: number): number {
  if (moisture <= min || moisture >= max) return 0;
  return peakRate * ((4 * (moisture - min) * (max - moisture)) / ((max - min) * (max - min)));
}

/** r, a day. */
export const fungalRate = (fungus: Fungus, celsius: number, moisture: number): number =>
  rateAtMoisture(peakFungalRate(fungus, celsius), fungus.humidity, moisture);

/** What a cell's fungi are multiplied by when the wetness changes, so that they fit in it. */
export const dieBack = (allFungi: number, capacity: number): number => (allFungi > capacity ? capacity / allFungi : 1);

/** The share of its capacity that a cell's fungi fill on day 0, at most. */
export const STARTING_SHARE = 0.99;

export const massOnDay0 = (capacity: number, patchValue: number): number =>
  STARTING_SHARE * capacity * Math.min(1, patchValue);

/** c: how full of fungi a cell is. */
export const fullness = (allFungi: number, capacity: number): number => (allFungi < capacity ? allFungi / capacity : 1);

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
