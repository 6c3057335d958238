// `weaver experiment`: runs what is not done of an experiment, failed runs included.
import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { explainError } from '../workbench/files/explain-error.ts';
import { BadExperiment } from '../workbench/experiments/design/design.ts';
import { Experiment, troubleOf } from '../workbench/experiments/running/experiment.ts';
import { RunQueue } from '../workbench/experiments/running/queue.ts';
import { settleSummary, SUMMARY_FILE } from '../workbench/experiments/running/summary.ts';
import { describeWarning } from '../workbench/experiments/design/warnings.ts';
import { lockRun } from '../workbench/run-folder/lock.ts';
import { forkRunProcess, launchRun } from '../workbench/run-process/launch.ts';
import { WarmProcesses } from '../workbench/run-process/warm-processes.ts';
import { EXIT_BAD_INPUT } from './options.ts';

interface Flags {
  jobs?: number;
  only?: number[];
  check?: boolean;
}

/** The tasks of a larger job array would spend more time reading each other's runs than on their own. */
const MOST_RUNS_SUMMARISED_BY_EACH_TASK = 500;

function reportRun(experiment: Experiment, run: number): void {
  const state = experiment.stateOf(run);
  const standing = `${state.status}${state.day === undefined ? '' : ` on day ${state.day}`}.`;
  console.error([`Run ${run} of ${experiment.runCount}:`, standing, troubleOf(state)].filter(Boolean).join(' '));
}

/** A run's lock is a database, so taking one tries SQLite, the right to write and the file system's locks. */
function tryDatabase(folder: string): void {
  let trial: string | undefined;
  try {
    trial = mkdtempSync(join(folder, '.check-'));
    const unlock = lockRun(trial);
    unlock();
  } catch (cause) {
    throw new Error(`No database can be opened in ${folder}. ${explainError(cause)}`, { cause });
  } finally {
    if (trial) rmSync(trial, { recursive: true, force: true });
  }
}

async function check(experiment: Experiment): Promise<void> {
  await experiment.check();
  tryDatabase(experiment.folder);
  console.log(`${experiment.folder} is ready to run.`);
}

/** Whether every run asked for is done. */
async function carryOut(experiment: Experiment, { jobs, only }: Flags): Promise<boolean> {
  const beyond = only?.find((run) => run > experiment.runCount);
  if (beyond)
    throw new BadExperiment(`There is no run ${beyond}: the experiment has runs 1 to ${experiment.runCount}.`);
  const processes = new WarmProcesses(forkRunProcess(import.meta.dirname));
  const queue = new RunQueue(experiment, {
    jobs,
    keepSummary: !only,
    launch: (...details) => launchRun(processes.start, ...details),
    onRunEnd: (run) => reportRun(experiment, run),
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => queue.pause());
  // A closed terminal or pipe must not take the experiment with it.
  process.stderr.on('error', () => {});

  const asked = only ?? experiment.allRuns();
  const notDone = (): number[] => asked.filter((run) => !experiment.stateOf(run).outcome);
  if (only) for (const run of only) await experiment.refresh(run);
  else await experiment.scan();
  if (notDone().length > 0) await experiment.prepare();
  queue.add(notDone());
  await queue.work().finally(() => processes.close());
  if (queue.problem) console.error(queue.problem);

  const { runCount } = experiment;
  if (!only || runCount <= MOST_RUNS_SUMMARISED_BY_EACH_TASK || experiment.begunRuns().length >= runCount) {
    await settleSummary(experiment);
    console.error(
      `${experiment.runsAt('done').length} of ${runCount} runs are done. See ${resolve(experiment.folder, SUMMARY_FILE)}`,
    );
  }
  if (notDone().some((run) => experiment.stateOf(run).status !== 'left-out'))
    console.error('The same command continues the experiment, and retries any run that failed.');
  return notDone().length === 0;
}

export async function experiment(path: string, flags: Flags): Promise<void> {
  let opened: Experiment | undefined;
  try {
    opened = new Experiment(resolve(path));
    for (const warning of opened.warnings) console.error(warning);
    for (const warning of await opened.treatmentWarnings()) console.error(describeWarning(warning));
    if (flags.check) await check(opened);
    else process.exitCode = (await carryOut(opened, flags)) ? 0 : 1;
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = !opened || error instanceof BadExperiment ? EXIT_BAD_INPUT : 1;
  }
}
