// What temperature does to a rate.
import type { Biology } from '../../params/study.ts';
import { quickExp, quickLog } from '../math/arithmetic.ts';

const BOLTZMANN = 8.62e-5;

/** kT, in eV. */
export const thermalEnergy = (celsius: number): number => BOLTZMANN * (celsius + 273.15);

/** q(Q): linear from 15 to 25 °C, a power beyond. */
export const q10Factor = (q10: number, celsius: number): number => {
  const x = (celsius - 15) / 10;
  return x >= 0 && x <= 1 ? 1 + (q10 - 1) * x : quickExp(x * quickLog(q10));
};

/** The T of every rule, for an animal or egg whose `thermal_shift` is `shift`. It is not clamped again. */
export const feltCelsius = (ofCell: number, shift: number): number => ofCell - shift;

export type Tolerance = Pick<Biology, 'coldLimit' | 'heatOptimum' | 'heatLimit'>;

/** T*: warmth past the optimum speeds nothing but metabolism. */
export const helpfulCelsius = ({ heatOptimum }: Tolerance, celsius: number): number => Math.min(celsius, heatOptimum);

/** What heat leaves of V, S and A: all up to the optimum, and none at the limit (after Deutsch et al. 2008). */
export const vigour = ({ heatOptimum, heatLimit }: Tolerance, celsius: number): number => {
  if (celsius <= heatOptimum) return 1;
  const excess = Math.min(1, (celsius - heatOptimum) / (heatLimit - heatOptimum));
  return 1 - excess * excess;
};

/** q(`Q10phenology`): what the days that something takes at 15 °C are multiplied by. The dormant take for ever. */
export const slowness = (tolerance: Tolerance, hatchingQ10: number, celsius: number): number =>
  celsius < tolerance.coldLimit ? Infinity : q10Factor(hatchingQ10, helpfulCelsius(tolerance, celsius));

/** p: how many days at 15 °C this day counts for. */
export const pace = (tolerance: Tolerance, hatchingQ10: number, celsius: number): number =>
  1 / slowness(tolerance, hatchingQ10, celsius);

export const diesOfHeat = ({ heatLimit }: Tolerance, celsius: number): boolean => celsius >= heatLimit;
