// A fit's progress, as the screen and the command show it.
import { countTrials } from '../../analysis/fitting/design.ts';
import type { Fit } from './fit.ts';
import type { FitProgress } from './types.ts';

export type Standing = Pick<FitProgress, 'stage' | 'generations' | 'trials' | 'predictions'>;

export function standingOf({ plan: { design }, generations }: Fit): Standing {
  const { stage, sampler, trialsDone, predictionsDone } = generations;
  return {
    stage,
    generations: { done: sampler.generations.length, total: design.generations },
    trials: { done: trialsDone, total: countTrials(design) },
    predictions: { done: stage === 'trials' ? 0 : predictionsDone, total: design.keep },
  };
}

export const shareDone = ({ trials, predictions }: Standing): number =>
  (trials.done + predictions.done) / (trials.total + predictions.total);
