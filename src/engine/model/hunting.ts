// Whether a hunter meets a prey that it checks, and whether it then kills it.
import type { Constants, Hunting, Interval, Norm } from '../../params/study.ts';
import { logistic } from '../math/arithmetic.ts';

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

// For one hunter, the score of an encounter is linear in the prey's voracity and body. These are its three parts.
export const scoreOfHunter = (terms: EncounterTerms, voracity: number, body: number): number =>
  terms.constant + terms.hunterVoracity * voracity + terms.hunterSize * body;

export const scorePerPreyVoracity = (terms: EncounterTerms, hunterVoracity: number): number =>
  terms.preyVoracity + terms.voracityProduct * hunterVoracity;

export const scorePerPreyBody = (terms: EncounterTerms, hunterBody: number): number =>
  terms.preySize + terms.sizeProduct * hunterBody;

export const encounterScore = (
  ofHunter: number,
  perVoracity: number,
  preyVoracity: number,
  perBody: number,
  preyBody: number,
): number => ofHunter + perVoracity * preyVoracity + perBody * preyBody;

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
  const ofHunter = scoreOfHunter(terms, hunter.voracity, hunter.body);
  const perVoracity = scorePerPreyVoracity(terms, hunter.voracity);
  return logistic(
    encounterScore(ofHunter, perVoracity, prey.voracity, scorePerPreyBody(terms, hunter.body), prey.body),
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
