import { sum } from '../statistics/summaries.ts';
import { drawsFor, normalDraws } from './draws.ts';
import { gapOf, type Point } from './points.ts';

/** One draw for each used point. It stands for the error of sampling, which the engine does not simulate. */
export const samplingErrors = (fitSeed: number, trial: number, points: number): number[] =>
  normalDraws(drawsFor(fitSeed, 'sampling error', trial), points);

/** Where some points have no count yet, it is the least distance that the trial can still reach. */
export function distanceOf(
  points: readonly Pick<Point, 'observed' | 'scale'>[],
  simulated: readonly (number | undefined)[],
  errors: readonly number[],
): number {
  const squares = simulated.reduce<number>((total, count, index) => {
    if (count === undefined) return total;
    const miss = gapOf(points[index], count) + errors[index];
    return total + miss * miss;
  }, 0);
  return Math.sqrt(squares / points.length);
}

/** The treatments, with first the one that these runs miss most. Running it first cuts the most trials short. */
export function hardestFirst(
  points: readonly Pick<Point, 'treatment' | 'observed' | 'scale'>[],
  runs: readonly (readonly number[])[],
): string[] {
  const misses = new Map<string, number>();
  points.forEach((point, index) => {
    const squares = runs.map((counts) => gapOf(point, counts[index])).map((gap) => gap * gap);
    misses.set(point.treatment, (misses.get(point.treatment) ?? 0) + sum(squares));
  });
  return [...misses].sort(([, a], [, b]) => b - a).map(([treatment]) => treatment);
}
