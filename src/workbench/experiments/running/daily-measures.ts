// The responses that need every day of a run, and so open its results.
import { setbackOf } from '../../../analysis/experiments/intervals.ts';
import { mean, sampleSd } from '../../../analysis/statistics/summaries.ts';
import { readResults } from '../../results/database.ts';
import { POPULATION } from '../../run-folder/results-schema.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';
import { takingTurns } from '../taking-turns.ts';
import type { Measure, Measurements } from '../types.ts';

/** The latest curve of each run, so that trying other days or watching runs come in reads no file twice. */
const kept = new WeakMap<Outcome, { key: string; curve: Float64Array }>();
const MOST_DAYS_KEPT = 20_000_000;

/** By day, to the run's planned end: one that ended early had nothing left. */
function dailyCurve(experiment: Experiment, run: number, of: 'abundance' | 'biomass', species?: number): Float64Array {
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

export async function measureWindow(
  experiment: Experiment,
  { of, variation, from, to, species }: Extract<Measure, { kind: 'window' }>,
): Promise<Measurements> {
  const found: Measurements = { runs: [], values: [] };
  const giveWay = takingTurns();
  for (const run of experiment.runsAt('done')) {
    const values = Array.from(dailyCurve(experiment, run, of, species).subarray(from, to + 1));
    const [centre, sd] = [mean(values), sampleSd(values)];
    const value = !variation ? centre : centre && sd !== null ? sd / centre : null;
    await giveWay();
    if (value === null) continue;
    found.runs.push(run);
    found.values.push(value);
  }
  return found;
}

/** Against the mean of the control's runs. A control run is held against the others, which shows what chance does. */
export async function measureSetback(
  experiment: Experiment,
  { of, from, to, factor, control, species }: Extract<Measure, { kind: 'setback' }>,
): Promise<Measurements> {
  const { treatments } = experiment.plan;
  const valuesOf = (run: number): number[] => treatments[(run - 1) % treatments.length];
  const curveOf = (run: number): Float64Array => dailyCurve(experiment, run, 'abundance', species);
  const found: Required<Measurements> = { runs: [], values: [], censored: [] };
  const giveWay = takingTurns();
  for (const runs of Map.groupBy(experiment.runsAt('done'), (run) =>
    valuesOf(run).toSpliced(factor, 1).join(),
  ).values()) {
    const controls = new Set(runs.filter((run) => valuesOf(run)[factor] === control));
    let total: Float64Array | undefined;
    for (const run of controls) {
      total = curveOf(run).map((value, day) => value + (total?.[day] ?? 0));
      await giveWay();
    }
    for (const run of runs) {
      const own = Number(controls.has(run));
      if (!total || controls.size === own) continue;
      const curve = curveOf(run);
      const setback = setbackOf(
        curve,
        total.map((sum, day) => (sum - own * curve[day]) / (controls.size - own)),
        from,
        to,
      );
      await giveWay();
      if (!setback) continue;
      found.runs.push(run);
      found.values.push(setback[of]);
      if (of === 'days' && !setback.hasRecovered) found.censored.push(run);
    }
  }
  return found;
}
