// Runs what is not done of a fit: generation after generation, and then the predictions.
import { countTrials, type FitPoint } from '../../analysis/fitting/design.ts';
import { mean, sum } from '../../analysis/statistics/summaries.ts';
import type { Fit } from './fit.ts';
import { type Answer, RecordAppender } from './record.ts';
import { TaskQueue, type TaskQueueOptions } from './task-queue.ts';

export interface FitQueueOptions extends TaskQueueOptions {
  /** Called after each trial and each set's predictions. */
  onAnswer?(endsGeneration: boolean): void;
}

/** The time left follows this many of the latest jobs, since trials get quicker or slower as the fit closes in. */
const TIMED_JOBS = 100;
const LEAST_TIMED = 5;

/** The days that all treatments together are run for. */
const daysToRun = (points: readonly FitPoint[]): number =>
  sum([...new Map(points.map(({ treatment, day }) => [treatment, day + 1])).values()]);

export class FitQueue extends TaskQueue<Answer> {
  readonly #fit: Fit;
  readonly #options: FitQueueOptions;
  readonly #seconds: Record<'trials' | 'predictions', number[]> = { trials: [], predictions: [] };
  #record?: RecordAppender;

  constructor(fit: Fit, options: FitQueueOptions) {
    super({ taskOf: (job) => fit.generations.taskOf(job), accept: (...details) => this.#accept(...details) }, options);
    this.#fit = fit;
    this.#options = options;
  }

  /** Ends when the fit is done or stopped, or once a pause has taken hold. */
  async carryOut(): Promise<void> {
    const fit = this.#fit;
    const unlock = fit.lock();
    try {
      fit.discardResults();
      if (fit.generations.pending().length > 0) await this.#runPending();
      if (this.problem) return;
      // In order, so that the whole folder has the same bytes on any number of cores.
      fit.writeRecord();
      fit.writeTables();
    } finally {
      unlock();
    }
  }

  get secondsLeft(): number | undefined {
    const { plan, generations } = this.#fit;
    const [perTrial, perPrediction] = Object.values(this.#seconds).map((timed) =>
      timed.length < LEAST_TIMED ? null : mean(timed),
    );
    const isPredicting = generations.stage !== 'trials';
    const longer = daysToRun(plan.points) / daysToRun(plan.points.filter(({ heldOut }) => !heldOut));
    const ofPrediction = perPrediction ?? (perTrial === null ? null : perTrial * longer);
    if (ofPrediction === null || (perTrial === null && !isPredicting)) return undefined;
    const trials = countTrials(plan.design) - generations.trialsDone;
    const predictions = plan.design.keep - (isPredicting ? generations.predictionsDone : 0);
    return (trials * (perTrial ?? 0) + predictions * ofPrediction) / this.jobs;
  }

  async #runPending(): Promise<void> {
    const fit = this.#fit;
    fit.refuseOtherModel();
    if (fit.generations.answers().length === 0) fit.writeRecord();
    this.#record = new RecordAppender(fit.folder);
    try {
      // Generations can be added while the last jobs are ending.
      while (!this.isPaused && fit.generations.pending().length > 0) {
        this.add(fit.generations.pending());
        await this.work();
      }
    } finally {
      this.#record.close();
    }
  }

  #accept(job: number, answer: Answer, seconds: number): number[] {
    const { generations } = this.#fit;
    this.#record!.add(answer);
    const timed = this.#seconds[job > 0 ? 'trials' : 'predictions'];
    if (timed.push(seconds) > TIMED_JOBS) timed.shift();
    const endsGeneration = generations.add(answer);
    this.#options.onAnswer?.(endsGeneration);
    return endsGeneration ? generations.pending() : [];
  }
}
