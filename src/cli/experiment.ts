// `weaver experiment`: runs what is not done of an experiment, failed runs included.
import { resolve } from 'node:path';
import { explainError } from '../workbench/files/explain-error.ts';
import { BadExperiment } from '../workbench/experiments/design.ts';
import { Experiment, STAGES } from '../workbench/experiments/experiment.ts';
import { RunQueue } from '../workbench/experiments/queue.ts';
import { settleSummary, SUMMARY_FILE } from '../workbench/experiments/summary.ts';
import { forkRunProcess, launchRun } from '../workbench/run-process/launch.ts';
import { EXIT_BAD_INPUT } from './options.ts';

interface Flags {
  jobs?: number;
  only?: number[];
}

/** The tasks of a larger job array would spend more time reading each other's runs than on their own. */
const MOST_RUNS_SUMMARISED_BY_EACH_TASK = 500;

function reportRun(experiment: Experiment, run: number): void {
  const { status, day, reason } = experiment.stateOf(run);
  const why = STAGES[status] === 'failed' ? ` ${reason}` : '';
  console.error(`Run ${run} of ${experiment.runCount}: ${status}${day === undefined ? '' : ` on day ${day}`}.${why}`);
}

/** Whether every run asked for is done. */
async function carryOut(experiment: Experiment, { jobs, only }: Flags): Promise<boolean> {
  const beyond = only?.find((run) => run > experiment.runCount);
  if (beyond)
    throw new BadExperiment(`There is no run ${beyond}: the experiment has runs 1 to ${experiment.runCount}.`);
  const start = forkRunProcess(import.meta.dirname);
  const queue = new RunQueue(experiment, {
    jobs,
    keepSummary: !only,
    launch: (...details) => launchRun(start, ...details),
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
  await queue.work();
  if (queue.problem) console.error(queue.problem);

  const left = notDone().length;
  const { runCount } = experiment;
  if (!only || runCount <= MOST_RUNS_SUMMARISED_BY_EACH_TASK || experiment.begunRuns().length >= runCount) {
    await settleSummary(experiment);
    console.error(
      `${experiment.runsAt('done').length} of ${runCount} runs are done. See ${resolve(experiment.folder, SUMMARY_FILE)}`,
    );
  }
  if (left > 0) console.error('The same command carries on, and retries any run that failed.');
  return left === 0;
}

export async function experiment(path: string, flags: Flags): Promise<void> {
  let opened: Experiment | undefined;
  try {
    opened = new Experiment(resolve(path));
    for (const warning of opened.warnings) console.error(warning);
    process.exitCode = (await carryOut(opened, flags)) ? 0 : 1;
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = !opened || error instanceof BadExperiment ? EXIT_BAD_INPUT : 1;
  }
}
