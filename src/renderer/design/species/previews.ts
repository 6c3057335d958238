// What a species' parameters come to, by the engine's own formulas, for an animal in the middle of every trait range.
import { allometric, voracityFactor } from '../../../engine/model/activity.ts';
import { bodyAtInstar, bodyLength, moltRatio } from '../../../engine/model/molting.ts';
import {
  chanceOfPassing,
  type Contender,
  encounterProbability,
  killProbability,
} from '../../../engine/model/hunting.ts';
import { warming } from '../../../engine/model/temperature.ts';
import {
  checkSpecies,
  hasErrors,
  type Section,
  type Species,
  TRAIT_KEYS,
  type TraitKey,
} from '../../../params/index.ts';
import type { Setting } from '../form/setting.ts';

/** Undefined while it has an error. Its diet is left empty. */
export function soundSpecies(node: Section): Species | undefined {
  const { species, problems } = checkSpecies(node);
  return hasErrors(problems) ? undefined : species;
}

function typical(species: Species, trait: TraitKey): number {
  const { min, max } = species.traitRanges[TRAIT_KEYS.indexOf(trait)];
  return (min + max) / 2;
}

/** Body and tank together, just after a molt. */
const massOf = (species: Species, body: number): number => body * (1 + typical(species, 'energy_tank'));

export interface InstarSize {
  instar: number;
  body: number;
  mass: number;
  length: number;
}

export function sizesByInstar(species: Species): InstarSize[] {
  const ratio = moltRatio(typical(species, 'growth'), species.lengthExponent);
  return Array.from({ length: species.instars }, (_, molts) => {
    const body = bodyAtInstar(typical(species, 'body_size'), ratio, molts + 1);
    const mass = massOf(species, body);
    return { instar: molts + 1, body, mass, length: bodyLength(species, mass) };
  });
}

/** A hungry, unafraid animal with this body. */
function contender(species: Species, body: number, { constants, temperature }: Setting): Contender {
  const logWetMass = Math.log(massOf(species, body) / species.dryFraction);
  const appetite = voracityFactor(constants, species.dryFraction, typical(species, 'vorQ10'), temperature);
  return {
    body,
    voracity: allometric(logWetMass, typical(species, 'voracity'), appetite),
    speed: allometric(logWetMass, typical(species, 'speed'), warming(typical(species, 'spdQ10'), temperature)),
  };
}

export interface HuntingChance {
  preyMass: number;
  encounter: number;
  /** Once they have met. */
  kill: number;
}

const POINTS = 60;

/** From below the prey's hatchlings up to the heaviest prey that the hunter attacks. */
export function huntingChances(
  species: Species,
  instar: number,
  preySpecies: Species,
  setting: Setting,
): HuntingChance[] {
  const { hunting } = species;
  const { constants } = setting;
  const { body, mass } = sizesByInstar(species)[instar - 1];
  const hunter = contender(species, body, setting);
  const heaviest = mass * constants.maxPreyMassRatio;
  const lightest = Math.min(sizesByInstar(preySpecies)[0].mass / 4, heaviest / 100);
  if (!(lightest > 0 && heaviest < Infinity)) return [];
  return Array.from({ length: POINTS + 1 }, (_, point) => {
    const preyMass = lightest * (heaviest / lightest) ** (point / POINTS);
    const prey = contender(preySpecies, preyMass / massOf(preySpecies, 1), setting);
    return {
      preyMass,
      encounter: chanceOfPassing(encounterProbability(hunting, constants, hunter, prey), hunting.encounterWindow),
      kill: chanceOfPassing(killProbability(hunting, constants, hunter, prey), hunting.killWindow),
    };
  });
}
