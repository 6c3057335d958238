// The figures of the day just ended.
import { LINK_FIELDS, SPECIES_FIELDS } from './tallies.ts';

export interface Census {
  /** By `species * SPECIES_FIELDS + state`: how many; SPECIES_MASS further on, their mass. */
  states: Float64Array;
  /** By species: eggs and the living, their mass, and the eggs laid today. */
  populations: Float64Array;
  biomass: Float64Array;
  births: Float64Array;
  /** All eggs and living animals. */
  animals: number;
  fungi: Float64Array;
  /** By `link * LINK_FIELDS`: encounters, kills and biomass eaten. */
  links: Float64Array;
}

export function createCensus(species: number, fungi: number, links: number): Census {
  return {
    states: new Float64Array(species * SPECIES_FIELDS),
    populations: new Float64Array(species),
    biomass: new Float64Array(species),
    births: new Float64Array(species),
    animals: 0,
    fungi: new Float64Array(fungi),
    links: new Float64Array(links * LINK_FIELDS),
  };
}

export function countInState(census: Census, species: number, state: number): number {
  return census.states[species * SPECIES_FIELDS + state];
}
