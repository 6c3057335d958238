// A helper thread: it sleeps until there is a slice to claim.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { sliceStart } from '../slices.ts';
import { activate, active } from '../state/active.ts';
import { OutOfRoom } from '../state/columns.ts';
import type { World } from '../state/world.ts';
import { BUILD_ID } from './build-id.ts';
import {
  BACK,
  type Briefing,
  claim,
  COUNT,
  FAILED,
  type Failure,
  type Growth,
  LAYOUT_VERSION,
  SLICES,
  TASK,
  TASKS,
  TODAY,
  TODAY_FIELDS,
  UNCLAIMED,
  UNFINISHED,
} from './jobs.ts';

const { buildId, board, port, isBusy } = workerData as Briefing;

/** Takes over what has grown in a newer copy, and leaves every other field as it was first set: see active.ts. */
function catchUp(mine: Record<string, unknown>, newer: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(newer)) {
    const old = mine[name];
    if (ArrayBuffer.isView(value)) {
      if (!ArrayBuffer.isView(old) || old.byteLength < value.byteLength) mine[name] = value;
    } else if (typeof value === 'object' && value !== null) {
      catchUp(old as Record<string, unknown>, value as Record<string, unknown>);
    }
  }
}

const receive = <Message>(): Message => receiveMessageOnPort(port)!.message as Message;

function runSlice(): void {
  if (!active.world) activate(receive<World>());
  const { world } = active;
  while (world.layout.version !== board[LAYOUT_VERSION]) {
    const growth = receive<Growth>();
    catchUp({ ...world }, growth);
    world.layout.version = growth.layout.version;
  }
  for (let i = 0; i < TODAY_FIELDS.length; i++) world.today[TODAY_FIELDS[i]] = board[TODAY + i];
  const slice = Atomics.sub(board, BACK, 1) - 1;
  const from = sliceStart(board[COUNT], board[SLICES], slice);
  TASKS[board[TASK]](from, sliceStart(board[COUNT], board[SLICES], slice + 1), slice);
}

// One of another build stands aside, and leaves its share to the other threads.
while (buildId === BUILD_ID) {
  Atomics.wait(board, UNCLAIMED, 0);
  Atomics.store(isBusy, 0, 1);
  while (claim(board)) {
    try {
      runSlice();
    } catch (error) {
      port.postMessage({ outOfRoom: error instanceof OutOfRoom, message: (error as Error).message } satisfies Failure);
      Atomics.store(board, FAILED, 1);
    }
    if (Atomics.sub(board, UNFINISHED, 1) === 1) Atomics.notify(board, UNFINISHED);
  }
  Atomics.store(isBusy, 0, 0);
}
