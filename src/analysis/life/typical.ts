// The animal in the middle of every trait range: its traits, its sizes and its rates at a temperature.
import { allometric, voracityFactor } from '../../engine/model/activity.ts';
import type { Contender } from '../../engine/model/hunting.ts';
import { bodyAtInstar, bodyLength, moltRatio, moltRatioAt } from '../../engine/model/molting.ts';
import { feltCelsius, helpfulCelsius, vigour, q10Factor } from '../../engine/model/temperature.ts';
import { ALL_TRAIT_KEYS, biologyOf, type Constants, type Species, type TraitKey } from '../../params/study.ts';

/** What a species' life depends on beyond its own parameters. */
export interface Conditions {
  constants: Constants;
  celsius: number;
}

/** Where every q is 1. `pheno`, `lifespan`, `crowding` and the hunting scales are stated at it. */
export const REFERENCE_CELSIUS = 15;
/** Used where the run's temperature is not known, or stops all breeding. */
export const MILD_CELSIUS = 20;

/** The middle of a trait's range. It is 0 for an optional trait that the species does not have. */
export function typical(species: Species, trait: TraitKey): number {
  const range = species.traitRanges.at(ALL_TRAIT_KEYS.indexOf(trait));
  return range ? (range.min + range.max) / 2 : 0;
}

/** The temperature that the typical animal lives by, in a cell of this temperature. */
export const typicalFeltCelsius = (species: Species, celsius: number): number =>
  feltCelsius(celsius, Math.fround(typical(species, 'thermal_shift')));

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

/** What a juvenile's molt multiplies its body by, where it grows at this temperature. */
export function juvenileRatio(species: Species, plainRatio: number, celsius: number): number {
  const { sizePerDegree, instars } = species;
  if (!sizePerDegree || instars === 1) return plainRatio;
  return moltRatioAt(plainRatio, sizePerDegree, instars, typicalFeltCelsius(species, celsius));
}

/** Where every molt is a full one. Without a temperature at which it grew, this is the body of a founder. */
export function fullBody(species: Species, instar: number, celsius?: number): number {
  const plainRatio = moltRatio(typical(species, 'growth'), species.lengthExponent);
  const ratio = celsius === undefined ? plainRatio : juvenileRatio(species, plainRatio, celsius);
  return bodyAtInstar(typical(species, 'body_size'), ratio, instar);
}

export const sizesByInstar = (species: Species, celsius?: number): InstarSize[] =>
  Array.from({ length: species.instars }, (_, molts) =>
    sizeOf(species, molts + 1, fullBody(species, molts + 1, celsius)),
  );

export const hatchlingMass = (species: Species): number => massOf(species, typical(species, 'body_size'));
export const adultMass = (species: Species): number => massOf(species, fullBody(species, species.instars));

/** V of a hungry, unafraid one of 1 mg. */
export function appetiteFactor(species: Species, { constants, celsius }: Conditions): number {
  const biology = biologyOf(species, constants);
  const q10 = Math.fround(typical(species, 'vorQ10'));
  const felt = typicalFeltCelsius(species, celsius);
  return voracityFactor(biology, species.dryFraction, q10, helpfulCelsius(biology, felt)) * vigour(biology, felt);
}

/** A hungry, unafraid animal with this body. */
export function contender(species: Species, body: number, conditions: Conditions): Contender {
  const biology = biologyOf(species, conditions.constants);
  const felt = typicalFeltCelsius(species, conditions.celsius);
  const logWetMass = Math.log(massOf(species, body) / species.dryFraction);
  const swiftness = q10Factor(typical(species, 'spdQ10'), helpfulCelsius(biology, felt)) * vigour(biology, felt);
  return {
    body,
    voracity: allometric(logWetMass, typical(species, 'voracity'), appetiteFactor(species, conditions)),
    speed: allometric(logWetMass, typical(species, 'speed'), swiftness),
  };
}
