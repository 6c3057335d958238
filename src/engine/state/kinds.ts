// A species as the phases need it: its parameters, and the tables that follow from them.
import { type Biology, biologyOf, grazedBy, hasSexes, type Species, type Study } from '../../params/study.ts';
import { createGenetics, type Genetics } from '../model/genetics.ts';
import { encounterTerms, type EncounterTerms, killTerms, type KillTerms } from '../model/hunting.ts';
import type { BasalResource } from './foods.ts';

/** An allowed link of the food web. Species are nodes 0, 1, …, and the fungi and the foods follow them. */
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
  /** Whether an egg is just two gametes: no mutation, clones or haploid males, and with heredity and a heritability of 1. */
  inheritsPlainly: boolean;
  /** By node: the link along which this species eats it, or NO_LINK. */
  linkFrom: Int32Array;
  /** The fungi and then the foods that it eats, each with its link. */
  grazed: (BasalResource & { link: number })[];
}

/** In order of resource, then of consumer. */
export function linksOf(study: Study): Link[] {
  const { species } = study;
  return species
    .flatMap((one, consumer) =>
      [...one.prey, ...grazedBy(one, study).map((basal) => species.length + basal)].map((resource) => ({
        resource,
        consumer,
      })),
    )
    .sort((a, b) => a.resource - b.resource || a.consumer - b.consumer);
}

const hasLifeHistory = ({ desiccation, crowding, lifespan, coldLimit }: Biology): boolean =>
  desiccation > 0 || crowding > 0 || lifespan < Infinity || coldLimit > -Infinity;

const inheritsPlainly = ({ heredity, heritability, mutationRate, reproduction }: Biology): boolean =>
  heredity &&
  heritability === 1 &&
  mutationRate === 0 &&
  (reproduction === 'hermaphrodite' || reproduction === 'two_sexes');

export function createKinds(study: Study, links: Link[], basal: BasalResource[], seed: number): Kind[] {
  const biologies = study.species.map((species) => biologyOf(species, study.constants));
  const kinds = study.species.map((species, index): Kind => ({
    // The optional keys come first, so that V8 sees one shape whichever of them a species gives.
    founders: undefined,
    founderStage: undefined,
    foods: undefined,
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
    linkFrom: new Int32Array(study.species.length + basal.length).fill(NO_LINK),
    grazed: grazedBy(species, study).map((place) => ({
      mass: basal[place].mass,
      inedibleMass: basal[place].inedibleMass,
      link: links.findIndex(
        ({ resource, consumer }) => resource === study.species.length + place && consumer === index,
      ),
    })),
  }));
  links.forEach(({ resource, consumer }, link) => (kinds[consumer].linkFrom[resource] = link));
  return kinds;
}
