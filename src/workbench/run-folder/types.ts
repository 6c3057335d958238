// What a run says about itself: in run.json, and in messages from its process.
import type { TraitKey } from '../../params/study.ts';

export type RunStatus = 'running' | 'paused' | 'finished' | 'extinct' | 'population-limit' | 'failed' | 'interrupted';

/** `summary` leaves out the per-animal files, the founder matrices and the snapshots. */
export type OutputLevel = 'summary' | 'all';

/** By trait of the species. */
export type MeanTraits = Partial<Record<TraitKey, number>>;

/** What `weaver run --json` prints. */
export interface RunSummary {
  status: RunStatus;
  seed: number;
  /** The last day simulated. */
  days: number;
  seconds: number;
  animalDays: number;
  births: number;
  kills: number;
  peak: number;
  /** The mg of each fungus, and then of each food. */
  fungi: Record<string, number>;
  species: { name: string; population: number; meanTraits?: MeanTraits }[];
}

/** What a run was made from. All three leave out runDays and maxPopulation. An old run may have none of them. */
export interface ParametersRecord {
  /** Of `parameters`. */
  parametersSha256?: string;
  /** Of the keys and values in run_params. */
  runParamsSha256?: string;
  /** The study with every default filled in, the model's constants included. */
  parameters?: object;
}

/** Where a branch came from. */
export interface BranchPoint {
  /** The parent's name then, and its `createdAt`, by which it is known wherever it is moved. */
  parent: string;
  parentCreatedAt: string;
  /** Its id, where it is a run of one of the project's experiments. */
  parentId?: string;
  /** The last day that it shares with its parent. */
  day: number;
  /** How many events, at the end of the list, are the branch's own. */
  events: number;
}

/** run.json, whole. Only the holder of the run's lock writes it. */
export type StoredRecord = RunRecord & ParametersRecord;

/** run.json as it is listed and sent to pages: without its parameters, which are most of its size. */
export interface RunRecord extends Omit<ParametersRecord, 'parameters'> {
  formatVersion: number;
  status: RunStatus;
  /** Why the run stopped short and what to do, in words for the user. */
  reason?: string;
  /** Why the run went back to an earlier day when it was last resumed, in words for the user. */
  setback?: string;
  /** Which keys an earlier release ignored, in words for the user, once they have been taken out of run_params. */
  caveat?: string;
  /** The newest format of run_params whose keys the run follows. It ignores those of later formats. */
  paramsFormat: number;
  branch?: BranchPoint;
  seed: number;
  appVersion: string;
  modelVersion: number;
  outputs: OutputLevel;
  /** The day the run is to reach. */
  plannedDays: number;
  /** ISO 8601. */
  createdAt: string;
  updatedAt: string;
  /** As of the last checkpoint or stop; absent before the first. */
  summary?: RunSummary;
}

/** Starting, resuming and extending are one operation: carry the run in a folder on to its last day. */
export interface RunOptions {
  /** A new last day. */
  days?: number;
  /** A new population limit. */
  maxPopulation?: number;
  /** Absent means as many as pay for the machine and the population. */
  threads?: number;
  /** The memory that the run may use; absent means most of the machine's. */
  memoryBytes?: number;
  /** Days between checkpoints; absent means as often as costs little time. */
  checkpointDays?: number;
  /** False leaves a finished run without a checkpoint. That saves disk, and extending it starts again from day 0. */
  finalCheckpoint?: boolean;
}

export interface RunProgress {
  /** results.sqlite holds every day up to this one. */
  day: number;
  plannedDays: number;
  /** Eggs and the living. */
  animals: number;
  /** Both over the last few seconds. */
  animalDaysPerSecond: number;
  daysPerSecond: number;
  memoryBytes: number;
  /** It has stopped on that day, and is writing its checkpoint. */
  isSaving?: boolean;
}

/** A run in its folder, or a task: work without a folder, whose answer comes back in a message. */
export type ProcessWork = { folder: string; options: RunOptions } | { task: unknown };

export type ToRunProcess =
  /** With `mayStay`, the process may wait for more work after this. */
  ({ type: 'start'; mayStay?: boolean } & ProcessWork) | { type: 'pause' };

/** The process exits after `ended` or `refused`, unless it `stays`. An exit without either is a crash. */
export type FromRunProcess =
  | { type: 'started' }
  | { type: 'progress'; progress: RunProgress }
  /** A run ends with its record, and a task with its answer. */
  | { type: 'ended'; record?: RunRecord; answer?: unknown; stays?: boolean }
  /** The run was left as it was: it is locked, unreadable or from a newer version. */
  | { type: 'refused'; message: string };
