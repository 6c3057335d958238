// Morris screening: trajectories through a grid of four levels, and the elementary effects along them.
import { quantile } from 'd3-array';
import { randomLcg } from 'd3-random';
import { mean, sampleSd } from '../statistics/summaries.ts';

export const MORRIS_LEVELS = 4;

/** Gives a whole number, far larger than any count here, that depends on nothing but the arguments. */
export type Hash = (...parts: (string | number)[]) => number;

/** Levels from 0 to 3, by point and factor. Each point after the first moves one factor by two levels. */
export function trajectory(factors: number, hash: Hash): number[][] {
  const all = Array.from({ length: factors }, (_, factor) => factor);
  const points = [all.map((factor) => hash('level', factor) % MORRIS_LEVELS)];
  for (const factor of all.toSorted((a, b) => hash('turn', a) - hash('turn', b))) {
    const last = points.at(-1)!;
    points.push(last.with(factor, (last[factor] + 2) % MORRIS_LEVELS));
  }
  return points;
}

/**
 * By factor, the change of the response for a whole range, in each step that moved it. `points` are shares of each
 * range, trajectory after trajectory. A step is dropped where either end has no response.
 */
export function elementaryEffects(points: number[][], responses: (number | null)[]): number[][] {
  const factors = points[0].length;
  const effects = points[0].map((): number[] => []);
  points.forEach((point, index) => {
    const [before, after] = [responses[index - 1], responses[index]];
    if (index % (factors + 1) === 0 || before === null || after === null) return;
    const factor = point.findIndex((share, one) => share !== points[index - 1][one]);
    effects[factor].push((after - before) / (point[factor] - points[index - 1][factor]));
  });
  return effects;
}

export interface Sensitivity {
  steps: number;
  muStar: number | null;
  mu: number | null;
  sigma: number | null;
}

export const sensitivityOf = (effects: number[]): Sensitivity => ({
  steps: effects.length,
  muStar: mean(effects.map(Math.abs)),
  mu: mean(effects),
  sigma: sampleSd(effects),
});

const RESAMPLES = 1000;

/** The 95% percentile bootstrap interval of μ*. It is the same whenever it is asked for. */
export function muStarInterval(effects: number[]): [number, number] | null {
  if (effects.length < 2) return null;
  const random = randomLcg(0.2014);
  const means = Array.from({ length: RESAMPLES }, () =>
    mean(effects.map(() => Math.abs(effects[Math.floor(random() * effects.length)])))!,
  );
  return [quantile(means, 0.025)!, quantile(means, 0.975)!];
}
