// The means of all traits of one species, from which its common garden is computed.
import type { DatedMeans } from '../../analysis/life/garden.ts';
import { ALL_TRAIT_KEYS } from '../../params/study.ts';
import type { Results } from './database.ts';
import { daysToRead, ON_DAYS, readOutline } from './outline.ts';

export function readMeanTraits(results: Results, node: number, days: readonly number[]): DatedMeans[] {
  const columns = ALL_TRAIT_KEYS.map((key) => `${key}_mean`).join(', ');
  const rows = results.optionalNumberRows(
    `SELECT day, ${columns} FROM traits WHERE ${ON_DAYS} AND node = ?`,
    JSON.stringify(days),
    node,
  );
  const byDay = new Map(
    rows.map(([day, ...means]) => [day, Object.fromEntries(ALL_TRAIT_KEYS.map((key, index) => [key, means[index]]))]),
  );
  return days.map((day) => ({ day, means: byDay.get(day) ?? null }));
}

/** Each day costs one whole life of a female, and a plot needs no more. */
const MOST_DAYS = 200;

/** On evenly spaced days, and on each day on which the species arrives, is last seen, or is first missing. */
export function readMeanTraitCourse(results: Results, node: number): DatedMeans[] {
  const { nodes, lastDay } = readOutline(results);
  const edges = (nodes[node]?.stays ?? []).flatMap(({ from, until }) =>
    until === null ? from : [from, until - 1, until],
  );
  const days = new Set([...daysToRead(lastDay, MOST_DAYS), ...edges.slice(0, MOST_DAYS)]);
  return readMeanTraits(
    results,
    node,
    [...days].sort((a, b) => a - b),
  );
}
