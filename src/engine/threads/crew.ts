// Runs tasks on this thread and on any helper threads that are awake. It never waits for a helper to start: slices
// that none has claimed, it runs itself.
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { fixedColumn, OutOfRoom } from '../state/columns.ts';
import {
  BACK,
  BOARD_LENGTH,
  claim,
  COUNT,
  FAILED,
  growthOf,
  LAYOUT_VERSION,
  SLICES,
  TASK,
  TASKS,
  TODAY,
  TODAY_FIELDS,
  UNCLAIMED,
  UNFINISHED,
  type Failure,
} from './jobs.ts';
import { sliceStart, type Crew, type Task } from '../slices.ts';
import type { World } from '../state/world.ts';

/** The worker lies beside this file, in the source and in the build. */
const WORKER_FILE = `./crew-worker${import.meta.url.slice(import.meta.url.lastIndexOf('.'))}`;

interface Helper {
  worker: Worker;
  port: MessagePort;
  layoutVersion: number;
}

export class ThreadCrew implements Crew {
  /** How many slices the helpers have run. */
  helped = 0;
  private readonly world: World;
  private readonly board = fixedColumn(Int32Array, BOARD_LENGTH);
  private readonly helpers: Helper[] = [];

  constructor(world: World) {
    this.world = world;
  }

  /** Adds helpers until there are this many threads, this one included. */
  growTo(threads: number): void {
    while (this.helpers.length < threads - 1) {
      const { port1, port2 } = new MessageChannel();
      const worker = new Worker(new URL(WORKER_FILE, import.meta.url), {
        workerData: { board: this.board, port: port2 },
        transferList: [port2],
      });
      worker.on('error', (error: Error) =>
        process.emitWarning(`A thread could not start, so the run is slower: ${error.message}`),
      );
      worker.unref();
      this.helpers.push({ worker, port: port1, layoutVersion: -1 });
    }
  }

  run(task: Task, count: number, slices: number): void {
    const { board } = this;
    if (slices === 1 || this.helpers.length === 0) {
      for (let slice = 0; slice < slices; slice++) this.runSlice(task, count, slices, slice);
      return;
    }
    this.post(task, count, slices);
    let front = 0;
    while (claim(board)) {
      this.runSlice(task, count, slices, front++);
      Atomics.sub(board, UNFINISHED, 1);
    }
    for (let left; (left = Atomics.load(board, UNFINISHED)) > 0;) Atomics.wait(board, UNFINISHED, left);
    this.helped += slices - front;
    if (board[FAILED]) throw this.failure();
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.helpers.splice(0).map(({ worker }) => worker.terminate()));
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
    for (let i = 0; i < TODAY_FIELDS.length; i++) board[TODAY + i] = world.today[TODAY_FIELDS[i]];
    board[LAYOUT_VERSION] = world.layout.version;
    board[TASK] = TASKS.indexOf(task);
    board[COUNT] = count;
    board[SLICES] = board[BACK] = board[UNFINISHED] = slices;
    Atomics.store(board, UNCLAIMED, slices);
    Atomics.notify(board, UNCLAIMED, slices - 1);
  }

  private failure(): Error {
    const reports = this.helpers.map(({ port }) => receiveMessageOnPort(port)?.message as Failure | undefined);
    const { outOfRoom, message } = reports.find((report) => report !== undefined)!;
    return outOfRoom ? new OutOfRoom(message) : new Error(message);
  }
}
