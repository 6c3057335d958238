// Gives the analysis the stored numbers of an experiment's finished runs.
import type { DailyQuantity, FinishedRuns } from '../../../analysis/experiments/finished-run.ts';
import { readResults } from '../../results/database.ts';
import { POPULATION } from '../../run-folder/results-schema.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';

/** The latest curve of each run, so that trying other days or watching runs come in reads no file twice. */
const kept = new WeakMap<Outcome, { key: string; curve: Float64Array }>();
const MOST_DAYS_KEPT = 20_000_000;

/** By day, to the run's planned end: one that ended early had nothing left. */
function dailyCurve(experiment: Experiment, run: number, of: DailyQuantity, species?: number): Float64Array {
  const outcome = experiment.stateOf(run).outcome!;
  const key = `${of} ${species}`;
  if (kept.get(outcome)?.key === key) return kept.get(outcome)!.curve;
  const curve = new Float64Array(experiment.daysOf(run) + 1);
  const sql = `SELECT total(${of === 'biomass' ? 'biomass' : POPULATION}) FROM census
    WHERE day < ? AND node BETWEEN ? AND ? GROUP BY day ORDER BY day`;
  const nodes = [species ?? 0, species ?? outcome.species.length - 1];
  curve.set(readResults(experiment.runFolder(run), (results) => results.numbers(sql, curve.length, ...nodes)));
  if (experiment.runCount * curve.length <= MOST_DAYS_KEPT) kept.set(outcome, { key, curve });
  return curve;
}

export const finishedRuns =
  (experiment: Experiment): FinishedRuns =>
  (run) => {
    const { outcome } = experiment.stateOf(run);
    return (
      outcome && {
        run,
        outcome,
        lastDay: experiment.daysOf(run),
        daily: (of, species) => dailyCurve(experiment, run, of, species),
      }
    );
  };
