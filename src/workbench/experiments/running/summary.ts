// summary.csv. It holds no times, so it is the same however and wherever the runs were made.
import { join } from 'node:path';
import { METRICS } from '../../../analysis/webs/metric-definitions.ts';
import { type Study, TRAIT_KEYS } from '../../../params/index.ts';
import { type CsvCell, writeCsv } from '../../../tables/csv.ts';
import { writeAtomically } from '../../files/atomic-file.ts';
import type { Experiment } from './experiment.ts';
import { countAlive, countCrossings } from './measures.ts';
import type { Outcome } from './outcome.ts';
import { plannedRun } from '../design/plan.ts';
import { SENSITIVITY_FILE, sensitivityText } from './sensitivity.ts';

export const SUMMARY_FILE = 'summary.csv';

export type OutcomeColumn = [heading: string, valueOf: (outcome: Outcome) => number | null];

/** New columns go at the end, where they move none that a script may count on. */
export function outcomeColumns(study: Study): OutcomeColumn[] {
  const bySpecies = (columnsOf: (name: string, index: number) => OutcomeColumn[]): OutcomeColumn[] =>
    study.species.flatMap(({ name }, index) => columnsOf(name, index));
  return [
    ['speciesAlive', (outcome) => countAlive(study, outcome, 'all')],
    ['huntersAlive', (outcome) => countAlive(study, outcome, 'hunter')],
    ['grazersAlive', (outcome) => countAlive(study, outcome, 'grazer')],
    ...bySpecies((name, index) => [
      [`${name}_population`, ({ species }) => species[index].population],
      [`${name}_extinctionDay`, ({ species }) => species[index].extinctionDay],
    ]),
    ...METRICS.map(({ key }): OutcomeColumn => [`web_${key}`, ({ metrics }) => metrics.whole[key] ?? null]),
    ...bySpecies((name, index) =>
      TRAIT_KEYS.map((key, trait) => [`${name}_${key}_change`, ({ species }) => species[index].traitChanges[trait]]),
    ),
    ['hunterCrossings', (outcome) => countCrossings(study, outcome, 'hunter')],
    ['grazerCrossings', (outcome) => countCrossings(study, outcome, 'grazer')],
  ];
}

export function summaryText(experiment: Experiment): string {
  const { plan, study } = experiment;
  const columns = outcomeColumns(study);
  const headings = [
    ...['run', 'replicate', 'seed'],
    ...plan.design.factors.map(({ parameter }) => parameter),
    ...['status', 'days'],
    ...columns.map(([heading]) => heading),
  ];
  const rows = experiment.allRuns().map((run): CsvCell[] => {
    const { replicate, treatment, seed } = plannedRun(plan, run);
    const { status, day, outcome } = experiment.stateOf(run);
    const values = plan.treatments[treatment].map((value, column) => plan.factors[column].levels?.[value].key ?? value);
    return [run, replicate, seed, ...values, status, day, ...columns.map(([, valueOf]) => outcome && valueOf(outcome))];
  });
  return writeCsv([headings, ...rows], { missing: 'NA' });
}

export function writeSummary(experiment: Experiment): void {
  writeAtomically(join(experiment.folder, SUMMARY_FILE), summaryText(experiment));
  if (experiment.plan.design.kind === 'screening')
    writeAtomically(
      join(experiment.folder, SENSITIVITY_FILE),
      sensitivityText(experiment, outcomeColumns(experiment.study)),
    );
}

/** Other programs may be finishing runs too. Each looks again after it writes, so the last to write has seen them all. */
export async function settleSummary(experiment: Experiment): Promise<void> {
  await experiment.scan();
  for (let written = -1; written !== experiment.runsAt('done').length; await experiment.scan()) {
    written = experiment.runsAt('done').length;
    writeSummary(experiment);
  }
}
