// When an egg hatches, and whether it does. `pheno` is its days as an egg at 15 °C.
import type { Biology } from '../../params/study.ts';
import { quickExp } from '../math/arithmetic.ts';
import type { Genetics } from './genetics.ts';
import { dryingHazard } from './survival.ts';

/** While its temperature has not changed since it was laid. */
export function daysToHatch(pheno: number, slowness: number): number {
  return slowness === Infinity ? Infinity : Math.max(1, Math.floor(pheno * slowness + 0.5));
}

/** The share of its development that a day brings. With a pheno of 0, any pace is enough. */
export const dailyDevelopment = (pace: number, pheno: number): number => pace / Math.max(1e-6, pheno);

/** Rounds a half up, as `daysToHatch` does, whatever the sum has lost to rounding. */
const COMPLETE = 1 + 1e-5;

/** The days from today until it hatches, if each brings what today did: when its total and half a day's exceed 1. */
export function daysLeftInEgg(total: number, daily: number): number {
  return daily > 0 ? Math.max(0, Math.floor((COMPLETE - total) / daily + 0.5)) : Infinity;
}

export const eggDiesOfHeat = ({ eggHeatLimit }: Pick<Biology, 'eggHeatLimit'>, celsius: number): boolean =>
  celsius >= eggHeatLimit;

/** Deaths of eggs a day in a cell of this moisture. */
export const eggDryingHazard = (
  { eggDesiccation, eggDryBelow }: Pick<Biology, 'eggDesiccation' | 'eggDryBelow'>,
  moisture: number,
): number => dryingHazard(eggDesiccation, eggDryBelow, moisture);

/** Stabilising selection: exp(−Σd²/2ω²), where d is a trait's distance from the middle of its range, in sixths of it. */
export function chanceOfHatching(
  { middle, perRangeSd }: Genetics,
  traits: Float32Array,
  selectionWidth: number,
): number {
  let squares = 0;
  for (let trait = 0; trait < middle.length; trait++) {
    const d = (traits[trait] - middle[trait]) * perRangeSd[trait];
    squares += d * d;
  }
  return quickExp(-squares / (2 * selectionWidth * selectionWidth));
}
