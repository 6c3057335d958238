// How much memory the animals take. The figures are upper estimates, for deciding what fits.

/** An animal's columns and its entries in the lists. */
export const BYTES_PER_SLOT = 136;

/** What a living animal needs besides, for the day. */
export const BYTES_PER_RESIDENT = 72;

/** Both, with a share of the broods and of the slots that the day's dead still hold. */
export const BYTES_PER_ANIMAL = 260;

/** The most animals whose day fits in one buffer, and the most slots. */
export const MAX_LIVING = 2 ** 25;
export const MAX_SLOTS = 2 ** 26;
