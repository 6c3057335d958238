// The days of the daily weather lists that were interpolated, which a study stores as text such as `3, 12-14`.
import type { Stretch } from '../tables/dated/series.ts';
import type { Climate } from './study.ts';

export const writeFilledDays = (stretches: readonly Stretch[]): string =>
  stretches.map(({ first, last }) => (first === last ? `${first}` : `${first}-${last}`)).join(', ');

/** Undefined where the text is not such a list. */
export function readFilledDays(text: string): Stretch[] | undefined {
  const stretches = text.split(',').map((part) => {
    const [, first, last = first] = /^(\d+)(?: *[-–] *(\d+))?$/.exec(part.trim()) ?? [];
    return { first: Number(first), last: Number(last) };
  });
  return stretches.every(({ first, last }) => first >= 1 && last >= first) ? stretches : undefined;
}

/** The filled days of a run from `from` to `to`. They repeat as the lists do. */
export function filledDaysOfRun(climate: Climate | undefined, from: number, to: number): Stretch[] {
  const period = (climate?.temperatures ?? climate?.wetness)?.length;
  if (!period || !climate?.filledDays) return [];
  const stretches = readFilledDays(climate.filledDays) ?? [];
  const found: Stretch[] = [];
  for (let start = period * Math.floor(Math.max(0, from - 1) / period); start < to; start += period) {
    for (const stretch of stretches) {
      const first = Math.max(from, start + stretch.first);
      const last = Math.min(to, start + Math.min(period, stretch.last));
      if (first <= last) found.push({ first, last });
    }
  }
  return found;
}
