// What temperature does to a rate.
import { quickExp, quickLog } from '../math/arithmetic.ts';

const BOLTZMANN = 8.62e-5;

/** kT, in eV. */
export function thermalEnergy(celsius: number): number {
  return BOLTZMANN * (celsius + 273.15);
}

/** q(Q): linear from 15 to 25 °C, a power beyond. */
export const warming = (q10: number, celsius: number): number => {
  const x = (celsius - 15) / 10;
  return x >= 0 && x <= 1 ? 1 + (q10 - 1) * x : quickExp(x * quickLog(q10));
};
