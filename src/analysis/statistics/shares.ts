// 95% intervals for shares of runs. Student's interval would pass 0 and 1, or vanish when all runs agree.
import jStat from 'jstat';
import { mean } from './summaries.ts';

const Z_95 = 1.959963984540054;

export type Interval = Record<'mean' | 'low' | 'high', number>;

function lowerLimit(share: number, count: number): number {
  const weight = Z_95 ** 2 / count;
  const margin = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4);
  const wilson = Math.max(0, (share + weight / 2 - margin) / (1 + weight));
  const hits = share * count;
  const isRare = hits > 0 && hits <= (count > 50 ? 3 : 2) + 1e-9;
  return isRare ? Math.min(wilson, jStat.chisquare.inv(0.05, 2 * hits) / 2 / count) : wilson;
}

/**
 * Wilson's score interval, as modified by Brown, Cai and DasGupta (2001). Where only one or two runs differ from the
 * rest, Wilson's own limit misses the truth in up to one experiment of six, so Poisson's limit takes its place.
 */
export const shareInterval = (share: number, count: number): Interval => ({
  mean: share,
  low: lowerLimit(share, count),
  high: 1 - lowerLimit(1 - share, count),
});

/** The correlation of paired outcomes, with the continuity correction of Newcombe (1998, method 10). */
export function pairedCorrelation(first: readonly number[], second: readonly number[]): number {
  const [a, b] = [mean(first)!, mean(second)!];
  const covariance = mean(first.map((value, pair) => (value - a) * (second[pair] - b)))!;
  const corrected = covariance > 0 ? Math.max(0, covariance - 1 / (2 * first.length)) : covariance;
  const spread = Math.sqrt(a * (1 - a) * b * (1 - b));
  return spread > 0 ? corrected / spread : 0;
}

/** Newcombe's interval of a − b, which he builds from the intervals of a and b. */
export function differenceOfIntervals(a: Interval, b: Interval, correlation: number): Interval {
  const margin = (x: number, y: number): number => Math.sqrt(Math.max(0, x * x - 2 * correlation * x * y + y * y));
  const centre = a.mean - b.mean;
  return {
    mean: centre,
    low: centre - margin(a.mean - a.low, b.high - b.mean),
    high: centre + margin(a.high - a.mean, b.mean - b.low),
  };
}
