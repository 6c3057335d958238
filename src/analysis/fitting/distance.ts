import { drawsFor, normalDraws } from './draws.ts';
import { gapOf, type Point } from './points.ts';

/** One draw for each used point. It stands for the error of sampling, which the engine does not simulate. */
export const samplingErrors = (fitSeed: number, trial: number, points: number): number[] =>
  normalDraws(drawsFor(fitSeed, 'sampling error', trial), points);

/** With counts for only the first points, it is the least distance that the trial can still reach. */
export function distanceOf(
  points: readonly Pick<Point, 'observed' | 'scale'>[],
  simulated: readonly number[],
  errors: readonly number[],
): number {
  const squares = simulated.reduce((total, count, index) => {
    const miss = gapOf(points[index], count) + errors[index];
    return total + miss * miss;
  }, 0);
  return Math.sqrt(squares / points.length);
}
