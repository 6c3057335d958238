// The entry of a run's own process, whether Electron's utilityProcess or Node's fork started it.
import { executeRun } from './execute.ts';
import { explainRunError } from './reasons.ts';
import type { FromRunProcess, ToRunProcess } from '../run-folder/types.ts';

interface ParentPort {
  on(event: 'message', listener: (event: { data: ToRunProcess }) => void): void;
  postMessage(message: FromRunProcess): void;
}

/** Electron's port does not tell when a message has left. */
const DELIVERY_MS = 100;

const { parentPort } = process as { parentPort?: ParentPort };
const pause = new AbortController();

function send(message: FromRunProcess, then: () => void = () => {}): void {
  if (!parentPort) return void process.send!(message, then);
  parentPort.postMessage(message);
  setTimeout(then, DELIVERY_MS);
}

async function receive(message: ToRunProcess): Promise<void> {
  if (message.type === 'pause') return pause.abort();
  send({ type: 'started' });
  let verdict: FromRunProcess;
  try {
    const record = await executeRun(message.folder, message.options, {
      signal: pause.signal,
      onProgress: (progress) => send({ type: 'progress', progress }),
    });
    verdict = { type: 'ended', record };
  } catch (error) {
    verdict = { type: 'refused', message: explainRunError(error) };
  }
  send(verdict, () => process.exit());
}

if (parentPort) parentPort.on('message', ({ data }) => void receive(data));
else process.on('message', (message: ToRunProcess) => void receive(message));

// However the app goes, the run saves its place and follows.
process.on('disconnect', () => pause.abort());
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => pause.abort());
