// sensitivity.csv: what a Morris screening says of each factor, for each outcome of summary.csv.
import { outcomeColumns } from '../../../analysis/experiments/outcome-columns.ts';
import { measurementsOf } from '../../../analysis/experiments/responses.ts';
import { sensitivities } from '../../../analysis/experiments/screening.ts';
import { writeCsv } from '../../../tables/csv.ts';
import type { Experiment } from './experiment.ts';
import { finishedRuns } from './finished-runs.ts';
import { outlineOf } from './outline.ts';

export const SENSITIVITY_FILE = 'sensitivity.csv';

const HEADINGS = ['response', 'parameter', 'muStar', 'mu', 'sigma', 'steps', 'trajectories', 'muStarLow', 'muStarHigh'];

export function sensitivityText(experiment: Experiment): string {
  const [outline, finished] = [outlineOf(experiment), finishedRuns(experiment)];
  const done = experiment.allRuns().flatMap((run) => finished(run) ?? []);
  const rows = outcomeColumns(outline).flatMap(({ heading, response }) => {
    const measured = measurementsOf(done.map((one) => [one.run, response.read(one, finished)]));
    return sensitivities(outline, measured).map(({ muStar, mu, sigma, steps, trajectories, interval }, factor) => [
      ...[heading, outline.factors[factor].parameter],
      ...[muStar, mu, sigma, steps, trajectories, ...(interval ?? [null, null])],
    ]);
  });
  return writeCsv([HEADINGS, ...rows], { missing: 'NA' });
}
