// Starts a process for one run and follows it to its end. Single runs and experiments both come through here.
import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { FromRunProcess, RunOptions, RunProgress, RunRecord, ToRunProcess } from '../run-folder/types.ts';

export const RUN_PROCESS_FILE = 'run-process.js';

export interface RunProcessListener {
  message(message: FromRunProcess): void;
  /** Whatever the process wrote to standard error. */
  output(text: string): void;
  /** The exit code or the signal. */
  exit(how: number | string): void;
}

export type StartRunProcess = (listener: RunProcessListener) => { send(message: ToRunProcess): void; kill(): void };

export interface LaunchedRun {
  /** Settles once the process has gone. Rejects, in words for the user, if it died or refused the run. */
  ended: Promise<RunRecord>;
  /** Asks the run to save its place and stop. */
  pause(): void;
  kill(): void;
}

/** A process's last message can be delivered just after the news of its exit. */
const LAST_MESSAGE_MS = 250;
const KEPT_OUTPUT = 4000;

export function launchRun(
  start: StartRunProcess,
  folder: string,
  options: RunOptions = {},
  onProgress?: (progress: RunProgress) => void,
): LaunchedRun {
  const { promise: ended, resolve, reject } = Promise.withResolvers<RunRecord>();
  let verdict: FromRunProcess | undefined;
  let output = '';
  let alive = true;

  function settle(how: number | string): void {
    if (verdict?.type === 'ended') return resolve(verdict.record);
    if (verdict?.type === 'refused') return reject(new Error(verdict.message));
    const message =
      'The simulation stopped unexpectedly, perhaps because the computer ran out of memory. ' +
      'It can be resumed from its last checkpoint.';
    reject(new Error(message, { cause: `The run process ended with ${how}. ${output}`.trim() }));
  }

  const child = start({
    message(message) {
      if (message.type === 'progress') onProgress?.(message.progress);
      else verdict = message;
    },
    output: (text) => void (output = (output + text).slice(-KEPT_OUTPUT)),
    exit(how) {
      alive = false;
      if (verdict) settle(how);
      else setTimeout(settle, LAST_MESSAGE_MS, how);
    },
  });
  child.send({ type: 'start', folder, options });
  return {
    ended,
    pause: () => void (alive && child.send({ type: 'pause' })),
    kill: () => void (alive && child.kill()),
  };
}

/** Run processes as children of this Node process, for every shell but Electron. */
export function forkRunProcess(distFolder: string): StartRunProcess {
  return (listener) => {
    const child = fork(join(distFolder, RUN_PROCESS_FILE), {
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      execArgv: [],
    });
    child.stderr?.on('data', (chunk) => listener.output(String(chunk)));
    child.on('message', (message) => listener.message(message as FromRunProcess));
    child.on('exit', (code, signal) => listener.exit(signal ?? code ?? 1));
    // A process that never started has no exit; a message that could not be sent is followed by one.
    child.on('error', (error) => child.pid === undefined && listener.exit(error.message));
    return { send: (message) => void child.send(message), kill: () => void child.kill('SIGKILL') };
  };
}
