// The open project's experiments. One runs at a time, with the machine's cores; others wait their turn.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { RUN_PARAMS_NAMES, type RunParams } from '../../params/index.ts';
import { explainError } from '../files/explain-error.ts';
import { listFolderSync } from '../files/listing.ts';
import type { Host } from './host.ts';
import { experimentLayout } from '../experiments/running/layout.ts';
import { deleteOwnFiles } from '../files/layout.ts';
import { checkFolderName } from '../projects/folder-name.ts';
import { DESIGN_FILE, DESIGN_FORMAT_VERSION } from '../experiments/design/design.ts';
import { Experiment, makeFolderWhole, writeExperiment } from '../experiments/running/experiment.ts';
import { progressOf } from '../experiments/running/progress.ts';
import { RunQueue } from '../experiments/running/queue.ts';
import { settleSummary } from '../experiments/running/summary.ts';
import type { Activity, Design, ExperimentProgress } from '../experiments/types.ts';
import { checkDesign, describeInvalid } from '../experiments/design/validation.ts';
import { WarmProcesses } from '../run-process/warm-processes.ts';

const ANNOUNCE_MS = 300;

interface Work {
  queue: RunQueue;
  hasTurn: boolean;
}

interface Opened {
  experiment: Experiment;
  /** Tells whether its design or parameters have been touched. */
  stamp: string;
  scanned: Promise<void>;
  problem?: string;
  work?: Work;
}

const stampOf = (folder: string): string =>
  [DESIGN_FILE, ...RUN_PARAMS_NAMES]
    .map((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs)
    .join();

export class ExperimentManager {
  readonly #host: Host;
  /** By folder. */
  readonly #opened = new Map<string, Opened>();
  #turn: Promise<void> = Promise.resolve();
  #isAnnouncing = false;

  constructor(host: Host) {
    this.#host = host;
    host.whenLeaving(async () => {
      for (const { work } of this.#opened.values()) work?.queue.pause();
      this.#opened.clear();
      await this.#turn;
    });
  }

  list(): string[] {
    const folder = this.#host.path('experiments');
    return (existsSync(folder) ? listFolderSync(folder) : [])
      .filter(
        ({ name, path, kind }) => kind === 'folder' && !name.startsWith('.') && existsSync(join(path, DESIGN_FILE)),
      )
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  }

  async #open(name: string): Promise<Opened> {
    const folder = this.#host.path(`experiments/${name}`);
    let opened = this.#opened.get(folder);
    if (!opened || (!opened.work && opened.stamp !== stampOf(folder))) {
      const experiment = new Experiment(folder);
      this.#opened.set(folder, (opened = { experiment, stamp: stampOf(folder), scanned: experiment.scan() }));
    }
    await opened.scanned;
    return opened;
  }

  async get(name: string): Promise<Experiment> {
    return (await this.#open(name)).experiment;
  }

  /** For a change that cannot be made while anything is running the experiment. */
  async getIdle(name: string): Promise<Experiment> {
    const { activity, counts } = await this.progress(name);
    if (activity !== 'idle') throw new Error('Pause the experiment first.');
    if (counts.running > 0) throw new Error('Another program is running this experiment.');
    return this.get(name);
  }

  /** While it is idle here, another program may be changing its runs, so they are looked at again. */
  async progress(name: string): Promise<ExperimentProgress> {
    const opened = await this.#open(name);
    if (!opened.work) await opened.experiment.scan();
    const { experiment, work, problem } = opened;
    const activity: Activity = !work ? 'idle' : work.queue.isPaused ? 'pausing' : work.hasTurn ? 'running' : 'queued';
    return { ...progressOf(experiment, work?.queue.jobs), activity, problem, revision: opened.stamp };
  }

  async create(typedName: string, base: RunParams, design: Design): Promise<string> {
    const name = checkFolderName(typedName);
    const folder = this.#host.writablePath(`experiments/${name}`);
    const preview = await checkDesign(base, design);
    if (preview.problems.length > 0) throw new Error(preview.problems.map(({ message }) => message).join('\n'));
    if (preview.invalidTreatments > 0) throw new Error(describeInvalid(preview));
    const plan = { base, design, formatVersion: DESIGN_FORMAT_VERSION };
    if (existsSync(folder) || !makeFolderWhole(folder, (passing) => writeExperiment(passing, plan))) {
      throw new Error(`There is already an experiment or a folder called "${name}". Choose another name.`);
    }
    this.announce();
    return name;
  }

  /** Runs what is not done, or else these runs alone. If the experiment is going on, they join its queue. */
  async start(name: string, settings: { jobs?: number; runs?: number[] }): Promise<void> {
    this.#host.writablePath(`experiments/${name}`);
    const opened = await this.#open(name);
    const { experiment } = opened;
    if (opened.work?.queue.isPaused) throw new Error('The experiment is still pausing. Try again in a moment.');
    if (!opened.work) await experiment.prepare();
    // The project may have been closed meanwhile.
    if (this.#opened.get(experiment.folder) !== opened) return;
    const { queue } = opened.work ?? this.#enqueue(opened, settings.jobs);
    if (settings.runs)
      queue.add(
        settings.runs.filter((run) => run <= experiment.runCount),
        'first',
      );
    else queue.add(experiment.runsAt('waiting', 'running'));
    this.announce();
  }

  #enqueue(opened: Opened, jobs?: number): Work {
    const host = this.#host;
    const { experiment } = opened;
    const showProgress = (): void =>
      host.shell.desktop.showProgress?.(experiment.runsAt('done').length / experiment.runCount);
    const processes = new WarmProcesses(host.shell.startRunProcess);
    const queue = new RunQueue(experiment, {
      jobs,
      launch: (...details) => host.launchRun(...details, processes.start),
      onChange: () => this.announce(),
      onRunEnd: showProgress,
    });
    const work: Work = { queue, hasTurn: false };
    opened.work = work;
    opened.problem = undefined;
    // From now, so that there is no gap between two experiments either.
    const letSleep = host.holdAwake();
    const turn = this.#turn.then(async () => {
      if (opened.work !== work) return;
      work.hasTurn = true;
      showProgress();
      try {
        // Runs can be added while the summary is being written.
        do {
          await queue.work().finally(() => processes.close());
          await settleSummary(experiment);
        } while (queue.hasWork);
        opened.problem = queue.problem;
      } catch (error) {
        opened.problem = explainError(error);
      }
      opened.work = undefined;
      host.shell.desktop.showProgress?.(undefined);
      this.announce();
      if (queue.isPaused && !opened.problem) return;
      const news = `${experiment.runsAt('done').length} of ${experiment.runCount} runs are done.`;
      host.shell.desktop.notify?.(experiment.name, opened.problem ?? news);
    });
    this.#turn = turn.finally(letSleep);
    return work;
  }

  async pause(name: string): Promise<void> {
    const opened = await this.#open(name);
    opened.work?.queue.pause();
    if (!opened.work?.hasTurn) opened.work = undefined;
    this.announce();
  }

  async forceStop(name: string): Promise<void> {
    (await this.#open(name)).work?.queue.forceStop();
    await this.pause(name);
  }

  async addReplicates(name: string, added: number): Promise<void> {
    this.#host.writablePath(`experiments/${name}`);
    const opened = await this.#open(name);
    const { experiment } = opened;
    const before = experiment.runCount;
    experiment.setReplicates(experiment.plan.design.replicates + added);
    opened.stamp = stampOf(experiment.folder);
    opened.work?.queue.add(experiment.allRuns().slice(before));
    this.announce();
    if (!opened.work) await settleSummary(experiment);
  }

  /** Answers with the names of the user's own files, which remain in the experiment's folder. */
  async remove(name: string): Promise<string[]> {
    const folder = this.#host.writablePath(`experiments/${name}`);
    // One that cannot be read can still be deleted.
    if (await this.get(name).catch(() => undefined)) await this.getIdle(name);
    this.#opened.delete(folder);
    try {
      return await deleteOwnFiles(folder, experimentLayout(folder));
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
      this.#host.emit('experiments', undefined);
    }, ANNOUNCE_MS).unref();
  }
}
