// Runs tasks on this thread and on any helper threads that are awake. It never waits for a helper to start: slices
// that none has claimed, it runs itself.
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Crew, sliceStart, type Task } from '../slices.ts';
import { fixedColumn, OutOfRoom } from '../state/columns.ts';
import type { World } from '../state/world.ts';
import { BUILD_ID } from './build-id.ts';
import {
  BOARD_LENGTH,
  type Briefing,
  claim,
  FAILED,
  type Failure,
  growthOf,
  postTask,
  staysAt,
  UNCLAIMED,
  UNFINISHED,
} from './jobs.ts';

/** The worker lies beside this file, in the source and in the build. */
const WORKER_FILE = `./crew-worker${import.meta.url.slice(import.meta.url.lastIndexOf('.'))}`;

const LOOK_FOR_THE_DEAD_MS = 500;

interface Helper extends Pick<Briefing, 'port' | 'lifeline' | 'isBusy'> {
  worker: Worker;
  layoutVersion: number;
}

/** A waiting thread hears no events, but it can tell that a port has closed: such a port cannot be transferred. */
function isDead(helper: Helper): boolean {
  try {
    receiveMessageOnPort(helper.lifeline);
    helper.lifeline = structuredClone(helper.lifeline, { transfer: [helper.lifeline] });
    return false;
  } catch {
    return true;
  }
}

export class ThreadCrew implements Crew {
  /** How many slices the helpers have run. */
  helped = 0;
  private readonly world: World;
  private readonly board = fixedColumn(Int32Array, BOARD_LENGTH);
  private readonly helpers: Helper[] = [];
  private readonly buildId: string;
  private sideWork: (() => boolean) | undefined;

  constructor(world: World, buildId = BUILD_ID) {
    this.world = world;
    this.buildId = buildId;
  }

  /** Adds helpers until there are this many threads, this one included. */
  growTo(threads: number): void {
    while (this.helpers.length < threads - 1) this.helpers.push(this.startHelper());
  }

  run(task: Task, count: number, slices: number): void {
    const { board } = this;
    if (slices === 1 || this.helpers.length === 0) {
      for (let slice = 0; slice < slices; slice++) this.runSlice(task, count, slices, slice);
      return;
    }
    this.post(task, count, slices);
    while (Atomics.load(board, UNCLAIMED) > 0 && this.sideWork?.());
    let front = 0;
    while (claim(board)) {
      this.runSlice(task, count, slices, front++);
      Atomics.sub(board, UNFINISHED, 1);
    }
    this.waitForHelpers();
    this.helped += slices - front;
    if (board[FAILED]) throw this.failure();
  }

  /**
   * During the action, this thread leaves slices to its helpers for as long as it has side work, so that they do not
   * wait for that work. `step` does a small part of it, never throws, and returns false when none is left.
   */
  withSideWork(step: () => boolean, action: () => void): void {
    this.sideWork = step;
    try {
      action();
    } finally {
      this.sideWork = undefined;
    }
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.helpers.splice(0).map(({ worker }) => worker.terminate()));
  }

  private startHelper(): Helper {
    const [messages, life] = [new MessageChannel(), new MessageChannel()];
    const isBusy = fixedColumn(Int32Array, 1);
    const { board, buildId } = this;
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), {
      workerData: { buildId, board, port: messages.port2, lifeline: life.port2, isBusy } satisfies Briefing,
      transferList: [messages.port2, life.port2],
    });
    worker.on('error', (error: Error) => process.emitWarning(`A thread has dropped out of the run: ${error.message}`));
    worker.unref();
    return { worker, port: messages.port1, lifeline: life.port1, isBusy, layoutVersion: -1 };
  }

  private waitForHelpers(): void {
    for (let left; (left = Atomics.load(this.board, UNFINISHED)) > 0;) {
      if (!staysAt(this.board, UNFINISHED, left)) continue;
      if (Atomics.wait(this.board, UNFINISHED, left, LOOK_FOR_THE_DEAD_MS) !== 'timed-out') continue;
      // Its slice is half done, so the day cannot be finished.
      if (this.helpers.some((helper) => Atomics.load(helper.isBusy, 0) && isDead(helper)))
        throw new Error('One of the run’s threads died, perhaps for lack of memory. Resume the run to continue.');
    }
  }

  private runSlice(task: Task, count: number, slices: number, slice: number): void {
    task(sliceStart(count, slices, slice), sliceStart(count, slices, slice + 1), slice);
  }

  private post(task: Task, count: number, slices: number): void {
    const { world, board } = this;
    for (const helper of this.helpers) {
      if (helper.layoutVersion !== world.layout.version)
        helper.port.postMessage(helper.layoutVersion < 0 ? world : growthOf(world));
      helper.layoutVersion = world.layout.version;
    }
    postTask(board, world, task, count, slices);
  }

  private failure(): Error {
    const reports = this.helpers.map(({ port }) => receiveMessageOnPort(port)?.message as Failure | undefined);
    const { outOfRoom, message } = reports.find((report) => report !== undefined)!;
    return outOfRoom ? new OutOfRoom(message) : new Error(message);
  }
}
