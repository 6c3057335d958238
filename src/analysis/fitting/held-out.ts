// How well a fit predicts the counts that it was not shown, beside a guess that needs no model.
import { mean } from '../statistics/summaries.ts';
import type { FitPoint } from './design.ts';
import { logCount } from './points.ts';
import type { Prediction } from './predictions.ts';

export interface HeldOutError {
  species: string;
  /** Its held-out points, and how many of them lie inside their intervals. */
  points: number;
  inside: number;
  /** The points that have a guess. Both factors are over these alone, and are null where there are none. */
  compared: number;
  /** The typical factor by which the median prediction is off, and that by which the guess is. */
  factor: number | null;
  guessFactor: number | null;
  beatsGuess: boolean;
}

/** The count that a point would have had in the area of another. */
function atAreaOf(target: FitPoint, point: FitPoint): number {
  const [wanted, sampled] = [target, point].map(({ area, surface }) => area ?? surface);
  return wanted && sampled ? (point.observed * wanted) / sampled : point.observed;
}

/** The used count of the nearest day: in the same treatment, or else the mean on a log scale of all used treatments. */
export function guessAt(target: FitPoint, points: readonly FitPoint[]): number | undefined {
  const alike = points.filter(
    ({ heldOut, species, stage }) => !heldOut && species === target.species && stage === target.stage,
  );
  const own = alike.filter(({ treatment }) => treatment === target.treatment);
  const known = own.length > 0 ? own : alike;
  const away = (day: number): number => Math.abs(day - target.day);
  const [nearest] = known.map(({ day }) => day).sort((a, b) => away(a) - away(b) || a - b);
  const level = mean(known.filter(({ day }) => day === nearest).map((point) => logCount(atAreaOf(target, point))));
  return level === null ? undefined : Math.expm1(level);
}

function typicalFactor(pairs: [predicted: number, observed: number][]): number | null {
  const error = mean(pairs.map(([predicted, observed]) => Math.abs(logCount(predicted) - logCount(observed))));
  return error === null ? null : Math.exp(error);
}

export function heldOutErrors(predictions: readonly Prediction[]): HeldOutError[] {
  const heldOut = predictions.filter(({ heldOut, median }) => heldOut && !Number.isNaN(median));
  return [...Map.groupBy(heldOut, ({ species }) => species)].map(([species, points]) => {
    const compared = points.flatMap((point) => {
      const guess = guessAt(point, predictions);
      return guess === undefined ? [] : [{ ...point, guess }];
    });
    const factor = typicalFactor(compared.map(({ median, observed }) => [median, observed]));
    const guessFactor = typicalFactor(compared.map(({ guess, observed }) => [guess, observed]));
    return {
      species,
      points: points.length,
      inside: points.filter(({ isInside }) => isInside).length,
      compared: compared.length,
      factor,
      guessFactor,
      // The margin keeps a rounding error from deciding a tie.
      beatsGuess: factor !== null && guessFactor !== null && factor < guessFactor * (1 - 1e-9),
    };
  });
}
