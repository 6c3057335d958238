// Puts the rows in order of time, and refuses a table in which the rows of one time are different things.
import { isMissingCode } from '../cells.ts';
import { quote } from '../problem.ts';
import type { Column } from './column.ts';
import { type DateOrder, daysInOrder } from '../time/date-order.ts';
import { Refusal } from '../refusal.ts';
import type { DatedTable } from './table.ts';
import type { Work } from '../work.ts';

export interface DayRows {
  day: number;
  /** By time of day. */
  rows: number[];
}

const ROWS_IN_A_STEP = 50_000;
const MOMENTS_COMPARED = 200;

/** The rows of each day that has any, from the first day to the last. */
export function* rowsByDay(table: DatedTable, order: DateOrder): Work<DayRows[]> {
  const { dateOfRow, secondsOfRow } = table;
  const byDay = new Map<number, number[]>();
  const lists = daysInOrder(table.dates, order).map((day) => byDay.get(day) ?? byDay.set(day, []).get(day)!);
  for (let row = 0; row < dateOfRow.length; row++) lists[dateOfRow[row]].push(row);
  const days = [...byDay].map(([day, rows]) => ({ day, rows })).sort((a, b) => a.day - b.day);
  let [sorted, reported] = [0, 0];
  for (const { rows } of days) {
    rows.sort((a, b) => (secondsOfRow[a] || 0) - (secondsOfRow[b] || 0));
    sorted += rows.length;
    if (sorted - reported > ROWS_IN_A_STEP) yield (reported = sorted) / dateOfRow.length;
  }
  refuseLongForm(table, days);
  return days;
}

/** The first few sets of rows that share a date and time. None where that is the exception. */
function sharedMoments({ secondsOfRow }: DatedTable, days: DayRows[]): number[][] {
  const shared: number[][] = [];
  let [moments, repeated] = [0, 0];
  for (const { rows } of days) {
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      while (end < rows.length && Object.is(secondsOfRow[rows[end]], secondsOfRow[rows[start]])) end++;
      moments++;
      if (end - start > 1 && repeated++ < MOMENTS_COMPARED) shared.push(rows.slice(start, end));
    }
  }
  return repeated > moments / 10 ? shared : [];
}

/** What tells the rows of a moment apart in this column: words, or the same few numbers each time, such as depths. */
function labelsIn(
  { wordCodes, words, values, unreadable, readings }: Column,
  shared: number[][],
): string[] | undefined {
  const isText = unreadable.count > readings;
  const cells = isText ? wordCodes : values;
  if (!cells) return;
  const sets = shared
    .map((rows) =>
      [...new Set(rows.map((row) => cells[row]))].filter((cell) =>
        isText ? cell > 0 : !Number.isNaN(cell) && !isMissingCode(cell),
      ),
    )
    .filter((set) => set.length > 1);
  if (sets.length <= shared.length / 2) return;
  if (isText) return sets[0].map((code) => quote([...words.keys()][code - 1]));
  const alike = Map.groupBy(sets, (set) => set.toSorted().join());
  const usual = [...alike.values()].find((group) => group.length > Math.max(1, 0.8 * shared.length));
  return usual?.[0].map(String);
}

function refuseLongForm(table: DatedTable, days: DayRows[]): void {
  const shared = sharedMoments(table, days);
  for (const column of table.columns) {
    const labels = labelsIn(column, shared);
    if (!labels) continue;
    throw new Refusal(
      `The table is in long form: rows of the same date and time hold different things, which are named in ${column.name}: ` +
        `${labels.slice(0, 4).join(', ')}${labels.length > 4 ? '…' : '.'} Their mean would be meaningless. ` +
        'Keep the rows of one kind, or give each kind a column. If that column is the hour, give it the heading "hour".',
    );
  }
}
