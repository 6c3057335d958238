// What the groups of the API share: the open project's folder, events, and the run processes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { ApiEvents, MenuCommand } from './events.ts';
import { appendToLog } from './log.ts';
import { pathInside } from '../files/inside.ts';
import type { ProjectSession } from '../projects/session.ts';
import type { RunOptions, RunProgress } from '../run-folder/types.ts';
import { type LaunchedRun, launchRun, launchTask, type StartRunProcess } from '../run-process/launch.ts';
import type { Shell } from './shell.ts';

type Listener = (name: keyof ApiEvents, payload: unknown) => void;

/** How long a run may take to save its place before it is killed, to be resumed from its checkpoint before. */
const PAUSE_PATIENCE_MS = 120_000;

export class Host {
  readonly shell: Shell;
  readonly logFile: string;
  project?: ProjectSession;
  readonly #listeners = new Set<Listener>();
  readonly #commands: MenuCommand[] = [];
  readonly #leaving: (() => unknown)[] = [];
  /** Each with the memory that it last reported. */
  readonly #launched = new Map<LaunchedRun<unknown>, number>();
  #turn: Promise<void> = Promise.resolve();
  #awakeHolds = 0;

  constructor(shell: Shell) {
    this.shell = shell;
    this.logFile = join(shell.settingsFolder, 'weaver.log');
  }

  log(message: string, error?: unknown): void {
    appendToLog(this.logFile, message, error);
  }

  /** Tells every connected page. */
  emit<Name extends keyof ApiEvents>(name: Name, payload: ApiEvents[Name]): void {
    for (const listener of this.#listeners) listener(name, payload);
  }

  listen(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** For a command that must not be lost while the page is loading or is showing a dialog, as an event would be. */
  queueCommand(command: MenuCommand): void {
    this.#commands.push(command);
    this.emit('commandQueued', undefined);
  }

  takeCommand(): MenuCommand | undefined {
    return this.#commands.shift();
  }

  projectFolder(): string {
    if (!this.project) throw new Error('No project is open.');
    return this.project.folder;
  }

  /** A place in the open project, to read. */
  path(relative: string): string {
    return pathInside(this.projectFolder(), relative);
  }

  /** A place in the open project, to write or delete. */
  writablePath(relative: string): string {
    this.project?.requireWritable();
    return this.path(relative);
  }

  /** The folder of a run, whose id is its path within the project, such as `outputs/four_islands`, or `.`. */
  runFolder(id: string): string {
    const folder = id === '.' ? this.projectFolder() : this.path(id);
    if (!existsSync(join(folder, 'run.json'))) throw new Error(`There is no run at "${id}" in this project.`);
    return folder;
  }

  get runningCount(): number {
    return this.#launched.size;
  }

  /** The memory of all run processes together, those of experiments included. */
  get memoryInUse(): number {
    return [...this.#launched.values()].reduce((total, bytes) => total + bytes, 0);
  }

  /** Carries a run on in a process of its own. The computer is kept awake meanwhile, and leaving pauses it. */
  launchRun(
    folder: string,
    options?: RunOptions,
    onProgress?: (progress: RunProgress) => void,
    start = this.shell.startRunProcess,
  ): LaunchedRun {
    const run = launchRun(start, folder, options, (progress) => {
      if (this.#launched.has(run)) this.#launched.set(run, progress.memoryBytes);
      onProgress?.(progress);
    });
    return this.#follow(run, folder);
  }

  /** The same for work that has no run folder, such as a trial of a fit. */
  launchTask<Answer>(task: unknown, start: StartRunProcess): LaunchedRun<Answer | undefined> {
    return this.#follow(launchTask<Answer>(start, task), 'A trial');
  }

  /** Experiments and fits take all the cores, so each waits until those before it have ended. `work` must not throw. */
  takeTurn(work: () => Promise<void>): Promise<void> {
    // From now, so that the computer cannot fall asleep between two turns either.
    const letSleep = this.holdAwake();
    return (this.#turn = this.#turn.then(work).finally(letSleep));
  }

  #follow<Result>(run: LaunchedRun<Result>, name: string): LaunchedRun<Result> {
    this.#launched.set(run, 0);
    this.#announceCount();
    const forget = (): void => {
      this.#launched.delete(run);
      this.#announceCount();
    };
    run.ended.then(forget, (error: Error) => {
      this.log(`${name}: ${error.message}`, error.cause);
      forget();
    });
    return run;
  }

  /** Keeps the computer awake, also while no run is going on, until the function that it returns is called. */
  holdAwake(): () => void {
    this.#awakeHolds++;
    this.#keepAwake();
    return () => {
      this.#awakeHolds--;
      this.#keepAwake();
    };
  }

  #keepAwake(): void {
    this.shell.desktop.keepAwake?.(this.runningCount + this.#awakeHolds > 0);
  }

  #announceCount(): void {
    this.#keepAwake();
    this.emit('runningCount', this.runningCount);
  }

  /** `stop` is called, and awaited, whenever the project is about to be closed or the app to quit. */
  whenLeaving(stop: () => unknown): void {
    this.#leaving.push(stop);
  }

  /** Pauses all that is running, and waits until its processes have gone. */
  async pauseEverything(): Promise<void> {
    const stopping = this.#leaving.map(async (stop) => stop());
    // The user can still start a run while the others are saving their places.
    do {
      const runs = [...this.#launched.keys()];
      for (const run of runs) run.pause();
      const deadline = setTimeout(() => runs.forEach((run) => run.kill()), PAUSE_PATIENCE_MS);
      await Promise.allSettled([...stopping, ...runs.map((run) => run.ended)]);
      clearTimeout(deadline);
    } while (this.#launched.size > 0);
  }
}
