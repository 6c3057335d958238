// A trait of one species: its spread, its distribution, and the parts of its change.
import { range } from 'd3-array';
import { changeInFounderSds, sum } from '../statistics/summaries.ts';

/** The SD by which changes are divided. Null where the founders were all alike, but for rounding. */
export const founderScale = (mean: number | null, sd: number | null): number | null =>
  mean === null || changeInFounderSds(mean, sd, mean) === null ? null : sd;

/** Without a scale, the change stays in the trait's own unit. */
export const inFounderSds = (change: number, scale: number | null): number => change / (scale ?? 1);

/** The changes up to each of the days, added up. */
export function runningTotals(changes: ReadonlyMap<number, number>, days: readonly number[]): number[] {
  let total = 0;
  return days.map((day) => (total += changes.get(day) ?? 0));
}

type Series = (number | null)[];

/** One SD below and above the mean. It shows how much the animals differ, and is not a confidence interval. */
export function spreadAround(means: Series, sds: Series): { low: Series; high: Series } {
  const edge = (side: number): Series =>
    means.map((mean, day) => (mean === null || sds[day] === null ? null : mean + side * sds[day]));
  return { low: edge(-1), high: edge(1) };
}

/** Equal bins from the day's least value to its greatest. Where those are the same, the first bin holds all. */
export interface Histogram {
  low: number;
  high: number;
  counts: number[];
}

export const binEdge = ({ low, high, counts }: Histogram, bin: number): number =>
  low + (bin * (high - low)) / counts.length;

/** Joins neighbouring bins until they are about as wide as asked. */
export function withWiderBins<Some extends Histogram>(histogram: Some, width: number): Some {
  const { low, high, counts } = histogram;
  const divisors = range(1, counts.length + 1).filter((size) => counts.length % size === 0);
  const size = divisors.find((size) => (size * (high - low)) / counts.length >= 0.7 * width) ?? counts.length;
  return { ...histogram, counts: range(0, counts.length, size).map((bin) => sum(counts.slice(bin, bin + size))) };
}

/** The height of each bin, such that all bins together have an area of 1. */
export function densitiesOf({ low, high, counts }: Histogram): number[] {
  const area = (sum(counts) * (high - low)) / counts.length;
  return counts.map((count) => count / area);
}
