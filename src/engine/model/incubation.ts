// When an egg hatches. `pheno` is its days as an egg at 15 °C.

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
