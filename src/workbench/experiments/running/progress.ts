// An experiment as the screens show it.
import { availableParallelism } from 'node:os';
import { countAlive } from '../../../analysis/experiments/response-table.ts';
import { type Experiment, STAGES, troubleOf } from './experiment.ts';
import { outlineOf } from './outline.ts';
import { plannedRun } from '../design/plan.ts';
import { suitableJobs } from './job-queue.ts';
import type { ExperimentProgress, ExperimentRunRow } from '../types.ts';

/** A run is expected to cost what the finished ones of its treatment did or, failing those, what all did. */
function estimateRemaining(experiment: Experiment): ExperimentProgress['remaining'] {
  const tally = (): Record<'done' | 'left' | 'seconds' | 'bytes', number> => ({
    done: 0,
    left: 0,
    seconds: 0,
    bytes: 0,
  });
  const all = tally();
  const treatments = experiment.plan.treatments.map(tally);
  for (const run of experiment.allRuns()) {
    const { outcome, status } = experiment.stateOf(run);
    if (status === 'left-out') continue;
    for (const total of [all, treatments[(run - 1) % treatments.length]]) {
      total[outcome ? 'done' : 'left']++;
      total.seconds += outcome?.seconds ?? 0;
      total.bytes += outcome?.bytes ?? 0;
    }
  }
  if (all.done === 0 || all.left === 0) return undefined;
  const expected = (cost: 'seconds' | 'bytes'): number =>
    treatments.reduce(
      (total, own) => total + own.left * (own.done > 0 ? own[cost] / own.done : all[cost] / all.done),
      0,
    );
  return { processorSeconds: expected('seconds'), bytes: expected('bytes') };
}

export function progressOf(
  experiment: Experiment,
  jobs = suitableJobs(),
): Omit<ExperimentProgress, 'activity' | 'revision'> {
  const counts = { done: 0, running: 0, failed: 0, waiting: 0, 'left-out': 0 };
  for (const run of experiment.allRuns()) counts[STAGES[experiment.stateOf(run).status]]++;
  const hasBegun = experiment.allRuns().some((run) => experiment.stateOf(run).status !== 'planned');
  return { counts, hasBegun, remaining: estimateRemaining(experiment), jobs, cores: availableParallelism() };
}

export function rowOf(experiment: Experiment, run: number): ExperimentRunRow {
  const { status, day, outcome, stamp } = experiment.stateOf(run);
  return {
    ...plannedRun(experiment.plan, run),
    hasFolder: stamp !== undefined || status === 'running',
    status,
    day,
    speciesAlive: outcome && countAlive(outlineOf(experiment), outcome, 'all'),
    reason: troubleOf(experiment.stateOf(run)),
  };
}
