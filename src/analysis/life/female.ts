// One typical female, alone at a constant temperature, taken through the engine's rules a day at a time. Her numbers
// are rounded to 32 bits where the engine's are, so that a close call goes the same way in both.
import { allometric, condition, foragingRate } from '../../engine/model/activity.ts';
import { costOfEgg, eggBudget, eggMass, isReadyToBreed } from '../../engine/model/breeding.ts';
import { exertion, gain, metabolicFactor, starves } from '../../engine/model/energy.ts';
import {
  bodyAfterMolt,
  bodyAtInstar,
  isOverdue,
  keptThroughMolt,
  moltRatio,
  moltTank,
  ratioOfMoltTank,
  tankAfterMolt,
} from '../../engine/model/molting.ts';
import { ageAfterADay } from '../../engine/model/survival.ts';
import { diesOfHeat, pace } from '../../engine/model/temperature.ts';
import { biologyOf, type Constants, type Species, type TraitKey } from '../../params/study.ts';
import { appetiteFactor, type Conditions, juvenileRatio, typical, typicalFeltCelsius } from './typical.ts';

const { fround } = Math;

/** No life is followed for longer. */
export const LONGEST_LIFE = 5000;

export type Death = 'old age' | 'last batch' | 'starvation' | 'heat';

export interface Batch {
  /** The hatching day is 1. */
  age: number;
  eggs: number;
}

export interface Routine {
  /** Whether every meal is as large as her appetite, or there is none. */
  eats: boolean;
  cellsWalked: number;
  /** Whether she lays as soon as she is ready. */
  lays: boolean;
}

export const FED: Routine = { eats: true, cellsWalked: 1, lays: true };

export class Female {
  /** The days that she has lived, the last included. */
  age = 0;
  instar: number;
  body: number;
  tank: number;
  death: Death | undefined;
  readonly batches: Batch[] = [];
  /** n of an adult. */
  readonly adultMoltTank: number;
  /** What one egg takes from her tank. */
  readonly costOfEgg: number;

  readonly #species: Species;
  readonly #constants: Constants;
  readonly #ratio: number;
  readonly #juvenileMoltTank: number;
  readonly #energyTank: number;
  readonly #assimilation: number;
  readonly #voracityExponent: number;
  readonly #voracityFactor: number;
  readonly #metabolicExponent: number;
  readonly #metabolicFactor: number;
  readonly #pace: number;
  readonly #lifespan: number;
  #wear = 0;
  #lastMoltAge = 0;
  #daysInLastInstar = 0;

  /** As she hatches or, in a later instar, after full molts at this temperature. */
  constructor(species: Species, conditions: Conditions, instar = 1) {
    const { constants } = conditions;
    const celsius = typicalFeltCelsius(species, conditions.celsius);
    const biology = biologyOf(species, constants);
    const trait = (key: TraitKey): number => fround(typical(species, key));
    this.#species = species;
    this.#constants = constants;
    const plainRatio = moltRatio(trait('growth'), species.lengthExponent);
    const ratio = juvenileRatio(species, plainRatio, conditions.celsius);
    this.#energyTank = trait('energy_tank');
    this.#assimilation = trait('assim');
    this.#voracityExponent = trait('voracity');
    this.#voracityFactor = fround(appetiteFactor(species, conditions));
    this.#metabolicExponent = trait('met_rate');
    this.#metabolicFactor = fround(
      biology.metabolicScale * metabolicFactor(species.dryFraction, trait('actE_met'), celsius),
    );
    this.#pace = fround(pace(biology, species.hatchingQ10, celsius));
    this.#lifespan = biology.lifespan;
    this.#juvenileMoltTank = fround(moltTank(ratio, this.#energyTank, species.growthShare));
    // Where size depends on temperature, the engine keeps only the tank, and finds the ratio again from it.
    this.#ratio = species.sizePerDegree
      ? ratioOfMoltTank(this.#juvenileMoltTank, this.#energyTank, species.growthShare)
      : ratio;
    this.adultMoltTank = fround(moltTank(plainRatio, this.#energyTank, species.growthShare));
    this.costOfEgg = costOfEgg(eggMass(trait('body_size'), this.#energyTank), biology.eggCost);
    this.instar = instar;
    this.body = fround(bodyAtInstar(trait('body_size'), ratio, instar));
    this.tank = fround(this.#energyTank * this.body);
    if (diesOfHeat(biology, celsius)) this.death = 'heat';
  }

  get isFollowed(): boolean {
    return this.death === undefined && this.age < LONGEST_LIFE;
  }

  get isDormant(): boolean {
    return this.#pace === 0;
  }

  /** What a day takes from her tank. */
  cost(cellsWalked: number): number {
    const resting = fround(allometric(this.#logWetMass(), this.#metabolicExponent, this.#metabolicFactor));
    return resting * exertion(this.#constants, 0, cellsWalked);
  }

  liveOneDay({ eats, cellsWalked, lays }: Routine): void {
    const species = this.#species;
    const isAwake = !this.isDormant;
    const gained = eats && isAwake ? gain(this.#constants, this.#appetite(), this.#assimilation, 0) : 0;
    this.tank = fround(this.tank + gained - this.cost(isAwake ? cellsWalked : 0));
    this.age++;
    this.#wear = ageAfterADay(this.#wear, this.#pace);

    const needed = this.#moltTank() * this.body;
    if (starves(this.tank, this.body, species.deadlyTank)) this.death = 'starvation';
    else if (this.#wear >= this.#lifespan) this.death = 'old age';
    else if (this.instar < species.instars) this.#moltIfDue(this.tank >= needed);
    else if (lays && isAwake && isReadyToBreed(this.tank, needed, species.breedingThreshold)) this.#lay();
  }

  #moltTank(): number {
    return this.instar < this.#species.instars ? this.#juvenileMoltTank : this.adultMoltTank;
  }

  #logWetMass(): number {
    return Math.log((this.body + this.tank) / this.#species.dryFraction);
  }

  #appetite(): number {
    const { deadlyTank, minCondition } = this.#species;
    const sated = this.#constants.satiationMargin * this.#moltTank();
    const c = condition(this.tank / this.body, deadlyTank, sated, minCondition);
    return fround(foragingRate(this.#logWetMass(), this.#voracityExponent, this.#voracityFactor, c, 1));
  }

  #moltIfDue(tankIsFull: boolean): void {
    const daysInInstar = this.age - this.#lastMoltAge;
    if (!tankIsFull && !isOverdue(daysInInstar, this.#daysInLastInstar, this.#species.moltPatience)) return;
    const kept = keptThroughMolt(this.body, this.tank, this.#species.growthShare);
    const body = fround(bodyAfterMolt(this.body, kept, this.#ratio, this.#energyTank));
    if (!tankIsFull && body <= this.body) return;
    this.body = body;
    this.tank = fround(tankAfterMolt(kept, body));
    this.instar++;
    this.#daysInLastInstar = daysInInstar;
    this.#lastMoltAge = this.age;
  }

  #lay(): void {
    const eggs = Math.max(0, Math.floor(eggBudget(this.#species, this.tank, this.body) / this.costOfEgg));
    this.tank = fround(this.tank - eggs * this.costOfEgg);
    this.batches.push({ age: this.age, eggs });
    if (this.batches.length >= this.#species.maxBatches) this.death = 'last batch';
  }
}
