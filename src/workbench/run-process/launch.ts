// Starts a process for one run and follows it to its end. Single runs, experiments and fits all come through here.
import { fork } from 'node:child_process';
import { join } from 'node:path';
import type {
  FromRunProcess,
  ProcessWork,
  RunOptions,
  RunProgress,
  RunRecord,
  ToRunProcess,
} from '../run-folder/types.ts';

export const RUN_PROCESS_FILE = 'run-process.js';

export interface RunProcessListener {
  message(message: FromRunProcess): void;
  /** Whatever the process wrote to standard error. */
  output(text: string): void;
  /** The exit code or the signal. */
  exit(how: number | string): void;
}

export type StartRunProcess = (listener: RunProcessListener) => { send(message: ToRunProcess): void; kill(): void };

export interface LaunchedRun<Result = RunRecord> {
  /** Settles once the process has gone. Rejects, in words for the user, if it died or refused the run. */
  ended: Promise<Result>;
  /** Asks the run to save its place and stop. */
  pause(): void;
  kill(): void;
}

/** A process's last message can be delivered just after the news of its exit. */
const LAST_MESSAGE_MS = 250;
const KEPT_OUTPUT = 4000;
/** How long a process may take to say that it has started: a virus scanner or a cluster's disk can be slow. */
const START_MS = 120_000;
/** The same once it is asked to pause, for it has nothing to save yet. Also how long a killed one may take to go. */
const GRACE_MS = 10_000;

const CRASHED = 'The simulation stopped unexpectedly, perhaps because the computer ran out of memory.';
const HOW_TO_RESUME = ' It can be resumed from its last checkpoint, or from day 0 if it has none.';
const NEVER_STARTED =
  'The simulation could not be started. The computer may be short of memory, or security software may have blocked it. ' +
  'Nothing is lost: resume it to try again.';

export const launchRun = (
  start: StartRunProcess,
  folder: string,
  options: RunOptions = {},
  onProgress?: (progress: RunProgress) => void,
): LaunchedRun => launch(start, { folder, options }, onProgress);

/** The task and its answer must survive JSON. A task that is paused ends with no answer. */
export const launchTask = <Answer>(start: StartRunProcess, task: unknown): LaunchedRun<Answer | undefined> =>
  launch(start, { task });

function launch<Result>(
  start: StartRunProcess,
  work: ProcessWork,
  onProgress?: (progress: RunProgress) => void,
): LaunchedRun<Result> {
  const { promise: ended, resolve, reject } = Promise.withResolvers<Result>();
  let verdict: FromRunProcess | undefined;
  let output = '';
  let alive = true;
  let hasStarted = false;
  let child: ReturnType<StartRunProcess> | undefined;
  const timers: NodeJS.Timeout[] = [];

  function settle(how: number | string): void {
    if (verdict?.type === 'ended') return resolve((verdict.record ?? verdict.answer) as Result);
    if (verdict?.type === 'refused') return reject(new Error(verdict.message));
    const cause = `The run process ended with ${how}. ${output}`.trim();
    reject(new Error(!hasStarted ? NEVER_STARTED : 'task' in work ? CRASHED : CRASHED + HOW_TO_RESUME, { cause }));
  }

  function exit(how: number | string): void {
    alive = false;
    timers.forEach(clearTimeout);
    if (verdict) settle(how);
    else setTimeout(settle, LAST_MESSAGE_MS, how);
  }

  function kill(): void {
    if (!alive) return;
    // Of a process that never started there may never be news.
    timers.push(setTimeout(exit, GRACE_MS, 'no answer to being killed'));
    child?.kill();
  }

  const killUnlessStartedIn = (ms: number): void => void timers.push(setTimeout(() => hasStarted || kill(), ms));

  killUnlessStartedIn(START_MS);
  try {
    child = start({
      message(message) {
        hasStarted = true;
        if (message.type === 'progress') onProgress?.(message.progress);
        else if (message.type !== 'started') verdict = message;
      },
      output: (text) => void (output = (output + text).slice(-KEPT_OUTPUT)),
      exit,
    });
    child.send({ type: 'start', ...work });
  } catch (error) {
    exit(String(error));
  }
  return {
    ended,
    pause() {
      if (!alive) return;
      killUnlessStartedIn(GRACE_MS);
      child?.send({ type: 'pause' });
    },
    kill,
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
