// The numbers of an experiment's finished runs by day, in any stage and unit.
import type { CensusMeasure, Counting } from '../../../analysis/census.ts';
import { plottedCurve } from '../../../analysis/experiments/mean-curve.ts';
import { checkDocument } from '../../../params/index.ts';
import { type RealSize, realSizeOf, toPerSquareMetre } from '../../../params/real-size.ts';
import { readCensusOn } from '../../results/census.ts';
import { readResults } from '../../results/database.ts';
import { documentOf, fittedValues, type Plan } from '../design/plan.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';

const CHANGES_THE_SURFACE = /dimensions|islandGap/;
const realSizes = new WeakMap<Plan, Map<string, RealSize | undefined>>();

/** The surface may be a factor or a fitted value, so each run is divided by its own. */
export function realSizeOfRun(plan: Plan, run: number): RealSize | undefined {
  const factors = [...plan.factors, ...(plan.fitted ?? [])];
  const values = [...plan.treatments[(run - 1) % plan.treatments.length], ...fittedValues(plan, run)];
  const key = values.filter((_, factor) => CHANGES_THE_SURFACE.test(factors[factor].parameter)).join();
  const known = realSizes.get(plan) ?? new Map<string, RealSize | undefined>();
  if (!known.has(key)) {
    const { study } = checkDocument(documentOf(plan, run));
    realSizes.set(plan, known.set(key, study && realSizeOf(study.soil)));
  }
  return known.get(key);
}

/** The latest measure of each run, for every species, so that choosing another species reads no file again. */
const kept = new WeakMap<Outcome, { measure: CensusMeasure; series: Float64Array[] }>();

function countsOf(
  experiment: Experiment,
  run: number,
  days: number[],
  measure: CensusMeasure,
  species?: number,
): number[] {
  const outcome = experiment.stateOf(run).outcome!;
  const isPlotted = days === experiment.curveDays;
  if (isPlotted && measure === 'population') return plottedCurve(outcome, species);
  const own = days.filter((day) => day <= experiment.daysOf(run));
  const known = isPlotted ? kept.get(outcome) : undefined;
  const series =
    known?.measure === measure
      ? known.series
      : readResults(experiment.runFolder(run), (results) => readCensusOn(results, measure, own));
  if (isPlotted) kept.set(outcome, { measure, series });
  const chosen = series.slice(species ?? 0, species === undefined ? outcome.species.length : species + 1);
  // A run ends early only when nothing is left.
  return own.map((_, place) => chosen.reduce((total, counts) => total + (counts[place] ?? 0), 0));
}

/** Of one species, or of all together. Undefined where the run did not record the stage on every day. */
export function curveOfRun(
  experiment: Experiment,
  run: number,
  days: number[],
  { measure, perSquareMetre }: Counting,
  species?: number,
): number[] | undefined {
  const counts = countsOf(experiment, run, days, measure, species);
  if (counts.some(Number.isNaN)) return undefined;
  if (!perSquareMetre) return counts;
  const real = realSizeOfRun(experiment.plan, run);
  if (!real) throw new Error('The cells of this experiment have no size, so it has no numbers per m².');
  return counts.map((count) => toPerSquareMetre(count, real));
}
