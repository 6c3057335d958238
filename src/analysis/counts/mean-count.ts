// The mean of some replicates' counts, and its 95% confidence interval.
import { type MeanInterval, meanInterval } from '../statistics/summaries.ts';

/** With two counts, the interval can span a factor of over 100 and says nothing. */
export const LEAST_FOR_AN_INTERVAL = 3;
const NORMAL_95 = 1.959964;

/**
 * Counts are skewed and never negative, so Student's interval is made on the scale of the mean's cube root. It is never
 * narrower than Poisson counting allows, since a few counts can be equal by chance.
 */
export function meanCount(counts: readonly number[]): MeanInterval {
  const student = meanInterval(counts);
  const { count, mean } = student;
  if (mean === null || count < LEAST_FOR_AN_INTERVAL) return { ...student, low: null, high: null };
  // The exact Poisson bound for a total of 0.
  if (mean === 0) return { ...student, low: 0, high: -Math.log(0.025) / count };
  const margin = Math.max(student.high! - mean, NORMAL_95 * Math.sqrt(mean / count)) / (3 * mean);
  const low = mean * (1 - margin) ** 3;
  // A lower end that is almost 0 would stretch a log axis over many powers of ten.
  return { ...student, low: low < mean / 100 ? 0 : low, high: mean * (1 + margin) ** 3 };
}

/** The same interval in another unit. */
export function scaled({ count, mean, low, high }: MeanInterval, factor: number): MeanInterval {
  const times = (value: number | null): number | null => (value === null ? null : value * factor);
  return { count, mean: times(mean), low: times(low), high: times(high) };
}
