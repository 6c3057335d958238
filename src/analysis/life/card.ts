// What a species' parameters come to, in an ecologist's terms. docs/species.md has the method.
import { daysToHatch, eggDiesOfHeat } from '../../engine/model/incubation.ts';
import { diesOfHeat, slowness } from '../../engine/model/temperature.ts';
import { biologyOf, hasSexes, type Species } from '../../params/study.ts';
import { type Batch, type Death, FED, Female, LONGEST_LIFE } from './female.ts';
import { type Conditions, fullBody, type InstarSize, sizeOf, typical, typicalFeltCelsius } from './typical.ts';

export interface Instar extends InstarSize {
  /** Her age on the evening that she molts into it, and 0 for the first. Null if she never does: its size is then that after full molts. */
  age: number | null;
}

/** Ages count the hatching day as 1. A figure is null where the thing never happens, or not within LONGEST_LIFE. */
export interface LifeCard {
  instars: Instar[];
  daysAsEgg: number | null;
  /** She lives and lays, but every egg dies. */
  isTooHotForEggs: boolean;
  daysToFirstEggs: number | null;
  /** The mean of the batches that hold any. */
  eggsInBatch: number | null;
  eggsInLife: number;
  /** Empty ones too, which count towards `maxReproductionEvents`. */
  batches: Batch[];
  /** Null also where she is dormant. */
  lifespan: number | null;
  ending: Death | 'dormant' | 'still alive';
  daysUnfed: number | null;
  /** The intrinsic rate of increase, a day. It ignores the eggs that drying and stabilising selection kill. */
  r: number | null;
}

export type FedLife = Omit<LifeCard, 'daysUnfed' | 'r'>;

export function daysAsEgg(species: Species, { constants, celsius }: Conditions): number | null {
  const biology = biologyOf(species, constants);
  const felt = typicalFeltCelsius(species, celsius);
  const days = daysToHatch(Math.fround(typical(species, 'pheno')), slowness(biology, species.hatchingQ10, felt));
  return days < Infinity && !diesOfHeat(biology, felt) && !eggDiesOfHeat(biology, felt) ? days : null;
}

/** The figure of `fedLife`, without following the rest of her life. */
export function daysToFirstEggs(species: Species, conditions: Conditions): number | null {
  const female = new Female(species, conditions);
  while (female.isFollowed && !female.isDormant) {
    female.liveOneDay(FED);
    if (female.batches.at(-1)?.eggs) return female.age;
  }
  return null;
}

/** The day on which a new adult of full size dies, if she eats nothing and walks half of `maxSteps`. */
export function daysUnfed(species: Species, conditions: Conditions): number | null {
  const female = new Female(species, conditions, species.instars);
  const needsNoMate = species.reproduction === 'clonal' || species.reproduction === 'haplodiploid';
  const routine = { eats: false, cellsWalked: conditions.constants.maxSteps / 2, lays: needsNoMate };
  while (female.isFollowed) female.liveOneDay(routine);
  return female.death ? female.age : null;
}

export const daughterShare = (species: Species, { constants }: Conditions): number =>
  hasSexes(species) ? biologyOf(species, constants).femaleShare : 1;

export const countEggs = (batches: readonly Batch[]): number => batches.reduce((sum, { eggs }) => sum + eggs, 0);

/** The root of Σ daughters · exp(−r · (egg days + age − 1)) = 1, which is Euler and Lotka's equation. */
function rateOfIncrease(clutches: readonly Batch[], daughters: number, eggDays: number): number | null {
  const inLife = countEggs(clutches) * daughters;
  if (!(inLife > 0 && inLife < Infinity)) return null;
  const delayOf = ({ age }: Batch): number => eggDays + age - 1;
  // The root lies between those for laying every egg on the first day, and on the last.
  const bounds = [clutches[0], clutches[clutches.length - 1]].map((batch) => Math.log(inLife) / delayOf(batch));
  let [low, high] = [Math.min(...bounds), Math.max(...bounds)];
  for (let halving = 0; halving < 40; halving++) {
    const r = (low + high) / 2;
    const worth = clutches.reduce((sum, batch) => sum + batch.eggs * daughters * Math.exp(-r * delayOf(batch)), 0);
    if (worth > 1) low = r;
    else high = r;
  }
  return (low + high) / 2;
}

/** The part of the card that follows a fed female from hatching. */
export function fedLife(species: Species, conditions: Conditions): FedLife {
  const female = new Female(species, conditions);
  const instars: Instar[] = [{ ...sizeOf(species, 1, fullBody(species, 1)), age: 0 }];
  while (female.isFollowed && !female.isDormant) {
    female.liveOneDay(FED);
    if (female.instar > instars.length)
      instars.push({ ...sizeOf(species, female.instar, female.body), age: female.age });
  }
  for (let instar = instars.length + 1; instar <= species.instars; instar++)
    instars.push({ ...sizeOf(species, instar, fullBody(species, instar, conditions.celsius)), age: null });

  const clutches = female.batches.filter(({ eggs }) => eggs > 0);
  const eggsInLife = countEggs(clutches);
  const felt = typicalFeltCelsius(species, conditions.celsius);
  return {
    instars,
    daysAsEgg: daysAsEgg(species, conditions),
    isTooHotForEggs: female.death !== 'heat' && eggDiesOfHeat(biologyOf(species, conditions.constants), felt),
    daysToFirstEggs: clutches[0]?.age ?? null,
    eggsInBatch: clutches.length > 0 ? eggsInLife / clutches.length : null,
    eggsInLife,
    batches: female.batches,
    lifespan: female.death ? female.age : null,
    ending: female.death ?? (female.age < LONGEST_LIFE ? 'dormant' : 'still alive'),
  };
}

export function growthRate(
  species: Species,
  conditions: Conditions,
  life = fedLife(species, conditions),
): number | null {
  if (life.daysAsEgg === null) return null;
  const clutches = life.batches.filter(({ eggs }) => eggs > 0);
  return rateOfIncrease(clutches, daughterShare(species, conditions), life.daysAsEgg);
}

export function lifeCard(species: Species, conditions: Conditions): LifeCard {
  const life = fedLife(species, conditions);
  return { ...life, daysUnfed: daysUnfed(species, conditions), r: growthRate(species, conditions, life) };
}
