// The open project's own runs: starting them, following them and listing them.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { checkDocument, type RunParams } from '../../params/index.ts';
import { explainError } from '../files/explain-error.ts';
import type { Host } from './host.ts';
import { listErrors } from '../projects/read-document.ts';
import { deleteOwnFiles } from '../files/layout.ts';
import { createBranch, type NewBranch, readParent } from '../run-folder/branch.ts';
import { createRun, type NewRun } from '../run-folder/create.ts';
import { isRunLocked } from '../run-folder/lock.ts';
import { readRunRecord, RECORD_FILE } from '../run-folder/record.ts';
import { runMemoryBytes } from '../run-process/resources.ts';
import type { RunOptions, RunProgress, RunRecord } from '../run-folder/types.ts';
import { belongsToExperiment, findRunFolders, folderBytes, placeRun, runIdOf } from '../run-folder/places.ts';
import type { LaunchedRun } from '../run-process/launch.ts';
import { bytesToResume, bytesToStart, CROWDED_OUT, isCrowded, requireRoom } from './shared-memory.ts';
import { layoutOfRun } from '../run-folder/layout.ts';
import { changeNotes, defaultNotes, readNotes, type RunNotes } from '../run-folder/notes.ts';
import type { RunEnding, RunInfo } from './run-info.ts';

/** A run that took this long ends with a notification. */
const LONG_RUN_MS = 30_000;
const FORCED = 'It was stopped by force. It can be resumed from its last checkpoint.';

interface LiveRun {
  process: LaunchedRun;
  pausing: boolean;
  progress?: RunProgress;
  isForced?: boolean;
  isCrowdedOut?: boolean;
}

/** Everything is keyed by the run's folder, which stays right when another project is opened. */
export class RunManager {
  readonly #host: Host;
  readonly #live = new Map<string, LiveRun>();
  /** Why a run's process died or was made to pause, for as long as its run.json stays as that process left it. */
  readonly #problems = new Map<string, { stamp: number; problem: string }>();
  readonly #sizes = new Map<string, { stamp: number; bytes: number }>();
  #publishing: Promise<void> = Promise.resolve();

  constructor(host: Host) {
    this.#host = host;
    host.listen((name) => {
      if (name !== 'filesRemoved') return;
      this.#sizes.clear();
      void this.#publish();
    });
  }

  async list(): Promise<RunInfo[]> {
    const project = this.#host.project?.folder;
    if (!project) return [];
    const folders = await findRunFolders(project);
    const sizes = await Promise.all(folders.map((folder) => this.#measure(folder)));
    const runs = folders.map((folder, index) => this.#describe(project, folder, sizes[index]));
    const createdAt = (run: RunInfo): string => run.record?.createdAt ?? '';
    return runs.sort((a, b) => createdAt(b).localeCompare(createdAt(a)) || b.id.localeCompare(a.id));
  }

  async info(id: string): Promise<RunInfo> {
    const [project, folder] = [this.#host.projectFolder(), this.#host.runFolder(id)];
    return this.#describe(project, folder, await this.#measure(folder));
  }

  /** Returns the new run's id, once every page has been told of the run. */
  async start(document: RunParams, settings: NewRun): Promise<string> {
    const { study, problems } = checkDocument(document, { availableBytes: runMemoryBytes() });
    if (!study) throw new Error(listErrors(problems));
    this.#host.writablePath(study.simulation.outputDirectory);
    requireRoom(this.#host, bytesToStart(study));
    const project = this.#host.projectFolder();
    const folder = placeRun(project, study.simulation.outputDirectory);
    createRun(folder, document, settings);
    this.#launch(folder, {});
    await this.#publish();
    return runIdOf(project, folder);
  }

  /** Returns the new run's id. */
  async branch(id: string, name: string, settings: Omit<NewBranch, 'parentId'>): Promise<string> {
    const project = this.#host.projectFolder();
    const parent = readParent(this.#host.runFolder(id));
    const { outputDirectory } = parent.study.simulation;
    this.#host.writablePath(outputDirectory);
    requireRoom(this.#host, bytesToResume(parent.record));
    const folder = placeRun(project, outputDirectory);
    await createBranch(parent, folder, { ...settings, parentId: belongsToExperiment(id) ? id : undefined });
    changeNotes(folder, { name });
    this.#launch(folder, {});
    await this.#publish();
    return runIdOf(project, folder);
  }

  /** Also extends a run, given more days. */
  async resume(id: string, options: RunOptions): Promise<void> {
    const folder = this.#idleFolder(id, 'resumed');
    requireRoom(this.#host, bytesToResume(readRunRecord(folder)));
    if (readNotes(folder).stopped) changeNotes(folder, { stopped: false });
    this.#launch(folder, options);
    await this.#publish();
  }

  async pause(id: string): Promise<void> {
    const live = this.#live.get(this.#host.runFolder(id));
    if (!live) return;
    live.pausing = true;
    live.process.pause();
    await this.#publish();
  }

  /** A pause that the user does not mean to come back to. Nothing is thrown away. */
  async stop(id: string): Promise<void> {
    const pausing = this.pause(id);
    await Promise.all([pausing, this.annotate(id, { stopped: true })]);
  }

  /** For a run that does not answer a pause. The days since its last checkpoint have to be run again. */
  forceStop(id: string): void {
    const live = this.#live.get(this.#host.runFolder(id));
    if (!live) return;
    live.isForced = true;
    live.process.kill();
  }

  async annotate(id: string, changes: Partial<RunNotes>): Promise<void> {
    this.#host.writablePath(id);
    changeNotes(this.#host.runFolder(id), changes);
    await this.#publish();
  }

  /** Answers with the names of the user's own files, which remain in the run's folder. */
  async remove(id: string): Promise<string[]> {
    const folder = this.#idleFolder(id, 'deleted');
    try {
      return await deleteOwnFiles(folder, layoutOfRun(folder));
    } finally {
      this.#sizes.delete(folder);
      await this.#publish();
    }
  }

  #idleFolder(id: string, verb: string): string {
    this.#host.writablePath(id);
    const folder = this.#host.runFolder(id);
    if (belongsToExperiment(runIdOf(this.#host.projectFolder(), folder))) {
      throw new Error(`This run belongs to an experiment, and can only be ${verb} with it.`);
    }
    if (this.#live.has(folder)) throw new Error(`This run cannot be ${verb} while it is running.`);
    if (isRunLocked(folder)) throw new Error(`This run cannot be ${verb} while another program is running it.`);
    return folder;
  }

  #launch(folder: string, options: RunOptions): void {
    const host = this.#host;
    const project = host.projectFolder();
    const id = runIdOf(project, folder);
    const startedAt = Date.now();
    const live: LiveRun = {
      pausing: false,
      process: host.launchRun(folder, options, (progress) => {
        // By now run.json says whether the run had to go back.
        if (!live.progress) void this.#publish();
        live.progress = progress;
        host.emit('runProgress', { id, progress });
        this.#showProgress();
        this.#makeRoom();
      }),
    };
    this.#live.set(folder, live);
    this.#problems.delete(folder);

    const end = async (outcome: { record?: RunRecord; problem?: string }): Promise<void> => {
      this.#live.delete(folder);
      this.#sizes.delete(folder);
      if (outcome.problem) this.#problems.set(folder, { stamp: stampOf(folder), problem: outcome.problem });
      this.#showProgress();
      await this.#publish();
      const ending: RunEnding = { id, name: this.#describe(project, folder, 0).name, ...outcome };
      host.emit('runEnded', ending);
      if ((ending.record?.status === 'paused' && !ending.problem) || Date.now() - startedAt < LONG_RUN_MS) return;
      const news = ending.problem ?? ending.record?.reason ?? `Finished on day ${ending.record?.summary?.days}.`;
      host.shell.desktop.notify?.(ending.name, news);
    };
    live.process.ended.then(
      (record) => end({ record, problem: live.isCrowdedOut && record.status === 'paused' ? CROWDED_OUT : undefined }),
      (error) => end({ problem: live.isForced ? FORCED : explainError(error) }),
    );
  }

  /** The run that began last gives way, one at a time. An experiment shares out memory among its own runs. */
  #makeRoom(): void {
    const runs = [...this.#live.values()];
    const newest = runs.at(-1);
    if (!newest || runs.some(({ pausing }) => pausing) || !isCrowded(this.#host)) return;
    newest.pausing = newest.isCrowdedOut = true;
    newest.process.pause();
    void this.#publish();
  }

  #showProgress(): void {
    const shares = [...this.#live.values()].map(({ progress }) => (progress?.day ?? 0) / (progress?.plannedDays || 1));
    this.#host.shell.desktop.showProgress?.(shares.length > 0 ? Math.min(...shares) : undefined);
  }

  /** One listing at a time, so that an older one never arrives after a newer. */
  #publish(): Promise<void> {
    return (this.#publishing = this.#publishing.then(async () => {
      const project = this.#host.project;
      const runs = await this.list().catch((error) => this.#host.log('The runs could not be listed', error));
      if (runs && project === this.#host.project) this.#host.emit('runs', runs);
    }));
  }

  async #measure(folder: string): Promise<number> {
    const stamp = stampOf(folder);
    const known = this.#sizes.get(folder);
    if (known?.stamp === stamp && !this.#live.has(folder)) return known.bytes;
    const bytes = await folderBytes(folder);
    if (!this.#live.has(folder)) this.#sizes.set(folder, { stamp, bytes });
    return bytes;
  }

  #describe(project: string, folder: string, bytes: number): RunInfo {
    const live = this.#live.get(folder);
    const known = this.#problems.get(folder);
    const info: RunInfo = {
      id: runIdOf(project, folder),
      ...defaultNotes(folder),
      bytes,
      problem: known?.stamp === stampOf(folder) ? known.problem : undefined,
      live: live && { pausing: live.pausing, progress: live.progress },
    };
    try {
      const record = readRunRecord(folder);
      // The process takes a moment to start and say so itself.
      const setback = live?.progress && record.setback;
      info.record = live ? { ...record, status: 'running', reason: undefined, setback } : record;
      Object.assign(info, readNotes(folder));
    } catch (error) {
      info.problem = explainError(error);
    }
    return info;
  }
}

/** Changes whenever the run does. */
function stampOf(folder: string): number {
  try {
    return statSync(join(folder, RECORD_FILE)).mtimeMs;
  } catch {
    return 0;
  }
}
