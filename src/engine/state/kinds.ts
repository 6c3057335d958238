// A species as the phases need it: its parameters, and the tables that follow from them.
import { type Biology, biologyOf, hasSexes, type Species, type Study } from '../../params/study.ts';
import { createGenetics, type Genetics } from '../model/genetics.ts';
import { encounterTerms, type EncounterTerms, killTerms, type KillTerms } from '../model/hunting.ts';
import type { Mycelium } from './mycelium.ts';

/** An allowed link of the food web. Species are nodes 0, 1, …, and the fungi follow them. */
export interface Link {
  resource: number;
  consumer: number;
}

export const NO_LINK = -1;

export interface Kind extends Omit<Species, keyof Biology>, Biology {
  genetics: Genetics;
  encounterTerms: EncounterTerms;
  killTerms: KillTerms;
  hunts: boolean;
  sitsAndWaits: boolean;
  hasSexes: boolean;
  /** Whether its evening holds more than the manual's: drying, crowding, old age or dormancy. */
  hasLifeHistory: boolean;
  /** Whether an egg is just two gametes: no mutation, clones or haploid males, and with heredity. */
  inheritsPlainly: boolean;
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

const hasLifeHistory = ({ desiccation, crowding, lifespan, coldLimit }: Biology): boolean =>
  desiccation > 0 || crowding > 0 || lifespan < Infinity || coldLimit > -Infinity;

const inheritsPlainly = ({ heredity, mutationRate, reproduction }: Biology): boolean =>
  heredity && mutationRate === 0 && (reproduction === 'hermaphrodite' || reproduction === 'two_sexes');

export function createKinds(study: Study, links: Link[], fungi: Mycelium[], seed: number): Kind[] {
  const biologies = study.species.map((species) => biologyOf(species, study.constants));
  const kinds = study.species.map((species, index): Kind => ({
    // The optional keys come first, so that V8 sees one shape whichever of them a species gives.
    founders: undefined,
    ...biologies[index],
    ...species,
    genetics: createGenetics(species, index, seed),
    encounterTerms: encounterTerms(species.hunting, study.constants),
    killTerms: killTerms(species.hunting, study.constants),
    hunts: species.prey.length > 0,
    sitsAndWaits: species.huntingMode === 'sit_and_wait',
    hasSexes: hasSexes(species),
    hasLifeHistory: hasLifeHistory(biologies[index]),
    inheritsPlainly: inheritsPlainly(biologies[index]),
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
