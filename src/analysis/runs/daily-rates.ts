// Counts over stretches of days, as means a day and as shares.
import { sum } from '../statistics/summaries.ts';

/** `lastDays` has the last day of each stretch. The first stretch begins on `firstDay`. */
export const meansPerDay = (totals: readonly number[], lastDays: readonly number[], firstDay: number): number[] =>
  lastDays.map((day, index) => (totals[index] ?? 0) / (day - (lastDays[index - 1] ?? firstDay - 1)));

/** The census counts deaths by heat, drying and other known causes among its background deaths. This removes them. */
export const deathsByChance = (background: number, knownCauses: readonly number[]): number =>
  Math.max(0, background - sum(knownCauses));

/** The sum of several series, at each of their places. */
export const addSeries = (series: readonly (readonly number[])[], length: number): number[] =>
  Array.from({ length }, (_, index) => sum(series.map((values) => values[index])));

/** Each amount as a percentage of its total. Null where the total is 0. */
export const percentagesOf = (amounts: readonly number[], totals: readonly number[]): (number | null)[] =>
  amounts.map((amount, index) => (totals[index] > 0 ? (100 * amount) / totals[index] : null));
