// A helper thread: it sleeps until there is a slice to claim.
import { receiveMessageOnPort, workerData, type MessagePort } from 'node:worker_threads';
import { OutOfRoom } from './columns.ts';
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
} from './jobs.ts';
import { sliceStart } from './slices.ts';
import type { World } from './world.ts';

const { board, port } = workerData as { board: Int32Array; port: MessagePort };
let world: World | undefined;

function runSlice(): void {
  while (world?.layout.version !== board[LAYOUT_VERSION]) world = receiveMessageOnPort(port)!.message as World;
  for (let i = 0; i < TODAY_FIELDS.length; i++) world.today[TODAY_FIELDS[i]] = board[TODAY + i];
  const slice = Atomics.sub(board, BACK, 1) - 1;
  const from = sliceStart(board[COUNT], board[SLICES], slice);
  TASKS[board[TASK]](world, from, sliceStart(board[COUNT], board[SLICES], slice + 1), slice);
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
