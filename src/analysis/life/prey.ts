// A hunter's chances against its prey, and the hunting parameters that give the chances asked for.
import { chanceOfPassing, type Contender, encounterProbability, killProbability } from '../../engine/model/hunting.ts';
import type { Constants, Hunting, Norm, Species } from '../../params/study.ts';
import { type Conditions, contender, fullBody, massOf, REFERENCE_CELSIUS, sizesByInstar } from './typical.ts';

export interface Chances {
  /** Of meeting a prey that it checks. */
  meeting: number;
  /** Of killing one that it has met. */
  killing: number;
}

export const chancesOf = (hunting: Hunting, constants: Constants, hunter: Contender, prey: Contender): Chances => ({
  meeting: chanceOfPassing(encounterProbability(hunting, constants, hunter, prey), hunting.encounterWindow),
  killing: chanceOfPassing(killProbability(hunting, constants, hunter, prey), hunting.killWindow),
});

export const attacks = ({ maxPreyMassRatio }: Constants, hunterMass: number, preyMass: number): boolean =>
  preyMass < maxPreyMassRatio * hunterMass;

/** Against each instar of the prey that is light enough to be attacked, from the first. Both are hungry and unafraid. */
export function chancesByInstar(hunter: Species, instar: number, prey: Species, conditions: Conditions): Chances[] {
  const { constants } = conditions;
  const body = fullBody(hunter, instar, conditions.celsius);
  const attacker = contender(hunter, body, conditions);
  return sizesByInstar(prey, conditions.celsius)
    .filter(({ mass }) => attacks(constants, massOf(hunter, body), mass))
    .map((size) => chancesOf(hunter.hunting, constants, attacker, contender(prey, size.body, conditions)));
}

export interface PreyChances {
  name: string;
  instars: number;
  hatchling: Chances[];
  adult: Chances[];
}

export const preyChances = (hunter: Species, diet: readonly Species[], conditions: Conditions): PreyChances[] =>
  diet.map((prey) => ({
    name: prey.name,
    instars: prey.instars,
    hatchling: chancesByInstar(hunter, 1, prey, conditions),
    adult: chancesByInstar(hunter, hunter.instars, prey, conditions),
  }));

const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** One that is midway from hatchling to adult, at 15 °C. For several species, the geometric mean of theirs. */
function typicalOf(species: readonly Species[], constants: Constants): Contender {
  const all = species.map((one) => {
    const body = geometricMean([fullBody(one, 1), fullBody(one, one.instars)]);
    return contender(one, body, { constants, celsius: REFERENCE_CELSIUS });
  });
  const mean = (key: keyof Contender): number => geometricMean(all.map((one) => one[key]));
  return { body: mean('body'), voracity: mean('voracity'), speed: mean('speed') };
}

/** A typical hunter's against its typical prey. The diet must not be empty. */
export const typicalChances = (hunter: Species, diet: readonly Species[], constants: Constants): Chances =>
  chancesOf(hunter.hunting, constants, typicalOf([hunter], constants), typicalOf(diet, constants));

/** Each scale's SD over its mean: wide, so that size and speed change the chances without deciding them. */
const SPREADS = {
  preySize: 3,
  preyVoracity: 3,
  hunterSize: 3,
  hunterVoracity: 3,
  sizeProduct: 20,
  voracityProduct: 20,
  sizeRatio: 3,
  speedRatio: 0.3,
} as const;
type Scale = keyof typeof SPREADS;

const SCALES = Object.keys(SPREADS) as Scale[];

/** But for the rounding of what is written. */
const isSame = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-4;

/** The file has no place for a flag, so the proportions themselves say that the fit set them. */
export const hasFittedScales = ({ hunting }: Species): boolean =>
  SCALES.every((key) => isSame(hunting[key].sd, hunting[key].mean * SPREADS[key]));

/** Centred on a typical hunter and its typical prey, for whom `alpha` is then the whole score. */
export function withScalesFitted(hunter: Species, diet: readonly Species[], constants: Constants): Species {
  const [self, prey] = [typicalOf([hunter], constants), typicalOf(diet, constants)];
  const means: Record<Scale, number> = {
    preySize: prey.body,
    preyVoracity: prey.voracity,
    hunterSize: self.body,
    hunterVoracity: self.voracity,
    sizeProduct: self.body * prey.body,
    voracityProduct: self.voracity * prey.voracity,
    sizeRatio: self.body / prey.body,
    speedRatio: self.speed / prey.speed,
  };
  if (!Object.values(means).every((mean) => mean > 0 && mean < Infinity)) return hunter;
  if (hasFittedScales(hunter) && SCALES.every((key) => isSame(hunter.hunting[key].mean, means[key]))) return hunter;
  const scales = SCALES.map((key): [Scale, Norm] => [key, { mean: means[key], sd: means[key] * SPREADS[key] }]);
  return { ...hunter, hunting: { ...hunter.hunting, ...Object.fromEntries(scales) } };
}

/** One intercept serves both scores, so a kill can be no less likely than a meeting. */
export function withChances(hunter: Species, { meeting, killing }: Chances): Species {
  return {
    ...hunter,
    hunting: {
      ...hunter.hunting,
      alpha: Math.log(meeting / (1 - meeting)),
      encounterWindow: { min: 0, max: 1 },
      killWindow: { min: 0, max: Math.min(1, meeting / killing) },
    },
  };
}
