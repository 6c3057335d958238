// What an animal fixes at dawn: its voracity V, speed S and search area A, and its rounds of foraging.
import type { Constants } from '../../params/study.ts';
import { clamp, quickExp } from '../math/arithmetic.ts';
import { q10Factor } from './temperature.ts';

/** c: 1 on the brink of starving, down to `minCondition` when sated. Tanks are fractions of the body. */
export const condition = (tank: number, deadlyTank: number, satedTank: number, minCondition: number): number => {
  const span = satedTank - deadlyTank;
  return 1 - (1 - minCondition) * clamp((tank - deadlyTank) / (span > 1e-6 ? span : 1e-6), 0, 1);
};

/** s */
export const stress = (encounters: number, maxEncounters: number): number =>
  encounters < maxEncounters ? encounters / maxEncounters : 1;

/** e: the share of its activity that yesterday's stress leaves. */
export const fear = (stressLevel: number, fearFloor: number): number => 1 - (1 - fearFloor) * stressLevel;

/** W^exponent · factor, the form of voracity, speed, search area and metabolism alike. */
export const allometric = (logWetMass: number, exponent: number, factor: number): number =>
  quickExp(exponent * logWetMass) * factor;

/** V of a 1 mg animal that is hungry and unafraid. */
export const voracityFactor = (
  { voracityCoefficient }: Pick<Constants, 'voracityCoefficient'>,
  dryFraction: number,
  q10: number,
  celsius: number,
): number => voracityCoefficient * dryFraction * q10Factor(q10, celsius);

/** V and A alike: what its mass and the temperature allow, less for being sated or afraid. */
export const foragingRate = (logWetMass: number, exponent: number, factor: number, c: number, e: number): number =>
  allometric(logWetMass, exponent, factor) * c * e;

/** S, which fear does not lower. */
export const speed = (logWetMass: number, exponent: number, factor: number, c: number): number =>
  allometric(logWetMass, exponent, factor) * c;

/** From 0 to 1: half for appetite and half for search area, each over the most that counts. */
export const drive = (voracityShare: number, searchShare: number): number =>
  (Math.min(1, voracityShare) + Math.min(1, searchShare)) / 2;

/** w, rounded up or down by a uniform draw. */
export const rounds = (itsDrive: number, maxSteps: number, draw: number): number =>
  1 + (((maxSteps - 1) * itsDrive + draw) | 0);
