// Gives the analysis the stored numbers of an experiment's finished runs.
import type { DailyQuantity, FinishedRun, FinishedRuns } from '../../../analysis/experiments/finished-run.ts';
import { checkDocument, type Study } from '../../../params/index.ts';
import { MEASURES } from '../../results/census.ts';
import { readResults } from '../../results/database.ts';
import { documentOf, type Plan } from '../design/plan.ts';
import { realSizeOfRun } from './curves.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';

const QUANTITIES: Record<DailyQuantity, string> = { ...MEASURES, adultBiomass: 'adults * ifnull(adult_mass, 0)' };

/** The latest curves of each run, so that trying other days or watching runs come in reads no file twice. */
const keptCurves = new WeakMap<Outcome, [key: string, curve: Float64Array][]>();
/** No response reads more curves of one run than this. */
const CURVES_KEPT = 2;
const MOST_DAYS_KEPT = 10_000_000;

/** `sql` gives a day and its value. A day without a row is 0, as are the days after a run in which all died. */
function dailyCurve(experiment: Experiment, run: number, sql: string, ...values: number[]): Float64Array {
  const outcome = experiment.stateOf(run).outcome!;
  const [key, kept] = [[sql, ...values].join(), keptCurves.get(outcome) ?? []];
  const known = kept.find(([own]) => own === key);
  if (known) return known[1];
  const curve = new Float64Array(experiment.daysOf(run) + 1);
  for (const [day, value] of readResults(experiment.runFolder(run), (results) =>
    results.optionalNumberRows(sql, ...values),
  ))
    curve[day!] = value ?? NaN;
  if (experiment.runCount * curve.length <= MOST_DAYS_KEPT)
    keptCurves.set(outcome, [[key, curve], ...kept.slice(0, CURVES_KEPT - 1)]);
  return curve;
}

const keptStudies = new WeakMap<Plan, Map<number, Study>>();
const MOST_STUDIES_KEPT = 1000;

/** Without a fit, the first replicate serves for all: the others differ from it only in a random web. */
function studyOf(plan: Plan, run: number): Study {
  const alike = plan.design.fit ? run : 1 + ((run - 1) % plan.treatments.length);
  const known = keptStudies.get(plan) ?? new Map<number, Study>();
  const study = known.get(alike) ?? checkDocument(documentOf(plan, alike)).study;
  if (!study) throw new Error(`The parameters of run ${run} have errors.`);
  if (known.size < MOST_STUDIES_KEPT) keptStudies.set(plan, known.set(alike, study));
  return study;
}

export const finishedRuns =
  (experiment: Experiment): FinishedRuns =>
  (run): FinishedRun | undefined => {
    const { outcome } = experiment.stateOf(run);
    if (!outcome) return undefined;
    const nodes = (species?: number): number[] => [species ?? 0, species ?? outcome.species.length - 1];
    return {
      run,
      outcome,
      lastDay: experiment.daysOf(run),
      daily(of, species) {
        const sql = `SELECT day, sum(${QUANTITIES[of]}) FROM census WHERE node BETWEEN ? AND ? GROUP BY day`;
        return dailyCurve(experiment, run, sql, ...nodes(species));
      },
      dailyKills(predator, prey) {
        const sql = 'SELECT day, sum(kills) FROM links WHERE consumer = ? AND resource BETWEEN ? AND ? GROUP BY day';
        return dailyCurve(experiment, run, sql, predator, ...nodes(prey));
      },
      study: () => studyOf(experiment.plan, run),
      realSize: () => realSizeOfRun(experiment.plan, run),
    };
  };
