// What a species' parameters come to, by the engine's own formulas, for an animal in the middle of every trait range.
import { daysAsEgg } from '../../../analysis/life/card.ts';
import { chancesOf } from '../../../analysis/life/prey.ts';
import { contender, massOf, sizesByInstar, typical, typicalFeltCelsius } from '../../../analysis/life/typical.ts';
import { allometric } from '../../../engine/model/activity.ts';
import { metabolicFactor } from '../../../engine/model/energy.ts';
import { founderCounts } from '../../../engine/model/founders.ts';
import { diesOfHeat } from '../../../engine/model/temperature.ts';
import { biologyOf, type Species } from '../../../params/index.ts';
import type { Setting } from '../form/setting.ts';

export { soundSpecies } from '../../../analysis/life/proposals.ts';
export { sizesByInstar };

/** Appetite and cost are an adult's, in mg a day. What heat has killed, or cold has stopped, is absent. */
export interface LifeAtTemperature {
  appetite?: number;
  restingCost?: number;
  daysInEgg?: number;
}

export function lifeAt(species: Species, setting: Setting): LifeAtTemperature {
  const { constants } = setting;
  const temperature = typicalFeltCelsius(species, setting.temperature);
  const biology = biologyOf(species, constants);
  if (diesOfHeat(biology, temperature)) return {};
  const { body, mass } = sizesByInstar(species, setting.temperature)[species.instars - 1];
  const burning = metabolicFactor(species.dryFraction, typical(species, 'actE_met'), temperature);
  const restingCost =
    biology.metabolicScale * allometric(Math.log(mass / species.dryFraction), typical(species, 'met_rate'), burning);
  if (temperature < biology.coldLimit) return { appetite: 0, restingCost };
  const conditions = { constants, celsius: setting.temperature };
  return {
    appetite: contender(species, body, conditions).voracity,
    restingCost,
    daysInEgg: daysAsEgg(species, conditions) ?? undefined,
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
  const conditions = { constants, celsius: setting.temperature };
  const hunter = contender(species, body, conditions);
  const heaviest = mass * constants.maxPreyMassRatio;
  const lightest = Math.min(sizesByInstar(preySpecies)[0].mass / 4, heaviest / 100);
  if (!(lightest > 0 && heaviest < Infinity) || Number.isNaN(setting.temperature)) return [];
  return Array.from({ length: POINTS + 1 }, (_, point) => {
    const preyMass = lightest * (heaviest / lightest) ** (point / POINTS);
    const prey = contender(preySpecies, preyMass / massOf(preySpecies, 1), conditions);
    const { meeting, killing } = chancesOf(hunting, constants, hunter, prey);
    return { preyMass, encounter: meeting, kill: killing };
  });
}
