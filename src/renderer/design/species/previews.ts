// What a species' parameters come to, by the engine's own formulas, for an animal in the middle of every trait range.
import { allometric, voracityFactor } from '../../../engine/model/activity.ts';
import { metabolicFactor } from '../../../engine/model/energy.ts';
import { founderCounts } from '../../../engine/model/founders.ts';
import { daysToHatch } from '../../../engine/model/incubation.ts';
import { bodyAtInstar, bodyLength, moltRatio } from '../../../engine/model/molting.ts';
import {
  chanceOfPassing,
  type Contender,
  encounterProbability,
  killProbability,
} from '../../../engine/model/hunting.ts';
import { diesOfHeat, helpfulCelsius, slowness, vigour, warming } from '../../../engine/model/temperature.ts';
import {
  biologyOf,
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
  const biology = biologyOf(species, constants);
  const [celsius, left] = [helpfulCelsius(biology, temperature), vigour(biology, temperature)];
  const own = { ...constants, voracityCoefficient: biology.voracityCoefficient };
  const appetite = left * voracityFactor(own, species.dryFraction, typical(species, 'vorQ10'), celsius);
  return {
    body,
    voracity: allometric(logWetMass, typical(species, 'voracity'), appetite),
    speed: allometric(logWetMass, typical(species, 'speed'), left * warming(typical(species, 'spdQ10'), celsius)),
  };
}

/** Appetite and cost are an adult's, in mg a day. What heat has killed, or cold has stopped, is absent. */
export interface LifeAtTemperature {
  appetite?: number;
  restingCost?: number;
  daysInEgg?: number;
}

export function lifeAt(species: Species, setting: Setting): LifeAtTemperature {
  const { constants, temperature } = setting;
  const biology = biologyOf(species, constants);
  if (diesOfHeat(biology, temperature)) return {};
  const { body, mass } = sizesByInstar(species)[species.instars - 1];
  const burning = metabolicFactor(species.dryFraction, typical(species, 'actE_met'), temperature);
  const restingCost =
    biology.metabolicScale * allometric(Math.log(mass / species.dryFraction), typical(species, 'met_rate'), burning);
  if (temperature < biology.coldLimit) return { appetite: 0, restingCost };
  return {
    appetite: contender(species, body, setting).voracity,
    restingCost,
    daysInEgg: daysToHatch(typical(species, 'pheno'), slowness(biology, species.hatchingQ10, temperature)),
  };
}

/** By species and instar. `shared` is `ecosystemSize`, which goes to the species that have no number of their own. */
export function foundersByInstar(species: readonly Species[], shared: number): number[][] {
  const own = species.reduce((total, { founders = 0 }) => total + founders, 0);
  return founderCounts(species, own + (species.some(({ founders }) => founders === undefined) ? shared : 0));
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
  if (!(lightest > 0 && heaviest < Infinity) || Number.isNaN(setting.temperature)) return [];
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
