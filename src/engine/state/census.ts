// The figures of the day just ended.
import { type Mishap, MISHAPS } from './mishaps.ts';
import { LINK_FIELDS, SPECIES_FIELDS } from './tallies.ts';

export interface Census {
  /** By `species * SPECIES_FIELDS + state`: how many; SPECIES_MASS further on, their mass. */
  states: Float64Array;
  /** By species: eggs and the living, their mass, and the eggs laid today. */
  populations: Float64Array;
  biomass: Float64Array;
  births: Float64Array;
  /** By `species * MISHAPS.length + mishap`: the deaths of state 5. */
  mishaps: Float64Array;
  /** By event: the eggs and animals that it removed or brought today. */
  byEvent: Float64Array;
  /** By `island * species count + species`: eggs and the living. Island 0 is none. */
  byIsland: Float64Array;
  /** All eggs and living animals. */
  animals: number;
  fungi: Float64Array;
  /** By `link * LINK_FIELDS`: encounters, kills and biomass eaten. */
  links: Float64Array;
}

export function createCensus(species: number, fungi: number, links: number, events: number, islands: number): Census {
  return {
    states: new Float64Array(species * SPECIES_FIELDS),
    populations: new Float64Array(species),
    biomass: new Float64Array(species),
    births: new Float64Array(species),
    mishaps: new Float64Array(species * MISHAPS.length),
    byEvent: new Float64Array(events),
    byIsland: new Float64Array(species * (islands + 1)),
    animals: 0,
    fungi: new Float64Array(fungi),
    links: new Float64Array(links * LINK_FIELDS),
  };
}

export function countInState(census: Census, species: number, state: number): number {
  return census.states[species * SPECIES_FIELDS + state];
}

export function countMishaps(census: Census, species: number, mishap: Mishap): number {
  return census.mishaps[species * MISHAPS.length + MISHAPS.indexOf(mishap)];
}
