// summary.csv. It holds no times, so it is the same however and wherever the runs were made.
import { join } from 'node:path';
import { type CsvCell, writeCsv } from '../../params/tables/csv.ts';
import { writeAtomically } from '../files/atomic-file.ts';
import type { Experiment } from './experiment.ts';
import { countAlive } from './measures.ts';
import { plannedRun } from './plan.ts';

export const SUMMARY_FILE = 'summary.csv';

export function summaryText(experiment: Experiment): string {
  const { plan, study } = experiment;
  const headings = [
    ...['run', 'replicate', 'seed'],
    ...plan.design.factors.map(({ parameter }) => parameter),
    ...['status', 'days', 'speciesAlive', 'huntersAlive', 'grazersAlive'],
    ...study.species.flatMap(({ name }) => [`${name}_population`, `${name}_extinctionDay`]),
  ];
  const rows = experiment.allRuns().map((run) => {
    const { replicate, treatment, seed } = plannedRun(plan, run);
    const { status, day, outcome } = experiment.stateOf(run);
    const row: CsvCell[] = [run, replicate, seed, ...plan.treatments[treatment], status, day];
    if (outcome) {
      row.push(...(['all', 'hunter', 'grazer'] as const).map((among) => countAlive(study, outcome, among)));
      row.push(...outcome.species.flatMap(({ population, extinctionDay }) => [population, extinctionDay]));
    }
    return headings.map((_, column) => row[column]);
  });
  return writeCsv([headings, ...rows], { missing: 'NA' });
}

export function writeSummary(experiment: Experiment): void {
  writeAtomically(join(experiment.folder, SUMMARY_FILE), summaryText(experiment));
}

/** Other programs may be finishing runs too. Each looks again after it writes, so the last to write has seen them all. */
export async function settleSummary(experiment: Experiment): Promise<void> {
  await experiment.scan();
  for (let written = -1; written !== experiment.runsAt('done').length; await experiment.scan()) {
    written = experiment.runsAt('done').length;
    writeSummary(experiment);
  }
}
