// `weaver fit`: runs what is not done of a fit, writes its tables, and prints what it found.
import { resolve } from 'node:path';
import { formatCount, formatDuration, formatNumber } from '../analysis/format.ts';
import { printable } from '../tables/problem.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { BadFit } from '../workbench/fits/design-file.ts';
import { Fit, TABLE_FILES } from '../workbench/fits/fit.ts';
import { standingOf } from '../workbench/fits/progress.ts';
import { FitQueue } from '../workbench/fits/queue.ts';
import type { FitResult } from '../workbench/fits/types.ts';
import { forkRunProcess, launchTask } from '../workbench/run-process/launch.ts';
import { WarmProcesses } from '../workbench/run-process/warm-processes.ts';
import { EXIT_BAD_INPUT } from './options.ts';

interface Flags {
  jobs?: number;
  generations?: number;
  check?: boolean;
}

const REPORT_MS = 10_000;
const PREFIXES = { failure: 'Problem: ', warning: 'Warning: ', note: '' };

function describeProgress(fit: Fit, secondsLeft: number | undefined): string {
  const { stage, generations, trials, predictions } = standingOf(fit);
  const of = ({ done, total }: typeof trials): string => `${formatCount(done)} of ${formatCount(total)}`;
  return [
    `Done: ${of(generations)} generations, ${of(trials)} trials${stage === 'trials' ? '' : `, ${of(predictions)} predictions`}.`,
    generations.done > 0 && `The tolerance is ${formatNumber(fit.generations.sampler.tolerance)}.`,
    secondsLeft && `Time left: about ${formatDuration(secondsLeft)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function describeResult({ parameters, checks }: FitResult): string[] {
  return [
    'Medians, with 90% intervals:',
    ...parameters.map(({ label, unit, low, median, high }) => {
      const value = `${formatNumber(median)} ${unit}`.trim();
      return `  ${label}: ${value} (${formatNumber(low)} to ${formatNumber(high)})`;
    }),
    ...checks.flatMap(({ severity, finding, advice }) => ['', `${PREFIXES[severity]}${finding} ${advice}`]),
  ];
}

/** Whether the fit is done. */
async function carryOut(fit: Fit, { jobs }: Flags): Promise<boolean> {
  const processes = new WarmProcesses(forkRunProcess(import.meta.dirname));
  let reportedAt = performance.now();
  const queue: FitQueue = new FitQueue(fit, {
    jobs,
    launch: (task) => launchTask(processes.start, task),
    onAnswer(endsGeneration) {
      if (!endsGeneration && performance.now() - reportedAt < REPORT_MS) return;
      reportedAt = performance.now();
      if (fit.generations.stage !== 'stopped') console.error(describeProgress(fit, queue.secondsLeft));
    },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => queue.pause());
  // A closed terminal or pipe must not take the fit with it.
  process.stderr.on('error', () => {});
  await queue.carryOut().finally(() => processes.close());

  const result = fit.result();
  if (result?.isFinal) {
    for (const line of describeResult(result)) console.log(printable(line, Infinity));
    console.error(`The fit is done. See ${Object.values(TABLE_FILES).join(', ')} in ${fit.folder}`);
    return true;
  }
  if (queue.problem) console.error(queue.problem);
  console.error(
    fit.generations.stopReason ?? `${describeProgress(fit, undefined)} The same command continues the fit.`,
  );
  return false;
}

export async function fit(path: string, flags: Flags): Promise<void> {
  let opened: Fit | undefined;
  try {
    opened = new Fit(resolve(path));
    for (const warning of opened.warnings) console.error(warning);
    const unlock = opened.lock();
    try {
      if (flags.check || flags.generations) opened.refuseOtherModel();
      if (flags.check) return console.log(`${opened.folder} is ready to run.`);
      if (flags.generations) opened.setGenerations(flags.generations);
    } finally {
      unlock();
    }
    process.exitCode = (await carryOut(opened, flags)) ? 0 : 1;
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = !opened || error instanceof BadFit ? EXIT_BAD_INPUT : 1;
  }
}
