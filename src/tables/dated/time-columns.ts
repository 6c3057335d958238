// Finds the columns that give a row's time of day, where the date's own cell does not.
import { cleanCell } from '../cells.ts';
import { DAY_SECONDS } from '../time/calendar.ts';
import { isHalfOfDay, parseClock } from '../time/stamps.ts';
import { type Cells, columnsOf, type DateColumns, folded, whole } from './date-columns.ts';

const HOUR =
  /^(utc|gmt|lst|local)?(hours?|hr|hh|hhmm|hrmn|stunde|uhrzeit|heure|hora|ora|uur|time)(utc|gmt|lst|local|ofday)?$/;
/** A lone "min" is as often the day's minimum, so it counts only straight after the hour. */
const MINUTE = /^(minute|minutes|min|mn|mi|mm)$/;

function timed(dates: DateColumns, columns: number[], secondsIn: (cells: Cells) => number): DateColumns {
  return {
    ...dates,
    columns: [...dates.columns, ...columns],
    read(cells) {
      const stamp = dates.read(cells);
      return stamp && { parts: stamp.parts, seconds: secondsIn(cells) };
    },
  };
}

/** A column of hours holds 0 to 24, or else hours and minutes as in 1330. */
function secondsReader(rows: Cells[], column: number): (cells: Cells) => number {
  const withMinutes = rows.some((row) => whole(row[column]) > 24);
  return (cells) => {
    const time = whole(cells[column]);
    return withMinutes ? 3600 * Math.floor(time / 100) + 60 * (time % 100) : 3600 * time;
  };
}

/** Whether the values divide a period into equal steps, as hours divide a day. Depths and plot numbers rarely do. */
function dividesEvenly(values: number[], period: number): boolean {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const step = period / sorted.length;
  return sorted.length > 1 && sorted[0] <= step && sorted.every((value, index) => value === sorted[0] + index * step);
}

/** `rows` are dated ones. */
export function withTimeColumns(dates: DateColumns, rows: Cells[], headings: Cells): DateColumns {
  if (rows.some((row) => dates.read(row)!.seconds > 0)) return dates;
  const mostly = (column: number, test: (cell: string) => boolean): boolean =>
    rows.filter((row) => test(row[column] ?? '')).length > rows.length / 2;
  const free = columnsOf(rows).filter((column) => !dates.columns.includes(column));
  const clock = free.find((column) => mostly(column, (cell) => /[:a-z]/i.test(cell) && parseClock(cell) >= 0));
  if (clock !== undefined) {
    const columns = mostly(clock + 1, isHalfOfDay) ? [clock, clock + 1] : [clock];
    return timed(dates, columns, (cells) => parseClock(columns.map((column) => cleanCell(cells[column])).join(' ')));
  }

  const isNamed = (column: number, name: RegExp): boolean => name.test(folded(headings[column] ?? ''));
  const named = free.find((column) => isNamed(column, HOUR) && mostly(column, (cell) => whole(cell) <= 2400));
  const afterDate = Math.max(...dates.columns) + 1;
  const isHourUnnamed =
    !headings[afterDate] &&
    new Set(rows.map((row) => dates.read(row)!.parts.join())).size < rows.length &&
    dividesEvenly(rows.map(secondsReader(rows, afterDate)), DAY_SECONDS);
  const hour = named ?? (isHourUnnamed ? afterDate : undefined);
  if (hour === undefined) return dates;

  const minutes = rows.map((row) => whole(row[hour + 1]));
  const hasMinutes =
    named === undefined
      ? dividesEvenly(minutes, 60) && minutes.every((minute, row) => minute !== minutes[row + 1])
      : isNamed(hour + 1, MINUTE) && mostly(hour + 1, (cell) => whole(cell) < 60);
  const found = hasMinutes
    ? timed(dates, [hour, hour + 1], (cells) => 3600 * whole(cells[hour]) + 60 * whole(cells[hour + 1]))
    : timed(dates, [hour], secondsReader(rows, hour));
  if (named !== undefined) return found;
  return { ...found, note: `${dates.note ?? ''} Column ${hour + 1} has no heading, and is read as the hour.`.trim() };
}
