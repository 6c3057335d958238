// Turns inherited traits into an egg, for founders and offspring alike.
import { voracityFactor } from '../model/activity.ts';
import { metabolicFactor } from '../model/energy.ts';
import { daysToHatch } from '../model/incubation.ts';
import { moltRatio, moltTank } from '../model/molting.ts';
import { warming } from '../model/temperature.ts';
import { active } from '../state/active.ts';
import { EGG, STALLED, STEADY } from '../state/animals.ts';
import { CELSIUS, conditionsAt, HELPFUL_CELSIUS, SLOWNESS, VIGOUR } from '../state/weather.ts';

/** An egg's mass rests on no trait past the first four. */
export const TRAITS_OF_EGG_MASS = 4;

/** Further off than any run's last day. */
const LATEST = STALLED - 1;

export const setHatchDay = (slot: number, daysFromNow: number): void => {
  const { animals, today } = active.world;
  const hatchDay = daysFromNow === Infinity ? STALLED : Math.min(LATEST, today.day + daysFromNow);
  animals.hatchDay[slot] = hatchDay;
  animals.instarAfterDay[slot] = hatchDay - 1;
};

/** Sets what the temperature of its cell multiplies an animal's rates by. */
export const acclimate = (slot: number): void => {
  const { animals, kinds, weather } = active.world;
  const kind = kinds[animals.species[slot]];
  const at = conditionsAt(weather, animals.cell[slot], animals.species[slot]);
  const helpful = weather.conditions[at + HELPFUL_CELSIUS];
  const vigour = weather.conditions[at + VIGOUR];
  animals.metabolicFactor[slot] =
    kind.metabolicScale *
    metabolicFactor(kind.dryFraction, animals.activationEnergy[slot], weather.conditions[at + CELSIUS]);
  animals.voracityFactor[slot] = voracityFactor(kind, kind.dryFraction, animals.voracityQ10[slot], helpful) * vigour;
  animals.speedFactor[slot] = warming(animals.speedQ10[slot], helpful) * vigour;
  animals.searchFactor[slot] = warming(animals.searchQ10[slot], helpful) * vigour;
};

export function makeEgg(slot: number, species: number, cell: number, heading: number, traits: Float32Array): void {
  const { animals, kinds, weather } = active.world;
  const { lengthExponent, growthShare } = kinds[species];

  animals.species[slot] = species;
  animals.state[slot] = EGG;
  animals.instar[slot] = 1;
  animals.heading[slot] = heading;
  animals.digestionDays[slot] = animals.batches[slot] = animals.encounters[slot] = 0;
  animals.daysInLastInstar[slot] = animals.firstBatchDay[slot] = 0;
  animals.fecundity[slot] = animals.lifetimeEncounters[slot] = 0;
  animals.cell[slot] = cell;
  animals.body[slot] = traits[3];
  animals.tank[slot] = traits[0] * traits[3];
  setHatchDay(slot, daysToHatch(traits[2], weather.conditions[conditionsAt(weather, cell, species) + SLOWNESS]));

  animals.energyTank[slot] = traits[0];
  animals.growth[slot] = traits[1];
  animals.pheno[slot] = traits[2];
  animals.eggBody[slot] = traits[3];
  animals.assimilation[slot] = traits[4];
  animals.voracityExponent[slot] = traits[5];
  animals.speedExponent[slot] = traits[6];
  animals.searchExponent[slot] = traits[7];
  animals.metabolicExponent[slot] = traits[8];
  animals.voracityQ10[slot] = traits[9];
  animals.speedQ10[slot] = traits[10];
  animals.searchQ10[slot] = traits[11];
  animals.activationEnergy[slot] = traits[12];
  animals.moltTank[slot] = moltTank(moltRatio(traits[1], lengthExponent), traits[0], growthShare);

  if (animals.age) animals.age[slot] = 0;
  if (!animals.development) return acclimate(slot);
  // Where the temperature varies, an animal acclimates when it wakes.
  animals.development[slot] = STEADY;
  animals.metabolicFactor[slot] =
    animals.voracityFactor[slot] =
    animals.speedFactor[slot] =
    animals.searchFactor[slot] =
      0;
}
