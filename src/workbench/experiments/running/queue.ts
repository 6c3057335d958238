// Works through an experiment's runs, several at a time, each in the same kind of process as a single run.
import { checkDocument, startBytes } from '../../../params/index.ts';
import { isRunLocked, lockRun } from '../../run-folder/lock.ts';
import { explainRunError } from '../../run-process/reasons.ts';
import { readStoredRecord, writeRunRecord } from '../../run-folder/record.ts';
import type { RunOptions, RunProgress, RunRecord } from '../../run-folder/types.ts';
import type { LaunchedRun } from '../../run-process/launch.ts';
import { type Experiment, STAGES } from './experiment.ts';
import { documentOf } from '../design/plan.ts';
import { type Attempt, JobQueue, type QueueOptions, type Share } from './job-queue.ts';
import { writeSummary } from './summary.ts';

const SUMMARY_MS = 10_000;
/** After one of these, every further run would fail too. */
const DISK_TROUBLE = ['ENOSPC', 'EDQUOT', 'EROFS', 'EACCES'];

export interface RunQueueOptions extends QueueOptions {
  launch(folder: string, options: RunOptions, onProgress: (progress: RunProgress) => void): LaunchedRun;
  /** False leaves summary.csv alone while runs go on. */
  keepSummary?: boolean;
  onRunEnd?(run: number): void;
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

export class RunQueue extends JobQueue {
  readonly #experiment: Experiment;
  readonly #options: RunQueueOptions;
  #summaryAt = performance.now();

  constructor(experiment: Experiment, options: RunQueueOptions) {
    super(options);
    this.#experiment = experiment;
    this.#options = options;
  }

  protected async attempt(run: number, share: Share): Promise<Attempt> {
    try {
      const next = await this.#continueRun(run, share);
      if (next === 'large' && this.#experiment.stateOf(run).status !== 'planned')
        this.#experiment.note(run, { status: 'paused' });
      return next;
    } catch (error) {
      this.#experiment.note(run, { status: 'failed', reason: explainRunError(error) });
      if (DISK_TROUBLE.includes((error as NodeJS.ErrnoException).code ?? '')) this.giveUp(error);
      return 'ended';
    }
  }

  protected override onEnded(run: number): void {
    this.#options.onRunEnd?.(run);
    this.#keepSummary();
  }

  async #continueRun(run: number, { isAlone, memoryBytes }: Share): Promise<Attempt> {
    const experiment = this.#experiment;
    const { status } = await experiment.refresh(run);
    if (STAGES[status] === 'done' || status === 'left-out' || this.isPaused) return 'ended';
    if (status === 'running') return 'held';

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

  #launch(run: number, options: RunOptions): Promise<RunRecord> {
    const show = (day?: number): void => {
      this.#experiment.note(run, { status: 'running', day });
      this.#options.onChange?.();
    };
    const process = this.#options.launch(this.#experiment.runFolder(run), options, ({ day }) => show(day));
    show(this.#experiment.stateOf(run).day);
    return this.follow(process);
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
}
