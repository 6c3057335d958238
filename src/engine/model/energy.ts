// What a day adds to an animal's tank, and what it takes.
import type { Constants } from '../../params/study.ts';
import { clamp, quickExp } from '../math/arithmetic.ts';
import { thermalEnergy } from './temperature.ts';

/** The part of a meal that reaches the tank. */
export const gain = (constants: Constants, meal: number, assimilation: number, stressLevel: number): number =>
  meal * assimilation * (1 - constants.stressAssimilationLoss * stressLevel);

/** What a resting 1 mg animal burns in a day, in mg (Ehnes et al. 2011, at 7 J per mg). */
export const metabolicFactor = (dryFraction: number, activationEnergy: number, celsius: number): number =>
  (24 / 7) * dryFraction * quickExp(-7.2945 + activationEnergy * (43.966 - 1 / thermalEnergy(celsius)));

/** What stress and walking multiply resting metabolism by. */
export const exertion = (constants: Constants, stressLevel: number, cellsWalked: number): number => {
  const moving = cellsWalked / constants.maxSteps;
  return (1 + constants.stressMetabolism * stressLevel) * (1 + (constants.fieldMetabolism - 1) * moving);
};

/** The days of rest after a meal larger than its voracity. */
export const daysToDigest = (meal: number, voracity: number, maxDays: number): number =>
  clamp(Math.floor(meal / voracity) - 1, 0, maxDays);

export const starves = (tank: number, body: number, deadlyTank: number): boolean => tank < deadlyTank * body;
