// Works through an experiment's runs, several at a time, each in the same kind of process as a single run.
import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { checkDocument, startBytes } from '../../../params/index.ts';
import { isRunLocked, lockRun } from '../../run-folder/lock.ts';
import { explainRunError } from '../../run-process/reasons.ts';
import { readStoredRecord, writeRunRecord } from '../../run-folder/record.ts';
import { runMemoryBytes } from '../../run-process/resources.ts';
import type { RunOptions, RunProgress, RunRecord } from '../../run-folder/types.ts';
import type { LaunchedRun } from '../../run-process/launch.ts';
import { type Experiment, STAGES } from './experiment.ts';
import { documentOf } from '../design/plan.ts';
import { writeSummary } from './summary.ts';

/** What a run's process takes besides its world. */
const PROCESS_BYTES = 150e6;
/** The least memory worth giving to a job. */
const JOB_BYTES = 500e6;
const BUSY_RETRY_MS = 300;
const SUMMARY_MS = 10_000;
/** After one of these, every further run would fail too. */
const DISK_TROUBLE = ['ENOSPC', 'EDQUOT', 'EROFS', 'EACCES'];

export interface QueueOptions {
  launch(folder: string, options: RunOptions, onProgress: (progress: RunProgress) => void): LaunchedRun;
  jobs?: number;
  /** For all jobs together. */
  memoryBytes?: number;
  /** False leaves summary.csv alone while runs go on. */
  keepSummary?: boolean;
  onChange?(): void;
  onRunEnd?(run: number): void;
}

export function suitableJobs(asked = availableParallelism(), memoryBytes = runMemoryBytes()): number {
  return Math.max(1, Math.min(asked, Math.floor(memoryBytes / JOB_BYTES)));
}

/** A process that died could not write why. */
function recordFailure(folder: string, reason: string): void {
  const unlock = lockRun(folder);
  try {
    const record = readStoredRecord(folder);
    if (STAGES[record.status] !== 'done') writeRunRecord(folder, { ...record, status: 'failed', reason });
  } finally {
    unlock();
  }
}

export class RunQueue {
  readonly jobs: number;
  isPaused = false;
  /** Why it paused by itself. */
  problem?: string;
  readonly #experiment: Experiment;
  readonly #options: QueueOptions;
  readonly #memoryBytes: number;
  #waiting: number[] = [];
  /** Runs that outgrew their share of memory. They go on at the end with all of it, so that `jobs` changes no result. */
  readonly #large: number[] = [];
  /** Waiting, going on, or held by another program. */
  readonly #mine = new Set<number>();
  readonly #processes = new Set<LaunchedRun>();
  #wake = (): void => {};
  #summaryAt = performance.now();

  constructor(experiment: Experiment, options: QueueOptions) {
    this.#experiment = experiment;
    this.#options = options;
    this.#memoryBytes = options.memoryBytes ?? runMemoryBytes();
    this.jobs = suitableJobs(options.jobs, this.#memoryBytes);
  }

  add(runs: readonly number[], place: 'first' | 'last' = 'last'): void {
    const fresh = runs.filter((run) => !this.#mine.has(run));
    for (const run of fresh) this.#mine.add(run);
    this.#waiting = place === 'first' ? [...fresh, ...this.#waiting] : [...this.#waiting, ...fresh];
    this.#wake();
  }

  get hasWork(): boolean {
    return !this.isPaused && this.#waiting.length > 0;
  }

  /** Runs that are going on save their place. */
  pause(): void {
    this.isPaused = true;
    for (const process of this.#processes) process.pause();
    this.#wake();
  }

  /** For runs that do not answer a pause. They go on later from their last checkpoints. */
  forceStop(): void {
    this.pause();
    for (const process of this.#processes) process.kill();
  }

  /** Ends when nothing is left to run, or once a pause has taken hold. */
  async work(): Promise<void> {
    let [busy, isLargeRunning] = [0, false];
    const start = (run: number, isAlone: boolean): void => {
      busy++;
      void this.#carry(run, isAlone).finally(() => {
        busy--;
        isLargeRunning = false;
        this.#wake();
      });
    };
    for (;;) {
      while (!this.isPaused && !isLargeRunning && busy < this.jobs && this.#waiting.length > 0) {
        start(this.#waiting.shift() as number, this.jobs === 1);
      }
      if (busy === 0) {
        if (this.isPaused || this.#large.length === 0) return;
        isLargeRunning = true;
        start(this.#large.shift() as number, true);
      }
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  async #carry(run: number, isAlone: boolean): Promise<void> {
    await setImmediate();
    let next: 'ended' | 'held' | 'large' = 'ended';
    try {
      next = await this.#attempt(run, isAlone);
    } catch (error) {
      this.#experiment.note(run, { status: 'failed', reason: explainRunError(error) });
      if (DISK_TROUBLE.includes((error as NodeJS.ErrnoException).code ?? '')) this.#giveUp(error);
    }
    if (next === 'held') {
      await setTimeout(BUSY_RETRY_MS);
      this.#waiting.push(run);
    } else if (next === 'large') {
      this.#large.push(run);
      if (this.#experiment.stateOf(run).status !== 'planned') this.#experiment.note(run, { status: 'paused' });
    } else {
      this.#mine.delete(run);
      this.#options.onRunEnd?.(run);
      this.#keepSummary();
    }
    this.#options.onChange?.();
  }

  async #attempt(run: number, isAlone: boolean): Promise<'ended' | 'held' | 'large'> {
    const experiment = this.#experiment;
    const { status } = await experiment.refresh(run);
    if (STAGES[status] === 'done' || status === 'left-out' || this.isPaused) return 'ended';
    if (status === 'running') return 'held';

    const memoryBytes = isAlone ? this.#memoryBytes : this.#memoryBytes / this.jobs - PROCESS_BYTES;
    const { study = experiment.study } = checkDocument(documentOf(experiment.plan, run));
    const { soil, animals } = startBytes(study);
    if (!isAlone && 2 * (soil + animals) > memoryBytes) return 'large';
    if (status === 'planned') experiment.begin(run);

    const folder = experiment.runFolder(run);
    let record: RunRecord | undefined;
    try {
      record = await this.#launch(run, { memoryBytes, threads: isAlone ? this.jobs : 1, finalCheckpoint: false });
    } catch (error) {
      if (isRunLocked(folder)) return 'held';
      // A run whose run.json cannot be read has that as its reason already.
      if ((await experiment.refresh(run)).stamp === undefined) return 'ended';
      if (!this.isPaused) recordFailure(folder, explainRunError(error));
    }
    await experiment.refresh(run);
    const isPastOwnLimit = (record?.summary?.peak ?? 0) > (study.simulation.maxPopulation ?? Infinity);
    return record?.status === 'population-limit' && !isPastOwnLimit && !isAlone ? 'large' : 'ended';
  }

  async #launch(run: number, options: RunOptions): Promise<RunRecord> {
    const show = (day?: number): void => {
      this.#experiment.note(run, { status: 'running', day });
      this.#options.onChange?.();
    };
    const process = this.#options.launch(this.#experiment.runFolder(run), options, ({ day }) => show(day));
    this.#processes.add(process);
    show(this.#experiment.stateOf(run).day);
    try {
      return await process.ended;
    } finally {
      this.#processes.delete(process);
    }
  }

  #keepSummary(): void {
    if (this.#options.keepSummary === false || performance.now() - this.#summaryAt < SUMMARY_MS) return;
    this.#summaryAt = performance.now();
    try {
      writeSummary(this.#experiment);
    } catch {
      // It may be open in a spreadsheet. The runs go on, and the last attempt reports its failure.
    }
  }

  #giveUp(error: unknown): void {
    this.problem = explainRunError(error);
    this.pause();
  }
}
