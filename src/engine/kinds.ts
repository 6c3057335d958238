// A species as the phases need it: its parameters, and the tables that follow from them.
import type { Species, Study } from '../params/study.ts';
import { encounterTerms, killTerms, warming, type EncounterTerms, type KillTerms } from './formulas.ts';
import { createGenetics, type Genetics } from './genetics.ts';

/** An allowed link of the food web. Species are nodes 0, 1, …, and the fungi follow them. */
export interface Link {
  resource: number;
  consumer: number;
}

export const NO_LINK = -1;

export interface Kind extends Species {
  genetics: Genetics;
  encounterTerms: EncounterTerms;
  killTerms: KillTerms;
  hunts: boolean;
  sitsAndWaits: boolean;
  /** q(`Q10phenology`) */
  hatchingWarmth: number;
  /** By node: the link along which this species eats it, or NO_LINK. */
  linkFrom: Int32Array;
  /** Other species alone: its own kind neither attracts an animal nor scares it. */
  otherPrey: Int32Array;
  otherPredators: Int32Array;
  edibleFungi: Int32Array;
}

/** In order of resource, then of consumer. */
export function linksOf({ species }: Study): Link[] {
  return species
    .flatMap(({ prey, fungi }, consumer) =>
      [...prey, ...fungi.map((fungus) => species.length + fungus)].map((resource) => ({ resource, consumer })),
    )
    .sort((a, b) => a.resource - b.resource || a.consumer - b.consumer);
}

export function createKinds(study: Study, links: Link[], seed: number): Kind[] {
  const kinds = study.species.map((species, index): Kind => ({
    ...species,
    genetics: createGenetics(species, index, seed),
    encounterTerms: encounterTerms(species.hunting, study.constants),
    killTerms: killTerms(species.hunting, study.constants),
    hunts: species.prey.length > 0,
    sitsAndWaits: species.huntingMode === 'sit_and_wait',
    hatchingWarmth: warming(species.hatchingQ10, study.soil.temperature),
    linkFrom: new Int32Array(study.species.length + study.fungi.length).fill(NO_LINK),
    otherPrey: Int32Array.from(species.prey.filter((prey) => prey !== index)),
    otherPredators: Int32Array.from(
      links.filter((link) => link.resource === index && link.consumer !== index),
      (link) => link.consumer,
    ),
    edibleFungi: Int32Array.from(species.fungi),
  }));
  links.forEach(({ resource, consumer }, link) => (kinds[consumer].linkFrom[resource] = link));
  return kinds;
}
