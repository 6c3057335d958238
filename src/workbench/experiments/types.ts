import type { RunStatus } from '../run-folder/types.ts';

export type * from '../../analysis/experiments/design.ts';
export type { MeanCurve } from '../../analysis/experiments/mean-curve.ts';
export type { MeanWeb } from '../../analysis/experiments/mean-web.ts';
export type { Ranking } from '../../analysis/experiments/screening.ts';

export interface InvalidTreatment {
  /** The values to blame, such as `Temperature 70`. */
  values: string;
  message: string;
}

/** The experiment runs all the same. */
export interface DesignWarning {
  /** The index of the factor that it is about. */
  factor?: number;
  /** The treatments that it holds for, such as `Humidity 40; Humidity 5`. */
  values?: string;
  message: string;
}

export interface DesignPreview {
  treatments: number;
  runs: number;
  /** What is wrong with the design itself; `factor` is an index into its factors. */
  problems: { message: string; factor?: number }[];
  invalidTreatments: number;
  /** The first few causes. */
  invalid: InvalidTreatment[];
  warnings: DesignWarning[];
}

/** A run is `left-out` once it has been given another last day than the design's. */
export type ExperimentRunStatus = RunStatus | 'planned' | 'left-out';

/** `failed` takes in runs stopped by their population limit; `waiting`, those that are paused or not begun. */
export type RunStage = 'done' | 'running' | 'failed' | 'waiting' | 'left-out';

/** `queued` is behind another experiment. */
export type Activity = 'idle' | 'queued' | 'running' | 'pausing';

export interface ExperimentProgress {
  activity: Activity;
  /** Changes when the outline does. */
  revision: string;
  counts: Record<RunStage, number>;
  hasBegun: boolean;
  /** For the runs that are not done, once one is. */
  remaining?: { processorSeconds: number; bytes: number };
  /** How many runs go at once, or would by default. */
  jobs: number;
  cores: number;
  /** Why the queue last stopped by itself. */
  problem?: string;
}

export interface ExperimentRunRow {
  run: number;
  hasFolder: boolean;
  replicate: number;
  treatment: number;
  seed: number;
  status: ExperimentRunStatus;
  day?: number;
  speciesAlive?: number;
  reason?: string;
}
