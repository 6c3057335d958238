import type { FitCheck } from '../../analysis/fitting/checks.ts';
import type { FitOutline } from '../../analysis/fitting/design.ts';
import type { Findings } from '../../analysis/fitting/findings.ts';
import type { Activity } from '../experiments/types.ts';

export interface FitProblem {
  message: string;
  /** The index of the parameter or of the treatment that it is about. */
  parameter?: number;
  treatment?: number;
}

export interface FitPreview {
  problems: FitProblem[];
  /** Both are present where there are no problems. */
  outline?: FitOutline;
  runs?: { trials: number; predictions: number };
}

/** A fit is `stopped` where too few trials of its first generation can be kept. It then cannot continue. */
export type FitStage = 'trials' | 'predictions' | 'done' | 'stopped';

export interface FitProgress {
  activity: Activity;
  stage: FitStage;
  /** Changes when the outline or the findings do. */
  revision: string;
  generations: { done: number; total: number };
  trials: { done: number; total: number };
  /** The kept sets that have been run again. */
  predictions: { done: number; total: number };
  /** While it runs, once its first few trials have been timed. */
  secondsLeft?: number;
  /** How many trials go at once, or would by default. */
  jobs: number;
  cores: number;
  /** Whether another program, such as `weaver fit`, is running it. */
  isRunElsewhere: boolean;
  /** Why it stopped by itself. */
  problem?: string;
}

export interface FitResult extends Findings {
  checks: FitCheck[];
}
