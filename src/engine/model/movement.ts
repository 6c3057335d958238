// Where a forager steps.

/** A cell's appeal to a species: the mg of food there, and the number of residents that would eat it. */
export const appeal = (food: number, threats: number): number => food / (1 + threats);

/** A sit-and-wait hunter steps only in the first round. */
export const staysPut = (sitsAndWaits: boolean, round: number): boolean => round > 0 && sitsAndWaits;

/** Below this, the neighbours of a cell have no appeal at all. */
const NO_APPEAL = 1e-30;

/** Otherwise it picks a neighbour in proportion to appeal. `appealAround` is that of all 26. */
export const keepsHeading = (appealAround: number, roamsToday: boolean): boolean =>
  !(appealAround > NO_APPEAL) || roamsToday;
