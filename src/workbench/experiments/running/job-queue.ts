// Works through numbered jobs, several at a time, each in a run process. Experiments and fits both use it.
import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { LaunchedRun } from '../../run-process/launch.ts';
import { explainRunError } from '../../run-process/reasons.ts';
import { runMemoryBytes } from '../../run-process/resources.ts';

/** What a run's process takes besides its world. */
const PROCESS_BYTES = 150e6;
/** The least memory worth giving to a job. */
const JOB_BYTES = 500e6;
const BUSY_RETRY_MS = 300;

export interface QueueOptions {
  jobs?: number;
  /** For all jobs together. */
  memoryBytes?: number;
  onChange?(): void;
}

/** A job that is `held` is tried again soon. One that is `large` needs more than its share of memory. */
export type Attempt = 'ended' | 'held' | 'large';

export interface Share {
  /** No other job runs beside it. */
  isAlone: boolean;
  memoryBytes: number;
}

export function suitableJobs(asked = availableParallelism(), memoryBytes = runMemoryBytes()): number {
  return Math.max(1, Math.min(asked, Math.floor(memoryBytes / JOB_BYTES)));
}

export abstract class JobQueue {
  readonly jobs: number;
  isPaused = false;
  /** Why it paused by itself. */
  problem?: string;
  readonly #options: QueueOptions;
  readonly #memoryBytes: number;
  #waiting: number[] = [];
  /** Jobs that outgrew their share of memory. They run at the end with all of it, so that `jobs` changes no result. */
  readonly #large: number[] = [];
  /** Waiting, going on, or held by another program. */
  readonly #mine = new Set<number>();
  readonly #processes = new Set<LaunchedRun<unknown>>();
  #wake = (): void => {};

  constructor(options: QueueOptions) {
    this.#options = options;
    this.#memoryBytes = options.memoryBytes ?? runMemoryBytes();
    this.jobs = suitableJobs(options.jobs, this.#memoryBytes);
  }

  add(jobs: readonly number[], place: 'first' | 'last' = 'last'): void {
    const fresh = jobs.filter((job) => !this.#mine.has(job));
    for (const job of fresh) this.#mine.add(job);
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
    const start = (job: number, isAlone: boolean): void => {
      busy++;
      void this.#carry(job, isAlone).finally(() => {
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

  /** It must not throw. */
  protected abstract attempt(job: number, share: Share): Promise<Attempt>;

  /** Called once a job has left the queue. */
  protected onEnded?(job: number): void;

  /** Waits for a process, which a pause can reach meanwhile. */
  protected async follow<Result>(process: LaunchedRun<Result>): Promise<Result> {
    this.#processes.add(process);
    try {
      return await process.ended;
    } finally {
      this.#processes.delete(process);
    }
  }

  protected giveUp(error: unknown): void {
    this.problem ??= explainRunError(error);
    this.pause();
  }

  async #carry(job: number, isAlone: boolean): Promise<void> {
    await setImmediate();
    const memoryBytes = isAlone ? this.#memoryBytes : this.#memoryBytes / this.jobs - PROCESS_BYTES;
    const next = await this.attempt(job, { isAlone, memoryBytes });
    if (next === 'held') {
      await setTimeout(BUSY_RETRY_MS);
      this.#waiting.push(job);
    } else if (next === 'large') this.#large.push(job);
    else {
      this.#mine.delete(job);
      this.onEnded?.(job);
    }
    this.#options.onChange?.();
  }
}
