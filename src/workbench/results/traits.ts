import type { Histogram } from '../../analysis/runs/traits.ts';
import { changeInFounderSds } from '../../analysis/statistics/summaries.ts';
import { isBasal } from '../../analysis/webs/web.ts';
import { type TraitKey } from '../../params/study.ts';
import { HISTOGRAM_BINS } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { daysToRead, ON_DAYS, readOutline } from './outline.ts';

export interface TraitCourse {
  /** Up to the species' last day alive. Each absence between two stays is one day without a mean. */
  days: number[];
  mean: (number | null)[];
  /** Null for a lone animal. */
  sd: (number | null)[];
}

export function readTraitCourse(results: Results, node: number, trait: TraitKey): TraitCourse {
  const { nodes, lastDay } = readOutline(results);
  const rows = results.optionalNumberRows(
    `SELECT day, ${trait}_mean, ${trait}_sd FROM traits WHERE ${ON_DAYS} AND node = ? ORDER BY day`,
    JSON.stringify(daysToRead(lastDay)),
    node,
  );
  for (const { until } of nodes[node]?.stays.slice(0, -1) ?? []) rows.push([until, null, null]);
  rows.sort(([a], [b]) => a! - b!);
  return { days: rows.map(([day]) => day!), mean: rows.map(([, mean]) => mean), sd: rows.map(([, , sd]) => sd) };
}

export interface TraitChange {
  species: string;
  /**
   * The move of each trait's mean since the species' first day, in SDs of those who were there then: its founders, or
   * its first arrivals. Null where the species is absent or lacks the trait, or those were alike.
   */
  change: Partial<Record<TraitKey, number | null>>;
}

/** For each animal species, up to a day: by default the last. */
export function readTraitChanges(results: Results, day?: number): TraitChange[] {
  const { nodes, traits, lastDay } = readOutline(results);
  const columns = traits.map((key) => `${key}_mean, ${key}_sd`).join(', ');
  const momentsOn = (when: number, node: number): (number | null)[] =>
    results.optionalNumberRows(`SELECT ${columns} FROM traits WHERE day = ? AND node = ?`, when, node)[0] ?? [];
  return nodes.flatMap(({ name, kind, stays }, node) => {
    if (isBasal(kind)) return [];
    const [start, end] = [momentsOn(stays[0]?.from ?? 0, node), momentsOn(Math.min(day ?? lastDay, lastDay), node)];
    const changes = traits.map((key, index) => {
      const [before = null, sd = null, after = null] = [start[2 * index], start[2 * index + 1], end[2 * index]];
      return [key, before === null || after === null ? null : changeInFounderSds(before, sd, after)];
    });
    return { species: name, change: Object.fromEntries(changes) };
  });
}

/** Null where the species is extinct, or the day is no frame. */
export function readHistogram(results: Results, day: number, node: number, trait: TraitKey): Histogram | null {
  const [row] = results.rows(
    'SELECT low, high, counts FROM histograms WHERE day = ? AND node = ? AND trait = ?',
    day,
    node,
    trait,
  );
  if (!row) return null;
  const [low, high, bytes] = row as [number, number, unknown];
  const isWhole = Buffer.isBuffer(bytes) && bytes.length === 4 * HISTOGRAM_BINS;
  if (!isWhole || !Number.isFinite(low) || !Number.isFinite(high) || low > high)
    damaged(`a histogram of day ${day} is unreadable`);
  return { low, high, counts: Array.from({ length: HISTOGRAM_BINS }, (_, bin) => bytes.readUInt32LE(4 * bin)) };
}
