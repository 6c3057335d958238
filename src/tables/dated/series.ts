// From daily means with holes in them to the unbroken lists that a study holds.
import type { DailyMean } from './daily-means.ts';

/** Up to this many missing days are filled without asking. */
export const LONGEST_QUIET_GAP = 7;

/** Days from `first` to `last`, both included. */
export interface Stretch {
  first: number;
  last: number;
}

export const lengthOf = ({ first, last }: Stretch): number => last - first + 1;

export interface Series {
  values: number[];
  /** For each value, whether it was interpolated. */
  filled: boolean[];
}

export const partDaysAtEnds = (days: readonly DailyMean[]): DailyMean[] =>
  days.filter(({ isPart }, index) => isPart && (index === 0 || index === days.length - 1));

export function withoutPartEnds(days: readonly DailyMean[]): DailyMean[] {
  const ends = partDaysAtEnds(days);
  return days.filter((day) => !ends.includes(day));
}

/** The days that lie between the first and last readings of every column. Undefined where there are none. */
export function sharedStretch(columns: readonly (readonly DailyMean[])[]): Stretch | undefined {
  if (columns.some((days) => days.length === 0)) return;
  const first = Math.max(...columns.map((days) => days[0].day));
  const last = Math.min(...columns.map((days) => days.at(-1)!.day));
  return first <= last ? { first, last } : undefined;
}

/** The long gaps of any column that reach into `within`, in order, joined where they meet. */
export function longGaps(columns: readonly (readonly DailyMean[])[], within: Stretch): Stretch[] {
  const gaps = columns
    .flatMap((days) => days.slice(1).map(({ day }, index) => ({ first: days[index].day + 1, last: day - 1 })))
    .filter((gap) => lengthOf(gap) > LONGEST_QUIET_GAP)
    .map(({ first, last }) => ({ first: Math.max(first, within.first), last: Math.min(last, within.last) }))
    .filter((gap) => lengthOf(gap) > 0)
    .sort((a, b) => a.first - b.first);
  const joined: Stretch[] = [];
  for (const gap of gaps) {
    const before = joined.at(-1);
    if (before && gap.first <= before.last + 1) before.last = Math.max(before.last, gap.last);
    else joined.push(gap);
  }
  return joined;
}

/** The earliest of the longest stretches between the gaps. Undefined where they leave no day. */
export function longestBetween(gaps: readonly Stretch[], within: Stretch): Stretch | undefined {
  const starts = [within.first, ...gaps.map(({ last }) => last + 1)];
  const longest = starts
    .map((first, index) => ({ first, last: (gaps[index]?.first ?? within.last + 1) - 1 }))
    .reduce((best, stretch) => (lengthOf(stretch) > lengthOf(best) ? stretch : best));
  return lengthOf(longest) > 0 ? longest : undefined;
}

/** A value for each day of a stretch that `days` span, on a straight line across each gap. */
export function seriesOver(days: readonly DailyMean[], { first, last }: Stretch): Series {
  const series: Series = { values: [], filled: [] };
  for (let day = first, next = 0; day <= last; day++) {
    while (days[next].day < day) next++;
    const [before, after] = [days[next - 1], days[next]];
    const isGap = after.day > day;
    const share = isGap ? (day - before.day) / (after.day - before.day) : 1;
    series.values.push(isGap ? before.mean + share * (after.mean - before.mean) : after.mean);
    series.filled.push(isGap);
  }
  return series;
}
