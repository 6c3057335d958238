// What the open project's experiments and fits have in common. Each is a folder, and one at a time has the cores.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolderWhole } from '../experiments/running/experiment.ts';
import type { JobQueue } from '../experiments/running/job-queue.ts';
import type { Activity } from '../experiments/types.ts';
import { explainError } from '../files/explain-error.ts';
import { deleteOwnFiles, type Layout } from '../files/layout.ts';
import { listFolderSync } from '../files/listing.ts';
import { checkFolderName } from '../projects/folder-name.ts';
import type { StartRunProcess } from '../run-process/launch.ts';
import { WarmProcesses } from '../run-process/warm-processes.ts';
import type { Host } from './host.ts';

const ANNOUNCE_MS = 300;

interface Subject {
  readonly folder: string;
  readonly name: string;
  /** Reads how far it has come. */
  scan(): Promise<void> | void;
}

export interface Kind<One extends Subject> {
  /** The project's folder for them, and the name of their event. */
  plural: 'experiments' | 'fits';
  /** With its article: `an experiment`. */
  one: string;
  /** The files that define one. The first marks its folder. */
  files: readonly string[];
  read(folder: string): One;
  layoutOf(folder: string): Layout;
}

export interface Opened<One, Queue> {
  subject: One;
  /** Tells whether the files that define it have been touched. */
  stamp: string;
  scanned: Promise<void> | void;
  problem?: string;
  work?: { queue: Queue; hasTurn: boolean };
}

export interface Turn<Queue> {
  queue: Queue;
  carryOut(): Promise<void>;
  /** For the notification at its end. */
  news(): string;
}

export abstract class QueueManager<One extends Subject, Queue extends JobQueue> {
  protected readonly host: Host;
  readonly #kind: Kind<One>;
  /** By folder. */
  readonly #opened = new Map<string, Opened<One, Queue>>();
  #lastTurn?: Promise<void>;
  #isAnnouncing = false;

  constructor(host: Host, kind: Kind<One>) {
    this.host = host;
    this.#kind = kind;
    host.whenLeaving(async () => {
      for (const { work } of this.#opened.values()) work?.queue.pause();
      this.#opened.clear();
      await this.#lastTurn;
    });
  }

  /** Refuses while anything is running it. */
  abstract getIdle(name: string): Promise<One>;

  list(): string[] {
    const { plural, files } = this.#kind;
    const folder = this.host.path(plural);
    return (existsSync(folder) ? listFolderSync(folder) : [])
      .filter(({ name, path, kind }) => kind === 'folder' && !name.startsWith('.') && existsSync(join(path, files[0])))
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  async get(name: string): Promise<One> {
    return (await this.open(name)).subject;
  }

  async pause(name: string): Promise<void> {
    const opened = await this.open(name);
    opened.work?.queue.pause();
    if (!opened.work?.hasTurn) opened.work = undefined;
    this.announce();
  }

  async forceStop(name: string): Promise<void> {
    (await this.open(name)).work?.queue.forceStop();
    await this.pause(name);
  }

  /** Answers with the names of the user's own files, which remain in the folder. */
  async remove(name: string): Promise<string[]> {
    const folder = this.writableFolder(name);
    // One that cannot be read can still be deleted.
    if (await this.get(name).catch(() => undefined)) await this.getIdle(name);
    this.#opened.delete(folder);
    try {
      return await deleteOwnFiles(folder, this.#kind.layoutOf(folder));
    } finally {
      this.announce();
    }
  }

  /** Tells the pages to ask again, no more often than they can draw. */
  announce(): void {
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    setTimeout(() => {
      this.#isAnnouncing = false;
      this.host.emit(this.#kind.plural, undefined);
    }, ANNOUNCE_MS).unref();
  }

  writableFolder(name: string): string {
    return this.host.writablePath(`${this.#kind.plural}/${name}`);
  }

  protected stampOf(folder: string): string {
    return this.#kind.files.map((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs).join();
  }

  protected async open(name: string): Promise<Opened<One, Queue>> {
    const folder = this.host.path(`${this.#kind.plural}/${name}`);
    let opened = this.#opened.get(folder);
    if (!opened || (!opened.work && opened.stamp !== this.stampOf(folder))) {
      const subject = this.#kind.read(folder);
      this.#opened.set(folder, (opened = { subject, stamp: this.stampOf(folder), scanned: subject.scan() }));
    }
    await opened.scanned;
    return opened;
  }

  /** False once the project has been closed. */
  protected isOpen(opened: Opened<One, Queue>): boolean {
    return this.#opened.get(opened.subject.folder) === opened;
  }

  protected activityOf({ work }: Opened<One, Queue>): Activity {
    return !work ? 'idle' : work.queue.isPaused ? 'pausing' : work.hasTurn ? 'running' : 'queued';
  }

  /** Answers with its name. */
  protected makeFolder(typedName: string, fill: (folder: string) => void): string {
    const name = checkFolderName(typedName);
    const folder = this.writableFolder(name);
    if (existsSync(folder) || !makeFolderWhole(folder, fill))
      throw new Error(`There is already ${this.#kind.one} or a folder called "${name}". Choose another name.`);
    this.announce();
    return name;
  }

  protected enqueue(opened: Opened<One, Queue>, plan: (start: StartRunProcess) => Turn<Queue>): Queue {
    const { desktop, startRunProcess } = this.host.shell;
    const processes = new WarmProcesses(startRunProcess);
    const { queue, carryOut, news } = plan(processes.start);
    const work = { queue, hasTurn: false };
    opened.work = work;
    opened.problem = undefined;
    this.#lastTurn = this.host.takeTurn(async () => {
      if (opened.work !== work) return;
      work.hasTurn = true;
      try {
        await carryOut();
        opened.problem = queue.problem;
      } catch (error) {
        opened.problem = explainError(error);
      }
      processes.close();
      opened.work = undefined;
      desktop.showProgress?.(undefined);
      this.announce();
      if (!queue.isPaused || opened.problem) desktop.notify?.(opened.subject.name, opened.problem ?? news());
    });
    return queue;
  }
}
