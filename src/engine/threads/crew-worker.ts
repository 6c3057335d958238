// A helper thread: it sleeps until there is a slice to claim.
import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { activate, active } from '../state/active.ts';
import { OutOfRoom } from '../state/columns.ts';
import {
  BACK,
  claim,
  COUNT,
  FAILED,
  LAYOUT_VERSION,
  SLICES,
  TASK,
  TASKS,
  TODAY,
  TODAY_FIELDS,
  UNCLAIMED,
  UNFINISHED,
  type Failure,
  type Growth,
} from './jobs.ts';
import { sliceStart } from '../slices.ts';
import type { World } from '../state/world.ts';

const { board, port } = workerData as { board: Int32Array; port: MessagePort };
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

for (;;) {
  Atomics.wait(board, UNCLAIMED, 0);
  while (claim(board)) {
    try {
      runSlice();
    } catch (error) {
      port.postMessage({ outOfRoom: error instanceof OutOfRoom, message: (error as Error).message } satisfies Failure);
      Atomics.store(board, FAILED, 1);
    }
    if (Atomics.sub(board, UNFINISHED, 1) === 1) Atomics.notify(board, UNFINISHED);
  }
}
