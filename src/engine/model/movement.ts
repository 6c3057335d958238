// Where a forager steps.

/** A cell's appeal to a species: the mg of food there, and the number of residents that would eat it. */
export const appeal = (food: number, threats: number): number => food / (1 + threats);

/** A sit-and-wait hunter steps only in the first round. */
export const staysPut = (sitsAndWaits: boolean, round: number): boolean => round > 0 && sitsAndWaits;
