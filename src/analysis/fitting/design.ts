// What a fit is asked to do, and the values that a place in the unit cube stands for.
import { clamp, exp, log } from '../../engine/math/arithmetic.ts';
import type { Point } from './points.ts';

export interface FitTreatment {
  name: string;
  /** It is predicted, and not used for fitting. */
  heldOut?: boolean;
  /** By the path of a factor: a number, or the name of a level. */
  set?: Record<string, number | string>;
}

/** The prior is uniform from `min` to `max`, or uniform in their logarithms. */
export interface FitParameter {
  parameter: string;
  min: number;
  max: number;
  scale?: 'linear' | 'log';
}

export interface FitDesign {
  seed: number;
  /** How many trials are kept. */
  keep: number;
  generations: number;
  maxPopulation: number;
  /** Later days are held out. */
  fitUntilDay?: number;
  treatments: FitTreatment[];
  parameters: FitParameter[];
  description?: string;
}

export const FIT_DEFAULTS = { keep: 50, generations: 8, maxPopulation: 1_000_000 };
export const FIT_LIMITS = { parameters: 12, leastKept: 20, mostKept: 2000, generations: 1000, trials: 200_000 };

export interface ParameterOutline extends FitParameter {
  label: string;
  unit: string;
  whole: boolean;
}

export interface FitPoint extends Point {
  heldOut: boolean;
  /** The cm² of the whole world in its treatment, where cells have a size. */
  surface?: number;
}

/** What does not change as a fit runs. */
export interface FitOutline {
  design: FitDesign;
  parameters: ParameterOutline[];
  points: FitPoint[];
}

export function isHeldOut(design: Pick<FitDesign, 'treatments' | 'fitUntilDay'>, { treatment, day }: Point): boolean {
  const heldOut = design.treatments.find(({ name }) => name === treatment)?.heldOut;
  return heldOut === true || day > (design.fitUntilDay ?? Infinity);
}

export const countTrials = ({ keep, generations }: Pick<FitDesign, 'keep' | 'generations'>): number =>
  keep * (2 * generations + 1);

/** A trial has one run for each treatment with used points. A prediction has one for each treatment with any. */
export function countRuns(design: FitDesign, points: readonly FitPoint[]): { trials: number; predictions: number } {
  const treatmentsOf = (some: readonly FitPoint[]): number => new Set(some.map(({ treatment }) => treatment)).size;
  return {
    trials: countTrials(design) * treatmentsOf(points.filter(({ heldOut }) => !heldOut)),
    predictions: design.keep * treatmentsOf(points),
  };
}

/** The value that lies a share of the way through the prior. */
export function valueAt({ min, max, scale, whole }: Omit<ParameterOutline, 'label' | 'unit'>, share: number): number {
  const value = scale === 'log' ? exp(log(min) + share * (log(max) - log(min))) : min + share * (max - min);
  // A range that is narrow beside its own size needs more digits.
  const digits = 9 + clamp(Math.round(log(Math.max(-min, max) / (max - min)) / Math.LN10), 0, 8);
  return clamp(whole ? Math.round(value) : Number(value.toPrecision(digits)), min, max);
}

export const valuesAt = (parameters: readonly ParameterOutline[], place: readonly number[]): number[] =>
  parameters.map((parameter, index) => valueAt(parameter, place[index]));
