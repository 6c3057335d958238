// Turns inherited traits into an egg, for founders and offspring alike.
import { TRAIT_KEYS } from '../../params/study.ts';
import { voracityFactor } from '../model/activity.ts';
import { metabolicFactor } from '../model/energy.ts';
import { daysToHatch } from '../model/incubation.ts';
import { moltRatio, moltRatioAt, moltTank } from '../model/molting.ts';
import { helpfulCelsius, pace, slowness, vigour, q10Factor } from '../model/temperature.ts';
import { active } from '../state/active.ts';
import { EGG, STALLED, STEADY, traitColumn } from '../state/animals.ts';
import { celsiusOf, conditionsOf } from '../state/exposure.ts';
import type { Kind } from '../state/kinds.ts';
import { SLOWNESS } from '../state/weather.ts';

/** An egg's mass depends only on the first four traits. */
export const TRAITS_OF_EGG_MASS = 4;

/** This day is later than the last day of any run. */
const LATEST = STALLED - 1;

export const setHatchDay = (slot: number, daysFromNow: number): void => {
  const { animals, today } = active.world;
  const hatchDay = daysFromNow === Infinity ? STALLED : Math.min(LATEST, today.day + daysFromNow);
  animals.hatchDay[slot] = hatchDay;
  animals.instarAfterDay[slot] = hatchDay - 1;
};

/** Sets what the temperature of its cell multiplies an animal's rates by. */
export const acclimate = (slot: number): void => {
  const { world } = active;
  const { animals } = world;
  const kind = world.kinds[animals.species[slot]];
  const celsius = celsiusOf(world, slot);
  const helpful = helpfulCelsius(kind, celsius);
  const itsVigour = vigour(kind, celsius);
  if (animals.pace) animals.pace[slot] = pace(kind, kind.hatchingQ10, celsius);
  animals.metabolicFactor[slot] =
    kind.metabolicScale * metabolicFactor(kind.dryFraction, animals.activationEnergy[slot], celsius);
  animals.voracityFactor[slot] = voracityFactor(kind, kind.dryFraction, animals.voracityQ10[slot], helpful) * itsVigour;
  animals.speedFactor[slot] = q10Factor(animals.speedQ10[slot], helpful) * itsVigour;
  animals.searchFactor[slot] = q10Factor(animals.searchQ10[slot], helpful) * itsVigour;
};

/** Call this when a living animal begins an instar. Where size depends on temperature, this fixes its next molt. */
export function planMolt(kind: Kind, slot: number): void {
  if (kind.sizePerDegree === 0) return;
  const { world } = active;
  const { animals } = world;
  const plain = moltRatio(animals.growth[slot], kind.lengthExponent);
  const isAdult = animals.instar[slot] === kind.instars;
  const ratio = isAdult ? plain : moltRatioAt(plain, kind.sizePerDegree, kind.instars, celsiusOf(world, slot));
  animals.moltTank[slot] = moltTank(ratio, animals.energyTank[slot], kind.growthShare);
}

export function makeEgg(slot: number, species: number, cell: number, heading: number, traits: Float32Array): void {
  const { world } = active;
  const { animals } = world;
  const kind = world.kinds[species];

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
  for (let trait = TRAIT_KEYS.length; trait < world.rules.traits; trait++)
    traitColumn(animals, trait)[slot] = trait < kind.genetics.traits ? traits[trait] : 0;
  animals.moltTank[slot] = moltTank(moltRatio(traits[1], kind.lengthExponent), traits[0], kind.growthShare);

  const itsSlowness = animals.thermalShift
    ? slowness(kind, kind.hatchingQ10, celsiusOf(world, slot))
    : world.weather.conditions[conditionsOf(world, slot) + SLOWNESS];
  setHatchDay(slot, daysToHatch(traits[2], itsSlowness));

  if (animals.age) animals.age[slot] = 0;
  if (animals.failsToHatch) animals.failsToHatch[slot] = 0;
  if (!animals.development) return acclimate(slot);
  // Where the temperature varies, an animal acclimates when it wakes.
  animals.development[slot] = STEADY;
  if (animals.pace) animals.pace[slot] = 0;
  animals.metabolicFactor[slot] =
    animals.voracityFactor[slot] =
    animals.speedFactor[slot] =
    animals.searchFactor[slot] =
      0;
}
