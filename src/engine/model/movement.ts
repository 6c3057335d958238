// Where a forager steps.
import { quickExp, quickLog } from '../math/arithmetic.ts';
import { edibleMass } from './fungi.ts';

/** A cell's appeal to a species: the mg of food there, and the number of residents that would eat it. */
export const appeal = (food: number, threats: number): number => food / (1 + threats);

/** What a cell's appeal is multiplied by, for a species that avoids dry soil. */
export const moisturePreference = (dryAvoidance: number, dryBelow: number, moisture: number): number => {
  if (dryAvoidance === 0 || moisture >= dryBelow) return 1;
  return moisture > 0 ? quickExp(dryAvoidance * quickLog(moisture / dryBelow)) : 0;
};

/** Too little to count beside any food, and more than none. */
const TRACE_OF_APPEAL = 3e-9;

/**
 * The mg of food that a fungus counts for in a cell's appeal. In weather other than the painted, one that is grazed
 * down to its inedible mass keeps a trace, so grazers wander over it where a drought stops its regrowth.
 * The C++ baseline does the same through rounding, and without this the two differ in a drought.
 */
export const appealOfResource = (mass: number, inedibleMass: number, wetness: number): number =>
  wetness !== 1 && mass === inedibleMass && mass > 0 ? TRACE_OF_APPEAL : edibleMass(mass, inedibleMass);

/** A sit-and-wait hunter steps only in the first round. */
export const staysPut = (sitsAndWaits: boolean, round: number): boolean => round > 0 && sitsAndWaits;

/** Below this, the neighbours of a cell have no appeal at all. */
const NO_APPEAL = 1e-30;

/** Otherwise it picks a neighbour in proportion to appeal. `appealAround` is that of all 26. */
export const keepsHeading = (appealAround: number, roamsToday: boolean): boolean =>
  !(appealAround > NO_APPEAL) || roamsToday;
