// What an experiment needs of a fit, so that its answer carries the fit's uncertainty.
import { indexByWeight } from '../statistics/weighted.ts';
import { type CheckKind, checksOf } from './checks.ts';
import { drawsFor } from './draws.ts';
import { weightsOf } from './estimates.ts';
import type { Findings } from './findings.ts';

/** The temperature of a species' life card, at which its figures were fitted. */
export interface CardTemperature {
  species: string;
  celsius: number;
}

/** It holds none of the counts, so the experiment can be shared without them. */
export interface FittedSets {
  /** The fit's name. */
  name: string;
  /** The paths of the fitted parameters. Each set has a value for each. */
  parameters: string[];
  sets: { weight: number; values: number[] }[];
  /** Present where a parameter is a figure of the life card. */
  cards?: CardTemperature[];
  /** What was wrong with the fit, in sentences that are shown with the experiment's effects. */
  caveats?: string[];
}

const CAVEATS: Partial<Record<CheckKind, string>> = {
  'cannot-reach': 'The model could not reach all of the counts, so the ranges understate the uncertainty.',
  'nothing-held-out': 'The fit was not tested on held-out counts.',
  'range-too-narrow': 'The range of a fitted parameter may have been too narrow.',
  'rough-intervals': 'A few parameter sets carry most of the weight, so the ranges are rough.',
};

export function fittedSetsOf(name: string, findings: Findings): FittedSets {
  const unpredicted = findings.heldOut
    .filter(({ compared, beatsGuess }) => compared > 0 && !beatsGuess)
    .map(({ species }) => `The fit did not predict ${species} better than a guess with no model.`);
  return {
    name,
    parameters: findings.parameters.map(({ parameter }) => parameter),
    sets: findings.kept.map(({ weight, values }) => ({ weight, values })),
    caveats: [...new Set(checksOf(findings).flatMap(({ kind }) => CAVEATS[kind] ?? [])), ...unpredicted],
  };
}

/** The index of the set that a replicate takes. It is drawn by weight, and more replicates change no earlier draw. */
export const setOfReplicate = ({ sets }: Pick<FittedSets, 'sets'>, seed: number, replicate: number): number =>
  indexByWeight(weightsOf(sets), drawsFor(seed, 'question', replicate).uniform());
