// The open project's experiments.
import { RUN_PARAMS_NAMES, type RunParams } from '../../params/index.ts';
import type { Host } from './host.ts';
import { experimentLayout } from '../experiments/running/layout.ts';
import { DESIGN_FILE, DESIGN_FORMAT_VERSION } from '../experiments/design/design.ts';
import { Experiment, writeExperiment } from '../experiments/running/experiment.ts';
import { progressOf } from '../experiments/running/progress.ts';
import { RunQueue } from '../experiments/running/queue.ts';
import { settleSummary } from '../experiments/running/summary.ts';
import type { Design, ExperimentProgress } from '../experiments/types.ts';
import { checkDesign, describeInvalid } from '../experiments/design/validation.ts';
import type { StartRunProcess } from '../run-process/launch.ts';
import { QueueManager, type Turn } from './queue-manager.ts';

export class ExperimentManager extends QueueManager<Experiment, RunQueue> {
  constructor(host: Host) {
    super(host, {
      plural: 'experiments',
      one: 'an experiment',
      files: [DESIGN_FILE, ...RUN_PARAMS_NAMES],
      read: (folder) => new Experiment(folder),
      layoutOf: experimentLayout,
    });
  }

  async getIdle(name: string): Promise<Experiment> {
    const { activity, counts } = await this.progress(name);
    if (activity !== 'idle') throw new Error('Pause the experiment first.');
    if (counts.running > 0) throw new Error('Another program is running this experiment.');
    return this.get(name);
  }

  /** While it is idle here, another program may be changing its runs, so they are looked at again. */
  async progress(name: string): Promise<ExperimentProgress> {
    const opened = await this.open(name);
    if (!opened.work) await opened.subject.scan();
    const { subject, work, problem, stamp } = opened;
    return { ...progressOf(subject, work?.queue.jobs), activity: this.activityOf(opened), problem, revision: stamp };
  }

  async create(typedName: string, base: RunParams, design: Design): Promise<string> {
    const preview = await checkDesign(base, design);
    if (preview.problems.length > 0) throw new Error(preview.problems.map(({ message }) => message).join('\n'));
    if (preview.invalidTreatments > 0) throw new Error(describeInvalid(preview));
    const plan = { base, design, formatVersion: DESIGN_FORMAT_VERSION };
    return this.makeFolder(typedName, (folder) => writeExperiment(folder, plan));
  }

  /** Runs what is not done, or else these runs alone. If the experiment is going on, they join its queue. */
  async start(name: string, settings: { jobs?: number; runs?: number[] }): Promise<void> {
    this.writableFolder(name);
    const opened = await this.open(name);
    const experiment = opened.subject;
    if (opened.work?.queue.isPaused) throw new Error('The experiment is still pausing. Try again in a moment.');
    if (!opened.work) await experiment.prepare();
    if (!this.isOpen(opened)) return;
    const queue = opened.work?.queue ?? this.enqueue(opened, (start) => this.#turn(experiment, start, settings.jobs));
    if (settings.runs)
      queue.add(
        settings.runs.filter((run) => run <= experiment.runCount),
        'first',
      );
    else queue.add(experiment.runsAt('waiting', 'running'));
    this.announce();
  }

  #turn(experiment: Experiment, start: StartRunProcess, jobs?: number): Turn<RunQueue> {
    const { host } = this;
    const done = (): number => experiment.runsAt('done').length;
    const showProgress = (): void => host.shell.desktop.showProgress?.(done() / experiment.runCount);
    const queue = new RunQueue(experiment, {
      jobs,
      launch: (...details) => host.launchRun(...details, start),
      onChange: () => this.announce(),
      onRunEnd: showProgress,
    });
    return {
      queue,
      async carryOut() {
        showProgress();
        // Runs can be added while the summary is being written.
        do {
          await queue.work();
          await settleSummary(experiment);
        } while (queue.hasWork);
      },
      news: () => `${done()} of ${experiment.runCount} runs are done.`,
    };
  }

  async addReplicates(name: string, added: number): Promise<void> {
    this.writableFolder(name);
    const opened = await this.open(name);
    const experiment = opened.subject;
    const before = experiment.runCount;
    experiment.setReplicates(experiment.plan.design.replicates + added);
    opened.stamp = this.stampOf(experiment.folder);
    opened.work?.queue.add(experiment.allRuns().slice(before));
    this.announce();
    if (!opened.work) await settleSummary(experiment);
  }
}
