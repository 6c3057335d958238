// How much memory the animals take. The figures are upper estimates, for deciding what fits.

/** An animal's columns and its entries in the lists. */
export const BYTES_PER_SLOT = 136;

/** What a living animal needs besides, for the day. */
export const BYTES_PER_RESIDENT = 72;

/** Gaps slow every phase a little, and closing them moves every column; they are closed past this. */
export const MOST_SLOTS_PER_ANIMAL = 1.5;

/** The most animals whose day fits in one buffer, and the most slots. */
export const MAX_LIVING = 2 ** 25;
export const MAX_SLOTS = 2 ** 27;

/** Its slot with the gaps and the next day's eggs around it, its day, and its share of the broods. */
const BYTES_IN_ALL = 400;

/** The population from which one more day can be trusted to fit, so that a run can stop between two days. */
export function animalsThatFit(spareBytes: number): number {
  return Math.floor(Math.min(spareBytes / BYTES_IN_ALL, 1.5 * MAX_LIVING));
}
