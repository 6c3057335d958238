// The open project's fits.
import { availableParallelism } from 'node:os';
import type { FitDesign } from '../../analysis/fitting/design.ts';
import { RUN_PARAMS_NAMES, type RunParams } from '../../params/index.ts';
import type { Count } from '../../tables/counts/count.ts';
import { suitableJobs } from '../experiments/running/job-queue.ts';
import { bringFitBack } from '../fits/cluster.ts';
import { FIT_FILE } from '../fits/design-file.ts';
import { Fit, writeFit } from '../fits/fit.ts';
import { fitLayout } from '../fits/layout.ts';
import { planFit } from '../fits/plan.ts';
import { shareDone, standingOf } from '../fits/progress.ts';
import { FitQueue } from '../fits/queue.ts';
import { COUNTS_FILE } from '../fits/record.ts';
import type { FitProgress, FitResult } from '../fits/types.ts';
import { isRunLocked } from '../run-folder/lock.ts';
import type { StartRunProcess } from '../run-process/launch.ts';
import type { Host } from './host.ts';
import { QueueManager, type Turn } from './queue-manager.ts';

export class FitManager extends QueueManager<Fit, FitQueue> {
  constructor(host: Host) {
    super(host, {
      plural: 'fits',
      one: 'a fit',
      files: [FIT_FILE, COUNTS_FILE, ...RUN_PARAMS_NAMES],
      read: (folder) => new Fit(folder),
      layoutOf: fitLayout,
    });
  }

  /** While it is idle here, another program may be adding trials, so its record is read again. */
  override async get(name: string): Promise<Fit> {
    const { subject, work } = await this.open(name);
    if (!work) subject.scan();
    return subject;
  }

  async getIdle(name: string): Promise<Fit> {
    const { activity, isRunElsewhere } = await this.progress(name);
    if (activity !== 'idle') throw new Error('Pause the fit first.');
    if (isRunElsewhere) throw new Error('Another program is running this fit.');
    return this.get(name);
  }

  async progress(name: string): Promise<FitProgress> {
    const fit = await this.get(name);
    const opened = await this.open(name);
    const { work, problem, stamp } = opened;
    const standing = standingOf(fit);
    return {
      ...standing,
      activity: this.activityOf(opened),
      revision: `${stamp} ${standing.generations.done} ${standing.stage}`,
      secondsLeft: work?.queue.secondsLeft,
      jobs: work?.queue.jobs ?? suitableJobs(),
      cores: availableParallelism(),
      isRunElsewhere: !work?.hasTurn && isRunLocked(fit.folder),
      problem: problem ?? fit.generations.stopReason,
    };
  }

  async finalResult(name: string): Promise<FitResult> {
    const result = (await this.get(name)).result();
    if (!result?.isFinal) throw new Error('The fit is not done yet.');
    return result;
  }

  create(typedName: string, base: RunParams, design: FitDesign, counts: Count[]): string {
    const { plan, problems } = planFit(base, design, counts);
    if (!plan) throw new Error(problems.map(({ message }) => message).join('\n'));
    return this.makeFolder(typedName, (folder) => writeFit(folder, plan));
  }

  async start(name: string, jobs?: number): Promise<void> {
    this.writableFolder(name);
    const opened = await this.open(name);
    if (opened.work?.queue.isPaused) throw new Error('The fit is still pausing. Try again in a moment.');
    if (opened.work || !this.isOpen(opened)) return;
    this.enqueue(opened, (start) => this.#turn(opened.subject, start, jobs));
    this.announce();
  }

  /** It then continues at once. */
  async addGenerations(name: string, added: number): Promise<void> {
    this.writableFolder(name);
    const opened = await this.open(name);
    const fit = opened.work ? opened.subject : await this.getIdle(name);
    if (fit.generations.stopReason) throw new Error(fit.generations.stopReason);
    fit.refuseOtherModel();
    fit.setGenerations(fit.plan.design.generations + added);
    opened.stamp = this.stampOf(fit.folder);
    this.announce();
    if (!opened.work) await this.start(name);
  }

  async bringBack(name: string, exported: string): Promise<number> {
    this.writableFolder(name);
    try {
      return bringFitBack(await this.getIdle(name), exported);
    } finally {
      this.announce();
    }
  }

  #turn(fit: Fit, start: StartRunProcess, jobs?: number): Turn<FitQueue> {
    const { host } = this;
    const queue = new FitQueue(fit, {
      jobs,
      launch: (task) => host.launchTask(task, start),
      onChange: () => this.announce(),
      onAnswer: () => host.shell.desktop.showProgress?.(shareDone(standingOf(fit))),
    });
    return { queue, carryOut: () => queue.carryOut(), news: () => fit.generations.stopReason ?? 'The fit is done.' };
  }
}
