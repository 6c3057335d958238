// The numbers that the plots and summary.csv take from an experiment's finished runs.
import { mean, meanInterval, sum } from '../../../analysis/statistics/summaries.ts';
import { type Study, ALL_TRAIT_KEYS } from '../../../params/index.ts';
import { readResults } from '../../results/database.ts';
import { daysToRead } from '../../results/outline.ts';
import { measureSetback, measureWindow } from './daily-measures.ts';
import type { Experiment } from './experiment.ts';
import { type Outcome, readCurve } from './outcome.ts';
import { plannedRun } from '../design/plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { MeanCurve, Measure, Measurements } from '../types.ts';

const chosen = ({ species }: Outcome, index?: number): Outcome['species'] =>
  index === undefined ? species : species.slice(index, index + 1);

type Among = 'all' | 'hunter' | 'grazer';

const inRole = (study: Study, { species }: Outcome, among: Among): Outcome['species'] =>
  species.filter((_, index) => among !== (study.species[index].huntingMode === 'does_not_hunt' ? 'hunter' : 'grazer'));

export const countAlive = (study: Study, outcome: Outcome, among: Among): number =>
  inRole(study, outcome, among).filter(({ population }) => population > 0).length;

export function countCrossings(study: Study, outcome: Outcome, among: Among): number | null {
  if (outcome.species.every(({ crossings }) => crossings === null)) return null;
  return sum(inRole(study, outcome, among).map(({ crossings }) => crossings ?? 0));
}

type FromOutcome = Exclude<Measure, { kind: 'window' | 'setback' }>;

function valueOf(study: Study, outcome: Outcome, measure: FromOutcome, lastDay: number): number | null {
  switch (measure.kind) {
    case 'extinction':
      // Day 0 stands for a species that was never there.
      return (outcome.species[measure.species]?.extinctionDay ?? lastDay) || null;
    case 'alive':
      return countAlive(study, outcome, measure.among);
    case 'crossings':
      return countCrossings(study, outcome, measure.among);
    case 'survival':
      return chosen(outcome, measure.species).filter(({ population }) => population > 0).length;
    case 'population':
      return sum(chosen(outcome, measure.species).map(({ population }) => population));
    case 'metric':
      return outcome.metrics[measure.window][measure.key];
    case 'trait':
      return mean(
        chosen(outcome, measure.species).flatMap(
          ({ traitChanges }) => traitChanges[ALL_TRAIT_KEYS.indexOf(measure.trait)] ?? [],
        ),
      );
  }
}

export async function measureRuns(experiment: Experiment, measure: Measure): Promise<Measurements> {
  if (measure.kind === 'window') return measureWindow(experiment, measure);
  if (measure.kind === 'setback') return measureSetback(experiment, measure);
  const found: Measurements = { runs: [], values: [] };
  for (const run of experiment.allRuns()) {
    const { outcome } = experiment.stateOf(run);
    const value = outcome && valueOf(experiment.study, outcome, measure, experiment.daysOf(run));
    if (typeof value !== 'number') continue;
    found.runs.push(run);
    found.values.push(value);
    if (measure.kind === 'extinction' && outcome!.species[measure.species]?.extinctionDay === null)
      (found.censored ??= []).push(run);
  }
  return found;
}

/** `curvesOf` gives the curves of a finished run that are to be added up. */
async function meanOver(
  experiment: Experiment,
  treatments: readonly number[],
  days: number[],
  curvesOf: (outcome: Outcome, run: number) => number[][],
): Promise<MeanCurve> {
  const wanted = new Set(treatments);
  /** Paired treatments that are pooled share their chance, so a replicate counts once. */
  const units = new Map<number, { runs: number[]; totals: number[] }>();
  const giveWay = takingTurns();
  for (const run of experiment.allRuns()) {
    const { outcome } = experiment.stateOf(run);
    const { replicate, treatment } = plannedRun(experiment.plan, run);
    if (!outcome || !wanted.has(treatment)) continue;
    const key = experiment.plan.isPaired ? replicate : run;
    const unit = units.get(key) ?? { runs: [], totals: [] };
    units.set(key, unit);
    const curves = curvesOf(outcome, run);
    curves[0]?.forEach((_, day) => {
      unit.runs[day] = (unit.runs[day] ?? 0) + 1;
      unit.totals[day] = curves.reduce((total, curve) => total + curve[day], unit.totals[day] ?? 0);
    });
    await giveWay();
  }
  const byDay: number[][] = [];
  for (const { runs, totals } of units.values())
    totals.forEach((total, day) => (byDay[day] ??= []).push(total / runs[day]));
  return { days: days.slice(0, byDay.length), points: byDay.map((values) => meanInterval(values)) };
}

/** The mean population over the finished runs of these treatments: of one species, or of all together. */
export function meanCurve(experiment: Experiment, treatments: readonly number[], species?: number): Promise<MeanCurve> {
  return meanOver(experiment, treatments, experiment.curveDays, (outcome) =>
    chosen(outcome, species).map(({ curve }) => curve),
  );
}

/** The same for every day. It opens each run's results, so it is for an export and not for a plot. */
export function dailyMeanCurve(
  experiment: Experiment,
  treatments: readonly number[],
  species?: number,
): Promise<MeanCurve> {
  const days = daysToRead(experiment.lastDay, Infinity);
  const nodes = [...experiment.study.species.keys()].filter((node) => node === (species ?? node));
  return meanOver(experiment, treatments, days, (_, run) => {
    const own = days.slice(0, experiment.daysOf(run) + 1);
    return readResults(experiment.runFolder(run), (results) => nodes.map((node) => readCurve(results, node, own)));
  });
}
