import jStat from 'jstat';

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Null for no values. */
export function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : sum(values) / values.length;
}

/** Null for fewer than two values. */
export function sampleSd(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const centre = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/** The t beyond which 5% of Student's distribution lies, both tails together. The degrees need not be whole. */
export const studentCritical95 = (degrees: number): number => jStat.studentt.inv(0.975, degrees);

export interface Estimate {
  mean: number | null;
  /** The ends of its 95% confidence interval; null where the values cannot give one. */
  low: number | null;
  high: number | null;
}

export interface MeanInterval extends Estimate {
  count: number;
}

export const withoutInterval = (centre: number | null): Estimate => ({ mean: centre, low: null, high: null });

/** Values that are all the same can still leave a spread this small, from rounding. */
export const isRoundingError = (spread: number, values: readonly number[]): boolean =>
  spread === 0 || values.some((value) => spread <= 1e-12 * Math.abs(value));

export function meanInterval(values: readonly number[]): MeanInterval {
  const count = values.length;
  const [centre, sd] = [mean(values), sampleSd(values)];
  if (centre === null || sd === null) return { count, mean: centre, low: null, high: null };
  const margin = (studentCritical95(count - 1) * sd) / Math.sqrt(count);
  return { count, mean: centre, low: centre - margin, high: centre + margin };
}

/** How far a mean has moved, in SDs of the founders; null where the founders did not vary. */
export function changeInFounderSds(founderMean: number, founderSd: number | null, laterMean: number): number | null {
  // Identical founders can leave an SD of rounding error, and dividing by that would invent evolution.
  if (founderSd === null || founderSd <= 1e-7 * Math.abs(founderMean)) return null;
  return (laterMean - founderMean) / founderSd;
}
