// The numbers that the plots and summary.csv take from an experiment's finished runs.
import { mean, meanInterval, sum } from '../../analysis/statistics.ts';
import { type Study, TRAIT_KEYS } from '../../params/index.ts';
import { readResults } from '../results/database.ts';
import { daysToRead } from '../results/outline.ts';
import type { Experiment } from './experiment.ts';
import { type Outcome, readCurve } from './outcome.ts';
import { takingTurns } from './taking-turns.ts';
import type { MeanCurve, Measure, Measurements } from './types.ts';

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

function valueOf(study: Study, outcome: Outcome, measure: Measure): number | null {
  switch (measure.kind) {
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
          ({ traitChanges }) => traitChanges[TRAIT_KEYS.indexOf(measure.trait)] ?? [],
        ),
      );
  }
}

export function measureRuns(experiment: Experiment, measure: Measure): Measurements {
  const found: Measurements = { runs: [], values: [] };
  for (const run of experiment.allRuns()) {
    const { outcome } = experiment.stateOf(run);
    const value = outcome && valueOf(experiment.study, outcome, measure);
    if (typeof value !== 'number') continue;
    found.runs.push(run);
    found.values.push(value);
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
  const byDay: number[][] = [];
  const giveWay = takingTurns();
  for (const run of experiment.allRuns()) {
    const { outcome } = experiment.stateOf(run);
    if (!outcome || !wanted.has((run - 1) % experiment.plan.treatments.length)) continue;
    const curves = curvesOf(outcome, run);
    curves[0]?.forEach((_, day) => (byDay[day] ??= []).push(curves.reduce((total, curve) => total + curve[day], 0)));
    await giveWay();
  }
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
