// What a Morris screening says of each factor.
import { elementaryEffects, muStarInterval, sensitivityOf } from '../../../analysis/experiments/morris.ts';
import { writeCsv } from '../../../tables/csv.ts';
import type { Experiment } from './experiment.ts';
import type { Outcome } from './outcome.ts';
import type { Measurements, Ranking } from '../types.ts';

export const SENSITIVITY_FILE = 'sensitivity.csv';

/** `responseOf` is null for a run that has no value. Each replicate's trajectories count as further ones. */
function effectsOn(experiment: Experiment, responseOf: (run: number) => number | null): number[][] {
  const { design, treatments } = experiment.plan;
  const points = treatments.map((values) =>
    values.map((value, column) => {
      const { min = 0, max = 1 } = design.factors[column];
      return (value - min) / (max - min);
    }),
  );
  const runs = experiment.allRuns();
  return elementaryEffects(
    runs.map((run) => points[(run - 1) % points.length]),
    runs.map(responseOf),
  );
}

export function sensitivityText(
  experiment: Experiment,
  columns: [string, (outcome: Outcome) => number | null][],
): string {
  const rows = columns.flatMap(([response, valueOf]) =>
    effectsOn(experiment, (run) => {
      const { outcome } = experiment.stateOf(run);
      return outcome ? valueOf(outcome) : null;
    }).map((effects, column) => {
      const { muStar, mu, sigma, steps } = sensitivityOf(effects);
      return [response, experiment.plan.design.factors[column].parameter, muStar, mu, sigma, steps];
    }),
  );
  return writeCsv([['response', 'parameter', 'muStar', 'mu', 'sigma', 'steps'], ...rows], { missing: 'NA' });
}

export function rankFactors(experiment: Experiment, { runs, values }: Measurements): Ranking {
  const { factors } = experiment.plan;
  const byRun = new Map(runs.map((run, index) => [run, values[index]]));
  const failed = new Set(experiment.runsAt('failed', 'left-out'));
  const steps = (experiment.runCount / (factors.length + 1)) * factors.length;
  return {
    factors: effectsOn(experiment, (run) => byRun.get(run) ?? null).map((effects) => ({
      ...sensitivityOf(effects),
      interval: muStarInterval(effects),
    })),
    steps,
    failedSteps: steps - effectsOn(experiment, (run) => (failed.has(run) ? null : 0)).flat().length,
  };
}
