// The dangers of a day besides hunger and hunters, and what keeps an animal from hunters.
import { quickExp } from '../math/arithmetic.ts';

/** Deaths a day in a cell of this moisture. */
export const dryingHazard = (desiccation: number, dryBelow: number, moisture: number): number =>
  moisture < dryBelow ? desiccation * (1 - moisture / dryBelow) : 0;

/** `kinMass` is C: the dawn mass of the others of its species in its dawn cell. */
export const crowdingHazard = (crowding: number, pace: number, kinMass: number): number => pace * crowding * kinMass;

export const chanceOfDying = (hazard: number): number => 1 - quickExp(-hazard);

/** In days at 15 °C, rounded as it is stored. */
export const ageAfterADay = (age: number, pace: number): number => Math.fround(age + pace);

/** `residents` counts those of its species in its cell, itself included. */
export const chanceOfHiding = (refuge: number, residents: number): number => Math.min(1, refuge / residents);
