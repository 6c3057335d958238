// A fit's results as rows, for its CSV files and for tables that are exported from the screen.
import type { CsvCell } from '../../tables/csv.ts';
import { type FitOutline, valuesAt } from './design.ts';
import { trialSeed } from './draws.ts';
import type { Findings } from './findings.ts';
import type { KeptTrial, Proposal } from './sampler.ts';

/** The distance of a trial that was cut short is the least that it could still have reached. */
export type TrialEnding = 'complete' | 'cut-short' | 'population-limit' | 'invalid';

export interface EndedTrial extends Proposal {
  distance: number;
  ending: TrialEnding;
}

export function trialsTable(
  { design, parameters }: FitOutline,
  trials: readonly EndedTrial[],
  kept: readonly KeptTrial[],
): CsvCell[][] {
  const weights = new Map(kept.map(({ trial, weight }) => [trial, weight]));
  const paths = parameters.map(({ parameter }) => parameter);
  return [
    ['generation', 'seed', ...paths, 'distance', 'weight', 'kept', 'trial', 'ending'],
    ...trials.map(({ trial, generation, place, distance, ending }) => [
      generation,
      trialSeed(design.seed, trial),
      ...valuesAt(parameters, place),
      distance,
      weights.get(trial) ?? 0,
      String(weights.has(trial)),
      trial,
      ending,
    ]),
  ];
}

export const parametersTable = ({ parameters }: Pick<Findings, 'parameters'>): (string | number)[][] => [
  ['parameter', 'low', 'median', 'high'],
  ...parameters.map(({ parameter, low, median, high }) => [parameter, low, median, high]),
];

export const predictionsTable = ({ predictions }: Pick<Findings, 'predictions'>): (string | number)[][] => [
  ['treatment', 'day', 'species', 'stage', 'heldOut', 'observed', 'low', 'median', 'high'],
  ...predictions.map(({ treatment, day, species, stage, heldOut, observed, low, median, high }) => [
    treatment,
    day,
    species,
    stage,
    String(heldOut),
    ...[observed, low, median, high].map((count) => Number(count.toPrecision(12))),
  ]),
];
