// The animal in the middle of every trait range: its traits, its sizes and its rates at a temperature.
import { allometric, voracityFactor } from '../../engine/model/activity.ts';
import type { Contender } from '../../engine/model/hunting.ts';
import { bodyAtInstar, bodyLength, moltRatio } from '../../engine/model/molting.ts';
import { helpfulCelsius, vigour, warming } from '../../engine/model/temperature.ts';
import { biologyOf, type Constants, type Species, ALL_TRAIT_KEYS, type TraitKey } from '../../params/study.ts';

/** What a species' life depends on beyond its own parameters. */
export interface Conditions {
  constants: Constants;
  celsius: number;
}

/** Where every q is 1. `pheno`, `lifespan`, `crowding` and the hunting scales are stated at it. */
export const REFERENCE_CELSIUS = 15;

export function typical(species: Species, trait: TraitKey): number {
  const { min, max } = species.traitRanges[ALL_TRAIT_KEYS.indexOf(trait)];
  return (min + max) / 2;
}

/** Body and tank together, with the tank at its inherited share. */
export const massOf = (species: Species, body: number): number => body * (1 + typical(species, 'energy_tank'));

export const massAtLength = (species: Species, length: number): number =>
  species.lengthCoefficient * length ** species.lengthExponent;

export interface InstarSize {
  instar: number;
  body: number;
  mass: number;
  length: number;
}

export function sizeOf(species: Species, instar: number, body: number): InstarSize {
  const mass = massOf(species, body);
  return { instar, body, mass, length: bodyLength(species, mass) };
}

/** Where every molt is a full one. */
export function fullBody(species: Species, instar: number): number {
  const ratio = moltRatio(typical(species, 'growth'), species.lengthExponent);
  return bodyAtInstar(typical(species, 'body_size'), ratio, instar);
}

export const sizesByInstar = (species: Species): InstarSize[] =>
  Array.from({ length: species.instars }, (_, molts) => sizeOf(species, molts + 1, fullBody(species, molts + 1)));

export const hatchlingMass = (species: Species): number => massOf(species, typical(species, 'body_size'));
export const adultMass = (species: Species): number => massOf(species, fullBody(species, species.instars));

/** V of a hungry, unafraid one of 1 mg. */
export function appetiteFactor(species: Species, { constants, celsius }: Conditions): number {
  const biology = biologyOf(species, constants);
  const q10 = Math.fround(typical(species, 'vorQ10'));
  return (
    voracityFactor({ ...constants, ...biology }, species.dryFraction, q10, helpfulCelsius(biology, celsius)) *
    vigour(biology, celsius)
  );
}

/** A hungry, unafraid animal with this body. */
export function contender(species: Species, body: number, conditions: Conditions): Contender {
  const biology = biologyOf(species, conditions.constants);
  const { celsius } = conditions;
  const logWetMass = Math.log(massOf(species, body) / species.dryFraction);
  const swiftness = warming(typical(species, 'spdQ10'), helpfulCelsius(biology, celsius)) * vigour(biology, celsius);
  return {
    body,
    voracity: allometric(logWetMass, typical(species, 'voracity'), appetiteFactor(species, conditions)),
    speed: allometric(logWetMass, typical(species, 'speed'), swiftness),
  };
}
