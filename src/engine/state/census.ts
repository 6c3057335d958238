// The figures of the day just ended.
import { basalResources, type Study } from '../../params/study.ts';
import { type Mishap, MISHAPS } from './mishaps.ts';
import { INSTAR_FIELDS, LINK_FIELDS, SPECIES_FIELDS } from './tallies.ts';

export interface Census {
  /** By `species * SPECIES_FIELDS + state`: how many; SPECIES_MASS further on, their mass. */
  states: Float64Array;
  /** By species: eggs and the living, their mass, and the eggs laid today. */
  populations: Float64Array;
  biomass: Float64Array;
  births: Float64Array;
  /** By species: where its first instar lies among the instars of all species. The last entry is their number. */
  firstInstar: Int32Array;
  /** By `INSTAR_FIELDS * (firstInstar + molts)`: how many of the living; INSTAR_MASS further on, their mass. */
  instars: Float64Array;
  /** By `species * MISHAPS.length + mishap`: the deaths of state 5. */
  mishaps: Float64Array;
  /** By event: the eggs and animals that it removed or brought today, or the mg of food that it added. */
  byEvent: Float64Array;
  /** By `island * species count + species`: eggs and the living. Island 0 is none. */
  byIsland: Float64Array;
  /** All eggs and living animals. */
  animals: number;
  /** The mass of each fungus, and then of each food. */
  fungi: Float64Array;
  /** By `link * LINK_FIELDS`: encounters, kills and biomass eaten. */
  links: Float64Array;
}

export function createCensus(study: Study, links: number, islands: number): Census {
  const species = study.species.length;
  const firstInstar = new Int32Array(species + 1);
  study.species.forEach(({ instars }, index) => (firstInstar[index + 1] = firstInstar[index] + instars));
  return {
    states: new Float64Array(species * SPECIES_FIELDS),
    populations: new Float64Array(species),
    biomass: new Float64Array(species),
    births: new Float64Array(species),
    firstInstar,
    instars: new Float64Array(firstInstar[species] * INSTAR_FIELDS),
    mishaps: new Float64Array(species * MISHAPS.length),
    byEvent: new Float64Array(study.events?.length ?? 0),
    byIsland: new Float64Array(species * (islands + 1)),
    animals: 0,
    fungi: new Float64Array(basalResources(study).length),
    links: new Float64Array(links * LINK_FIELDS),
  };
}

export function countInState(census: Census, species: number, state: number): number {
  return census.states[species * SPECIES_FIELDS + state];
}

export function countMishaps(census: Census, species: number, mishap: Mishap): number {
  return census.mishaps[species * MISHAPS.length + MISHAPS.indexOf(mishap)];
}
