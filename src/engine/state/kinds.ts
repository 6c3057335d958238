// A species as the phases need it: its parameters, and the tables that follow from them.
import type { Species, Study } from '../../params/study.ts';
import { createGenetics, type Genetics } from '../model/genetics.ts';
import { encounterTerms, type EncounterTerms, killTerms, type KillTerms } from '../model/hunting.ts';
import { warming } from '../model/temperature.ts';
import type { Mycelium } from './mycelium.ts';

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
  /** The fungi that it eats, each with its link. */
  pastures: { mycelium: Mycelium; link: number }[];
}

/** In order of resource, then of consumer. */
export function linksOf({ species }: Study): Link[] {
  return species
    .flatMap(({ prey, fungi }, consumer) =>
      [...prey, ...fungi.map((fungus) => species.length + fungus)].map((resource) => ({ resource, consumer })),
    )
    .sort((a, b) => a.resource - b.resource || a.consumer - b.consumer);
}

export function createKinds(study: Study, links: Link[], fungi: Mycelium[], seed: number): Kind[] {
  const kinds = study.species.map((species, index): Kind => ({
    ...species,
    genetics: createGenetics(species, index, seed),
    encounterTerms: encounterTerms(species.hunting, study.constants),
    killTerms: killTerms(species.hunting, study.constants),
    hunts: species.prey.length > 0,
    sitsAndWaits: species.huntingMode === 'sit_and_wait',
    hatchingWarmth: warming(species.hatchingQ10, study.soil.temperature),
    linkFrom: new Int32Array(study.species.length + study.fungi.length).fill(NO_LINK),
    pastures: species.fungi.map((fungus) => ({
      mycelium: fungi[fungus],
      link: links.findIndex(
        ({ resource, consumer }) => resource === study.species.length + fungus && consumer === index,
      ),
    })),
  }));
  links.forEach(({ resource, consumer }, link) => (kinds[consumer].linkFrom[resource] = link));
  return kinds;
}
