// Every figure that a fit reports.
import { effectiveSampleSize } from '../statistics/weighted.ts';
import { type FitOutline, valuesAt } from './design.ts';
import { trialSeed } from './draws.ts';
import {
  correlationsOf,
  estimateParameters,
  nearestToMedians,
  type ParameterEstimate,
  weightsOf,
} from './estimates.ts';
import { type HeldOutError, heldOutErrors } from './held-out.ts';
import { predict, type Prediction } from './predictions.ts';
import type { Generation, KeptTrial } from './sampler.ts';

export interface KeptSet extends KeptTrial {
  seed: number;
  values: number[];
}

/** How the trials of the complete generations ended. One that was cut short could no longer have been kept. */
export interface TrialTally {
  all: number;
  cutShort: number;
  pastLimit: number;
  invalid: number;
  /** Why the first invalid study was invalid. */
  firstFault?: string;
}

export interface Findings {
  /**
   * Until the kept sets have been run again, `predictions` has only the used points, and comes from the kept runs
   * themselves. Those were chosen for being close, so they look better than the fit is.
   */
  isFinal: boolean;
  trials: TrialTally;
  generations: Generation[];
  effectiveSampleSize: number;
  kept: KeptSet[];
  /** The index of the kept set that lies nearest the medians. */
  typicalSet: number;
  parameters: ParameterEstimate[];
  correlations: number[][];
  predictions: Prediction[];
  heldOut: HeldOutError[];
}

export interface Evidence extends Pick<Findings, 'isFinal' | 'trials' | 'generations'> {
  kept: KeptTrial[];
  /** Of a kept trial: at every point if the fit is final, and otherwise at the used points. */
  countsOf(trial: number): number[];
}

export function findingsOf({ design, parameters, points }: FitOutline, evidence: Evidence): Findings {
  const { isFinal, trials, generations, kept } = evidence;
  const estimates = estimateParameters(parameters, kept);
  const predictions = predict(
    points.filter(({ heldOut }) => isFinal || !heldOut),
    kept.map(({ trial, weight }) => ({ trial, weight, counts: evidence.countsOf(trial) })),
    design.seed,
  );
  return {
    isFinal,
    trials,
    generations: [...generations],
    effectiveSampleSize: effectiveSampleSize(weightsOf(kept)),
    kept: kept.map((one) => ({
      ...one,
      seed: trialSeed(design.seed, one.trial),
      values: valuesAt(parameters, one.place),
    })),
    typicalSet: nearestToMedians(estimates, kept),
    parameters: estimates,
    correlations: correlationsOf(kept),
    predictions,
    heldOut: heldOutErrors(predictions),
  };
}
