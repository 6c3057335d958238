import type { MeanInterval } from '../statistics/summaries.ts';
import { type ExperimentOutline, replicateOf, treatmentOf } from './design.ts';
import type { RunOutcome } from './finished-run.ts';
import { NOT_NEGATIVE, treatmentMean } from './intervals.ts';
import { dependenceOf } from './responses.ts';

export interface MeanCurve {
  days: number[];
  points: MeanInterval[];
  /** The runs that are left out, because an older release made them and did not record the stage. */
  unrecorded: number;
}

/** The population of a run on each of the days, as far as its last day. */
export interface RunCurve {
  run: number;
  values: ArrayLike<number>;
}

/** The curve that is kept beside a run: of one species, or of all together. */
export function plottedCurve({ species }: RunOutcome, index?: number): number[] {
  const chosen = index === undefined ? species : species.slice(index, index + 1);
  return chosen[0]?.curve.map((_, place) => chosen.reduce((total, { curve }) => total + curve[place], 0)) ?? [];
}

/** The mean population at one place in the curves. Undefined where no run lasts that long. */
export function meanPopulation(
  outline: ExperimentOutline,
  curves: RunCurve[],
  place: number,
): MeanInterval | undefined {
  const sample = curves
    .filter(({ values }) => place < values.length)
    .map(({ run, values }) => ({
      treatment: treatmentOf(outline, run),
      replicate: replicateOf(outline, run),
      value: values[place],
    }));
  return sample.length > 0 ? treatmentMean(sample, NOT_NEGATIVE, dependenceOf(outline)) : undefined;
}
