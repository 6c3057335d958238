// The numbers that the plots and summary.csv take from an experiment's finished runs.
import { mean, meanInterval, sum } from '../../analysis/statistics.ts';
import { type Study, TRAIT_KEYS } from '../../params/index.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';
import type { MeanCurve, Measure, Measurements } from './types.ts';

const chosen = ({ species }: Outcome, index?: number): Outcome['species'] =>
  index === undefined ? species : species.slice(index, index + 1);

export function countAlive(study: Study, outcome: Outcome, among: 'all' | 'hunter' | 'grazer'): number {
  const roleOf = (index: number): string =>
    study.species[index].huntingMode === 'does_not_hunt' ? 'grazer' : 'hunter';
  return outcome.species.filter(
    ({ population }, index) => population > 0 && (among === 'all' || among === roleOf(index)),
  ).length;
}

function valueOf(study: Study, outcome: Outcome, measure: Measure): number | null {
  switch (measure.kind) {
    case 'alive':
      return countAlive(study, outcome, measure.among);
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

/** The mean population over the finished runs of these treatments: of one species, or of all together. */
export function meanCurve(experiment: Experiment, treatments: readonly number[], species?: number): MeanCurve {
  const wanted = new Set(treatments);
  const byDay: number[][] = [];
  for (const run of experiment.allRuns()) {
    const { outcome } = experiment.stateOf(run);
    if (!outcome || !wanted.has((run - 1) % experiment.plan.treatments.length)) continue;
    const curves = chosen(outcome, species).map(({ curve }) => curve);
    curves[0]?.forEach((_, day) => (byDay[day] ??= []).push(curves.reduce((total, curve) => total + curve[day], 0)));
  }
  return { days: experiment.curveDays.slice(0, byDay.length), points: byDay.map((values) => meanInterval(values)) };
}
