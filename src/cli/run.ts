// `weaver run` and `weaver resume`: the run happens in this process.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describeProblem, readRunParams } from '../params/index.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { locateParamsFile } from '../workbench/projects/params-file.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { createRun, type NewRun } from '../workbench/run-folder/create.ts';
import { executeRun } from '../workbench/run-process/execute.ts';
import { RECORD_FILE } from '../workbench/run-folder/record.ts';
import { FolderTaken, RunBusy, RunRefused } from '../workbench/run-folder/refusal.ts';
import { runMemoryBytes } from '../workbench/run-process/resources.ts';
import type { RunOptions, RunProgress, RunRecord, RunSummary } from '../workbench/run-folder/types.ts';
import { placeRun } from '../workbench/run-folder/places.ts';
import { EXIT_BAD_INPUT } from './options.ts';

export interface SharedFlags {
  threads?: number;
  json?: boolean;
  timings?: boolean;
}

/** A log file gets a line this often; a terminal has its one line rewritten at every report. */
const LOG_MS = 5000;

function progressPrinter(): (progress: RunProgress) => void {
  let logged = -Infinity;
  return ({ day, plannedDays, animals }) => {
    const line = `Day ${day} of ${plannedDays}: ${animals} animals and eggs`;
    if (process.stderr.isTTY) {
      process.stderr.write(`${line}\x1b[K\r`);
    } else if (performance.now() - logged >= LOG_MS) {
      console.error(line);
      logged = performance.now();
    }
  };
}

/** Seconds by phase, from the start of the process. */
function stopwatch(): { laps: Record<string, number>; onLap: (name: string) => void } {
  const laps: Record<string, number> = {};
  let last = 0;
  const onLap = (name: string): void => {
    const now = performance.now();
    laps[name] = (laps[name] ?? 0) + (now - last) / 1000;
    last = now;
  };
  return { laps, onLap };
}

function summaryOf({ summary, status, seed }: RunRecord): RunSummary {
  const nothingYet = { seed, days: 0, seconds: 0, animalDays: 0, births: 0, kills: 0, peak: 0, fungi: {}, species: [] };
  return { ...(summary ?? nothingYet), status };
}

export function fail(error: unknown, isBadInput: boolean): void {
  console.error(explainError(error));
  process.exitCode = isBadInput ? EXIT_BAD_INPUT : 1;
}

export async function carryOn(folder: string, options: RunOptions, flags: SharedFlags): Promise<void> {
  const pause = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => pause.abort());
  // A closed terminal or pipe must not take the run with it.
  process.stderr.on('error', () => {});
  const { laps, onLap } = stopwatch();
  let record: RunRecord;
  try {
    const hooks = { signal: pause.signal, onProgress: progressPrinter(), onSetback: console.error, onLap };
    record = await executeRun(folder, options, hooks);
  } catch (error) {
    return fail(error, error instanceof RunRefused && !(error instanceof RunBusy));
  }
  const summary = summaryOf(record);
  const isOver = record.status === 'finished' || record.status === 'extinct';
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  console.error(`Status: ${record.status}. Day ${summary.days}, seed ${record.seed}, outputs in ${folder}`);
  if (record.caveat) console.error(record.caveat);
  if (record.reason) console.error(record.reason);
  if (!isOver && existsSync(folder)) console.error('`weaver resume` on that folder continues the run.');
  const timings = flags.timings ? { seconds: laps, peakBytes: 1024 * process.resourceUsage().maxRSS } : undefined;
  if (flags.json) console.log(JSON.stringify({ ...summary, timings }));
  else if (timings) console.log(JSON.stringify(timings, null, 2));
  process.exitCode = isOver ? 0 : 1;
}

export async function run(path: string, flags: SharedFlags & NewRun & { out?: string }): Promise<void> {
  let isBadInput = true;
  let folder: string | undefined;
  try {
    const file = locateParamsFile(path);
    const { document, study, problems } = readRunParams(readSmallFile(file), { availableBytes: runMemoryBytes() });
    for (const problem of problems) console.error(describeProblem(problem));
    if (!document || !study) throw new Error(`${file} cannot be run.`);
    while (folder === undefined) {
      const place = flags.out ? resolve(flags.out) : placeRun(dirname(resolve(file)), study.simulation.outputDirectory);
      try {
        createRun(place, document, flags);
        folder = place;
      } catch (error) {
        // Of runs started together in one project, all but the first must look for the next free number.
        if (error instanceof FolderTaken && !flags.out) continue;
        isBadInput = error instanceof RunRefused;
        throw error;
      }
    }
  } catch (error) {
    return fail(error, isBadInput);
  }
  await carryOn(folder, { threads: flags.threads }, flags);
}

export async function resume(
  path: string,
  flags: SharedFlags & Pick<RunOptions, 'days' | 'maxPopulation'>,
): Promise<void> {
  if (!existsSync(join(path, RECORD_FILE)))
    return fail(`${path} is not a run's folder: it has no ${RECORD_FILE}.`, true);
  const { threads, days, maxPopulation } = flags;
  if (days !== undefined && existsSync(resolve(path, '../../experiment.json')))
    console.error(
      "warning: This run is part of an experiment, which leaves it out unless it ends on the design's day.",
    );
  await carryOn(resolve(path), { threads, days, maxPopulation }, flags);
}
