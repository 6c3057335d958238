// Turns inherited traits into an egg, for founders and offspring alike.
import { voracityFactor } from '../model/activity.ts';
import { metabolicFactor } from '../model/energy.ts';
import { daysToHatch } from '../model/incubation.ts';
import { moltRatio, moltTank } from '../model/molting.ts';
import { warming } from '../model/temperature.ts';
import { active } from '../state/active.ts';
import { EGG } from '../state/animals.ts';

/** An egg's mass rests on no trait past the first four. */
export const TRAITS_OF_EGG_MASS = 4;

/** Further off than any run's last day, and still a 32-bit integer. */
const NEVER = 2 ** 30 - 1;

export function makeEgg(slot: number, species: number, cell: number, heading: number, traits: Float32Array): void {
  const { world } = active;
  const { animals } = world;
  const kind = world.kinds[species];
  const hatchDay = Math.min(NEVER, world.today.day + daysToHatch(traits[2], kind.hatchingWarmth));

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
  animals.hatchDay[slot] = hatchDay;
  animals.instarAfterDay[slot] = hatchDay - 1;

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
  fixLifelongFactors(slot, species, traits);
}

function fixLifelongFactors(slot: number, species: number, traits: Float32Array): void {
  const { animals, kinds, study } = active.world;
  const { lengthExponent, dryFraction, growthShare } = kinds[species];
  const { temperature } = study.soil;
  animals.moltTank[slot] = moltTank(moltRatio(traits[1], lengthExponent), traits[0], growthShare);
  animals.metabolicFactor[slot] = metabolicFactor(dryFraction, traits[12], temperature);
  animals.voracityFactor[slot] = voracityFactor(study.constants, dryFraction, traits[9], temperature);
  animals.speedFactor[slot] = warming(traits[10], temperature);
  animals.searchFactor[slot] = warming(traits[11], temperature);
}
