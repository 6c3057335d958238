// A run's own process, whether Electron's utilityProcess or Node's fork started it.
import { executeRun } from './execute.ts';
import { explainRunError } from './reasons.ts';
import { isWorthKeeping, releaseWorld } from './resources.ts';
import type { FromRunProcess, ProcessWork, RunRecord, ToRunProcess } from '../run-folder/types.ts';

interface ParentPort {
  on(event: 'message', listener: (event: { data: ToRunProcess }) => void): void;
  postMessage(message: FromRunProcess): void;
}

/** Electron's port does not tell when a message has left. */
const DELIVERY_MS = 100;

const { parentPort } = process as { parentPort?: ParentPort };
/** Of the run that is going on. */
let pause: AbortController | undefined;
let isLeaving = false;
/** Between two runs. */
let isWaiting = false;

function send(message: FromRunProcess, then: () => void = () => {}): void {
  if (!parentPort) return void process.send!(message, then);
  parentPort.postMessage(message);
  setTimeout(then, DELIVERY_MS);
}

/** It gives no answer once the signal is aborted. */
export type DoTask = (task: never, signal: AbortSignal) => Promise<unknown>;

async function carryOut(
  work: ProcessWork & { mayStay?: boolean },
  doTask: DoTask,
  signal: AbortSignal,
): Promise<{ ending: { record?: RunRecord; answer?: unknown }; isDone: boolean }> {
  if ('task' in work) return { ending: { answer: await doTask(work.task as never, signal) }, isDone: !signal.aborted };
  const record = await executeRun(work.folder, work.options, {
    signal,
    onProgress: (progress) => send({ type: 'progress', progress }),
  });
  if (work.mayStay) releaseWorld();
  return { ending: { record }, isDone: record.status === 'finished' || record.status === 'extinct' };
}

async function receive(message: ToRunProcess, doTask: DoTask): Promise<void> {
  if (message.type === 'pause') return pause?.abort();
  pause = new AbortController();
  isWaiting = false;
  if (isLeaving) pause.abort();
  send({ type: 'started' });
  const started = performance.now();
  let verdict: FromRunProcess;
  try {
    const { ending, isDone } = await carryOut(message, doTask, pause.signal);
    const stays = message.mayStay && isDone && !isLeaving && isWorthKeeping((performance.now() - started) / 1000);
    if (stays) {
      [pause, isWaiting] = [undefined, true];
      return send({ type: 'ended', ...ending, stays });
    }
    verdict = { type: 'ended', ...ending };
  } catch (error) {
    verdict = { type: 'refused', message: explainRunError(error) };
  }
  send(verdict, () => process.exit());
}

/** However the app goes, a run saves its place and follows. */
function leave(): void {
  isLeaving = true;
  if (isWaiting) process.exit();
  pause?.abort();
}

export function awaitWork(doTask: DoTask): void {
  if (parentPort) parentPort.on('message', ({ data }) => void receive(data, doTask));
  else process.on('message', (message: ToRunProcess) => void receive(message, doTask));
  for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, leave);
}
