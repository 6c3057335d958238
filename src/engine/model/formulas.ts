// The formulas of docs/model.md, free of any state. The phases of the day call them, and so do the app's previews.
import type { Constants, Fungus, Hunting, Interval, Norm, Species } from '../../params/study.ts';
import { clamp, exp, logistic, pow, quickExp, quickLog } from '../math/arithmetic.ts';

const BOLTZMANN = 8.62e-5;

/** kT, in eV. */
export function thermalEnergy(celsius: number): number {
  return BOLTZMANN * (celsius + 273.15);
}

/** q(Q): linear from 15 to 25 °C, a power beyond. */
export const warming = (q10: number, celsius: number): number => {
  const x = (celsius - 15) / 10;
  return x >= 0 && x <= 1 ? 1 + (q10 - 1) * x : quickExp(x * quickLog(q10));
};

/** K of a cell. */
export function cellCapacity(capacity: Interval, moisture: number, wettest: number): number {
  return moisture > 0 ? capacity.min + ((capacity.max - capacity.min) * moisture) / wettest : 0;
}

/** r, a day. */
export function fungalRate(fungus: Fungus, celsius: number, moisture: number): number {
  const { min, max } = fungus.humidity;
  if (moisture <= min || moisture >= max) return 0;
  const suitability = (4 * (moisture - min) * (max - moisture)) / ((max - min) * (max - min));
  const arrhenius = exp(fungus.normalization - fungus.activationEnergy / thermalEnergy(celsius));
  return fungus.rateScale * pow(fungus.sporeMass, -0.25) * arrhenius * suitability;
}

/** [l, u]: a trait's range, narrowed about its middle by `restrict`. */
export function founderRange(range: Interval, restrict: number): Interval {
  const middle = (range.min + range.max) / 2;
  const half = ((1 - restrict) * (range.max - range.min)) / 2;
  return { min: middle - half, max: middle + half };
}

/** G: what one molt multiplies the body by. */
export const moltRatio = (growth: number, lengthExponent: number): number =>
  quickExp(lengthExponent * quickLog(growth));

/** n: the tank needed to molt, as a fraction of the body. */
export const moltTank = (ratio: number, energyTank: number, growthShare: number): number =>
  (ratio * (1 + energyTank) - 1) / growthShare;

/** B of an animal that has molted in full up to this instar, counted from 1. */
export function bodyAtInstar(eggBody: number, ratio: number, instar: number): number {
  return eggBody * quickExp((instar - 1) * quickLog(ratio));
}

/** Length in mm of a mass in mg. */
export function bodyLength(species: Species, mass: number): number {
  return pow(mass / species.lengthCoefficient, 1 / species.lengthExponent);
}

export function daysToHatch(pheno: number, hatchingWarmth: number): number {
  return Math.max(1, Math.floor(pheno * hatchingWarmth + 0.5));
}

/** c: 1 on the brink of starving, down to `minCondition` when sated. Tanks are fractions of the body. */
export const condition = (tank: number, deadlyTank: number, satedTank: number, minCondition: number): number => {
  const span = satedTank - deadlyTank;
  return 1 - (1 - minCondition) * clamp((tank - deadlyTank) / (span > 1e-6 ? span : 1e-6), 0, 1);
};

/** s */
export const stress = (encounters: number, maxEncounters: number): number =>
  encounters < maxEncounters ? encounters / maxEncounters : 1;

/** W^exponent · factor, the form of voracity, speed, search area and metabolism alike. */
export const allometric = (logWetMass: number, exponent: number, factor: number): number =>
  quickExp(exponent * logWetMass) * factor;

/** V of a 1 mg animal that is hungry and unafraid. */
export function voracityFactor(constants: Constants, dryFraction: number, q10: number, celsius: number): number {
  return constants.voracityCoefficient * dryFraction * warming(q10, celsius);
}

/** What a resting 1 mg animal burns in a day, in mg (Ehnes et al. 2011, at 7 J per mg). */
export function metabolicFactor(dryFraction: number, activationEnergy: number, celsius: number): number {
  return (24 / 7) * dryFraction * quickExp(-7.2945 + activationEnergy * (43.966 - 1 / thermalEnergy(celsius)));
}

/** What stress and walking multiply resting metabolism by. */
export const exertion = (constants: Constants, stressLevel: number, cellsWalked: number): number => {
  const moving = cellsWalked / constants.maxSteps;
  return (1 + constants.stressMetabolism * stressLevel) * (1 + (constants.fieldMetabolism - 1) * moving);
};

/** An animal's B, V and S for the day. */
export interface Contender {
  body: number;
  voracity: number;
  speed: number;
}

/** A score is α plus a slope times some z(x) = (x − mean)/sd. Multiplied out, it is a constant and a weight for each x. */
export type Terms<Name extends string> = Record<Name | 'constant', number>;

const ENCOUNTER_NORMS = [
  'preyVoracity',
  'hunterVoracity',
  'voracityProduct',
  'preySize',
  'hunterSize',
  'sizeProduct',
] as const;
const KILL_NORMS = ['sizeRatio', 'speedRatio'] as const;
export type EncounterTerms = Terms<(typeof ENCOUNTER_NORMS)[number]>;
export type KillTerms = Terms<(typeof KILL_NORMS)[number]>;

function multiplyOut<Name extends string>(
  norms: Record<NoInfer<Name>, Norm>,
  names: readonly Name[],
  alpha: number,
  slope: number,
): Terms<Name> {
  const terms = { constant: alpha } as Terms<Name>;
  for (const name of names) {
    const { mean, sd } = norms[name];
    terms[name] = sd > 0 ? slope / sd : 0;
    terms.constant -= terms[name] * mean;
  }
  return terms;
}

export function encounterTerms(hunting: Hunting, constants: Constants): EncounterTerms {
  return multiplyOut(hunting, ENCOUNTER_NORMS, hunting.alpha, constants.encounterSlope);
}

export function killTerms(hunting: Hunting, constants: Constants): KillTerms {
  return multiplyOut(hunting, KILL_NORMS, hunting.alpha, constants.predationSlope);
}

/** From the hunter's body and speed over its prey's. */
export const killScore = (terms: KillTerms, sizeRatio: number, speedRatio: number): number =>
  terms.constant + terms.sizeRatio * sizeRatio + terms.speedRatio * speedRatio;

export function encounterProbability(
  hunting: Hunting,
  constants: Constants,
  hunter: Contender,
  prey: Contender,
): number {
  const terms = encounterTerms(hunting, constants);
  return logistic(
    terms.constant +
      terms.preyVoracity * prey.voracity +
      terms.hunterVoracity * hunter.voracity +
      terms.voracityProduct * hunter.voracity * prey.voracity +
      terms.preySize * prey.body +
      terms.hunterSize * hunter.body +
      terms.sizeProduct * hunter.body * prey.body,
  );
}

export function killProbability(hunting: Hunting, constants: Constants, hunter: Contender, prey: Contender): number {
  return logistic(killScore(killTerms(hunting, constants), hunter.body / prey.body, hunter.speed / prey.speed));
}

/** How often a probability exceeds a draw that is uniform in the window: the chance that the event happens. */
export const chanceOfPassing = (probability: number, window: Interval): number => {
  if (probability <= window.min) return 0;
  return probability >= window.max ? 1 : (probability - window.min) / (window.max - window.min);
};

/** Founders by species and instar: shares in proportion to wet mass^−0.75, rounded by largest remainder. */
export function founderCounts(species: readonly Species[], total: number): number[][] {
  const shares = species.flatMap((one, index) =>
    Array.from({ length: one.instars }, (_, molts) => {
      const mass = one.densityEggMass * pow(one.densityGrowth, one.lengthExponent * molts);
      return { index, molts, weight: pow(mass / one.dryFraction, -0.75) };
    }),
  );
  const perWeight = total / shares.reduce((sum, share) => sum + share.weight, 0);
  const counts = species.map((one) => new Array<number>(one.instars).fill(0));
  let spare = total;
  for (const { index, molts, weight } of shares) spare -= counts[index][molts] = Math.floor(weight * perWeight);
  shares.sort((a, b) => ((b.weight * perWeight) % 1) - ((a.weight * perWeight) % 1));
  for (const { index, molts } of shares.slice(0, spare)) counts[index][molts]++;
  return counts;
}
