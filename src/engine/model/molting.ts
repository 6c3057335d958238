// How an animal grows. B is its body and ε its tank, both in mg.
import type { Species } from '../../params/study.ts';
import { pow, quickExp, quickLog } from '../math/arithmetic.ts';

/** G: what one molt multiplies the body by. */
export const moltRatio = (growth: number, lengthExponent: number): number =>
  quickExp(lengthExponent * quickLog(growth));

/**
 * What takes the place of G for a juvenile that begins an instar at this temperature. Over all its molts, the adult's
 * mass changes by exp(`sizePerDegree` · (T − 15)). An adult keeps the plain G.
 */
export const moltRatioAt = (plainRatio: number, sizePerDegree: number, instars: number, celsius: number): number =>
  Math.max(1, plainRatio * quickExp((sizePerDegree * (celsius - 15)) / (instars - 1)));

/** n: the tank needed to molt, as a fraction of the body. */
export const moltTank = (ratio: number, energyTank: number, growthShare: number): number =>
  (ratio * (1 + energyTank) - 1) / growthShare;

/** The inverse of `moltTank`: the factor on the body that this n pays for. */
export const ratioOfMoltTank = (tank: number, energyTank: number, growthShare: number): number =>
  (tank * growthShare + 1) / (1 + energyTank);

/** B of an animal that has molted in full up to this instar, counted from 1. */
export function bodyAtInstar(eggBody: number, ratio: number, instar: number): number {
  return eggBody * quickExp((instar - 1) * quickLog(ratio));
}

/** Length in mm of a mass in mg. */
export function bodyLength(species: Species, mass: number): number {
  return pow(mass / species.lengthCoefficient, 1 / species.lengthExponent);
}

/** Whether a juvenile has waited too long to molt. The first instar that it lives has no such clock. */
export const isOverdue = (daysInInstar: number, daysInLastInstar: number, patience: number): boolean =>
  daysInLastInstar > 0 && daysInInstar > patience * daysInLastInstar;

/** k: the mass that comes through a molt. */
export const keptThroughMolt = (body: number, tank: number, growthShare: number): number => body + growthShare * tank;

/** B′: a full molt, or as much of one as leaves the tank its inherited share. */
export const bodyAfterMolt = (body: number, kept: number, ratio: number, energyTank: number): number =>
  Math.min(ratio * body, kept / (1 + energyTank));

/** ε′ */
export const tankAfterMolt = (kept: number, newBody: number): number => Math.max(0, kept - newBody);
