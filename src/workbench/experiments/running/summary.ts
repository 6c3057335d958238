// summary.csv. It holds no times, so it is the same however and wherever the runs were made.
import { join } from 'node:path';
import { outcomeColumns } from '../../../analysis/experiments/outcome-columns.ts';
import { type CsvCell, writeCsv } from '../../../tables/csv.ts';
import { writeAtomically } from '../../files/atomic-file.ts';
import type { Experiment } from './experiment.ts';
import { finishedRuns } from './finished-runs.ts';
import { outlineOf } from './outline.ts';
import { fittedValues, plannedRun } from '../design/plan.ts';
import { SENSITIVITY_FILE, sensitivityText } from './sensitivity.ts';

export const SUMMARY_FILE = 'summary.csv';

export function summaryText(experiment: Experiment): string {
  const { plan } = experiment;
  const [columns, finished] = [outcomeColumns(outlineOf(experiment)), finishedRuns(experiment)];
  const headings = [
    ...['run', 'replicate', 'seed'],
    ...plan.design.factors.map(({ parameter }) => parameter),
    ...['status', 'days'],
    ...columns.map(({ heading }) => heading),
    ...(plan.design.fit?.parameters ?? []).map((parameter) => `fit.${parameter}`),
  ];
  const rows = experiment.allRuns().map((run): CsvCell[] => {
    const { replicate, treatment, seed } = plannedRun(plan, run);
    const [{ status, day }, done] = [experiment.stateOf(run), finished(run)];
    const values = plan.treatments[treatment].map((value, column) => plan.factors[column].levels?.[value].key ?? value);
    return [
      run,
      replicate,
      seed,
      ...values,
      status,
      day,
      ...columns.map(({ cellOf }) => done && cellOf(done, finished)),
      ...fittedValues(plan, run),
    ];
  });
  return writeCsv([headings, ...rows], { missing: 'NA' });
}

export function writeSummary(experiment: Experiment): void {
  writeAtomically(join(experiment.folder, SUMMARY_FILE), summaryText(experiment));
  if (experiment.plan.design.kind === 'screening')
    writeAtomically(join(experiment.folder, SENSITIVITY_FILE), sensitivityText(experiment));
}

/** Other programs may be finishing runs too. Each looks again after it writes, so the last to write has seen them all. */
export async function settleSummary(experiment: Experiment): Promise<void> {
  await experiment.scan();
  for (let written = -1; written !== experiment.runsAt('done').length; await experiment.scan()) {
    written = experiment.runsAt('done').length;
    writeSummary(experiment);
  }
}
