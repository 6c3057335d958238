// The queue of experiments, for jobs that are tasks and have no run folder.
import { type Attempt, JobQueue, type QueueOptions, type Share } from '../experiments/running/job-queue.ts';
import type { LaunchedRun } from '../run-process/launch.ts';
import type { Task } from './tasks.ts';

export interface TaskQueueOptions extends QueueOptions {
  launch<Answer>(task: unknown): LaunchedRun<Answer | undefined>;
}

export interface TaskSource<Answer> {
  taskOf(job: number): Task;
  /** If it throws, the queue stops with that as its problem. Answers with any jobs that can now be done. */
  accept(job: number, answer: Answer, seconds: number): number[] | void;
}

export class TaskQueue<Answer> extends JobQueue {
  readonly #source: TaskSource<Answer>;
  readonly #options: TaskQueueOptions;

  constructor(source: TaskSource<Answer>, options: TaskQueueOptions) {
    super(options);
    this.#source = source;
    this.#options = options;
  }

  protected async attempt(job: number, { isAlone, memoryBytes }: Share): Promise<Attempt> {
    if (this.isPaused) return 'ended';
    const started = performance.now();
    let answer: Answer | undefined;
    try {
      answer = await this.follow(this.#options.launch<Answer>({ ...this.#source.taskOf(job), memoryBytes }));
    } catch (error) {
      // Memory is the usual cause. A failure never becomes a result, since that would depend on the computer.
      if (!isAlone) return 'large';
      if (!this.isPaused) this.giveUp(error);
      return 'ended';
    }
    // Something else may have told its process to stop.
    if (answer === undefined) return this.isPaused ? 'ended' : 'held';
    try {
      this.add(this.#source.accept(job, answer, (performance.now() - started) / 1000) ?? []);
    } catch (error) {
      this.giveUp(error);
    }
    return 'ended';
  }
}
