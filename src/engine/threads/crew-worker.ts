// A helper thread: it sleeps until there is a slice to claim.
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { activate, active } from '../state/active.ts';
import { OutOfRoom } from '../state/columns.ts';
import type { World } from '../state/world.ts';
import { BUILD_ID } from './build-id.ts';
import {
  type Briefing,
  catchUpWith,
  claim,
  FAILED,
  type Failure,
  type Growth,
  LAYOUT_VERSION,
  runLastSlice,
  staysAt,
  UNCLAIMED,
  UNFINISHED,
} from './jobs.ts';

const { buildId, board, port, isBusy } = workerData as Briefing;

const receive = <Message>(): Message => receiveMessageOnPort(port)!.message as Message;

function runSlice(): void {
  if (!active.world) activate(receive<World>());
  const { world } = active;
  while (world.layout.version !== board[LAYOUT_VERSION]) catchUpWith(world, receive<Growth>());
  runLastSlice(board, world);
}

// One of another build stands aside, and leaves its share to the other threads.
while (buildId === BUILD_ID) {
  if (staysAt(board, UNCLAIMED, 0)) Atomics.wait(board, UNCLAIMED, 0);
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
