import { isMissingCode } from '../cells.ts';
import { quote } from '../problem.ts';
import { DAY_SECONDS, isoDate } from '../time/calendar.ts';
import type { Column } from './column.ts';
import type { DateOrder } from '../time/date-order.ts';
import { rowsByDay } from './moments.ts';
import { counted, Refusal, Tally } from '../refusal.ts';
import type { DatedTable } from './table.ts';
import { removeSensorErrors, sensorNotes } from './sensor-errors.ts';
import { checkUnit } from './unit-check.ts';
import { type TemperatureUnit, toCelsius } from './units.ts';
import type { Work } from '../work.ts';

export interface DailyMean {
  /** Counted from 1 January 1970. */
  day: number;
  mean: number;
  /** Readings with the same date and time count as one. */
  readings: number;
  /** Its readings span clearly less of the day than usual. */
  isPart: boolean;
}

export interface DailyMeans {
  /** Every day with a reading, in order. */
  days: DailyMean[];
  /** What was assumed or left out. */
  notes: string[];
}

export interface MeansAsked {
  /** From 1. */
  column: number;
  order: DateOrder;
  /** Temperatures come back in °C. Without a unit, the numbers are averaged as they are. */
  unit?: TemperatureUnit;
}

const WHOLE_DAY_SHARE = 0.9;

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function columnOfReadings({ columns }: DatedTable, number: number): Column {
  const column = columns[number - 1];
  if (!column) throw new Refusal(`There is no column ${number}: the table has ${columns.length}.`);
  const { name, isDate, readings, unreadable, garbled } = column;
  if (isDate) throw new Refusal(`There are dates or times in ${name}, not readings.`);
  if (garbled.count > 0) {
    throw new Refusal(
      `${quote(garbled.text)} in ${name} is not a plain number. Correct it, or empty the cell.`,
      garbled.line,
    );
  }
  if (unreadable.count > readings) {
    throw new Refusal(`There is text in ${name}, not readings: ${quote(unreadable.text)}.`, unreadable.line);
  }
  if (readings === 0) throw new Refusal(`There are no readings in ${name}: every cell is empty or marked as missing.`);
  return column;
}

/** In tenths, the missing-value codes −99 and −200 are ordinary winter temperatures. */
const isReading = (value: number, unit?: TemperatureUnit): boolean =>
  !Number.isNaN(value) && (!isMissingCode(value) || (unit === 'tenths-C' && (value === -99 || value === -200)));

/** Days by the date as written. Throws a `Refusal` where the column or the order cannot be right. */
export function* dailyMeans(table: DatedTable, { column: number, order, unit }: MeansAsked): Work<DailyMeans> {
  const column = columnOfReadings(table, number);
  const { secondsOfRow, lineOfRow } = table;
  const values = column.values!;
  const byDay = yield* rowsByDay(table, order);
  for (const day of byDay) day.rows = day.rows.filter((row) => isReading(values[row], unit));
  const rowsInOrder = new Int32Array(byDay.reduce((count, { rows }) => count + rows.length, 0));
  let index = 0;
  for (const { rows } of byDay) for (const row of rows) rowsInOrder[index++] = row;
  const numbers = new Float64Array(rowsInOrder.length).map((_, at) => {
    const value = values[rowsInOrder[at]];
    return unit ? toCelsius(value, unit) : value;
  });
  const errors =
    unit && removeSensorErrors(numbers, (at) => [lineOfRow[rowsInOrder[at]], String(values[rowsInOrder[at]])]);
  yield 1;

  const repeats = new Tally();
  const days: DailyMean[] = [];
  const times: { first: number; last: number }[] = [];
  index = 0;
  for (const { day, rows } of byDay) {
    let [total, readings, first, last] = [0, 0, NaN, NaN];
    let [momentMean, momentRows] = [0, 0];
    for (const row of rows) {
      const value = numbers[index++];
      if (Number.isNaN(value)) continue;
      if (secondsOfRow[row] === last) {
        repeats.add(lineOfRow[row], '');
        momentMean += (value - momentMean) / ++momentRows;
      } else {
        total += momentMean;
        momentMean = value;
        momentRows = 1;
        last = secondsOfRow[row];
        if (readings++ === 0) first = last;
      }
    }
    if (readings === 0) continue;
    days.push({ day, mean: (total + momentMean) / readings, readings, isPart: false });
    times.push({ first, last });
  }
  markPartDays(days, times);

  const notes = errors ? [...sensorNotes(errors), ...checkUnit({ column, unit, errors, days })] : [];
  const { unreadable, name } = column;
  if (unreadable.count > 0) {
    const first = `${quote(unreadable.text)} on line ${unreadable.line}`;
    notes.push(`Left out: ${counted(unreadable.count, 'cell')} of text in ${name}, from ${first}.`);
  }
  if (repeats.count > 0) {
    notes.push(
      `A date and time is repeated in ${counted(repeats.count, 'row')}, from line ${repeats.line}. ` +
        'Each time counts once, with the mean of its rows.',
    );
  }
  const parts = days.slice(1, -1).filter(({ isPart }) => isPart);
  if (parts.length > 0) {
    const which = `${counted(parts.length, 'day')} between the first and the last, from ${isoDate(parts[0].day)}`;
    notes.push(`Only some hours were logged on ${which}. The mean is of those hours.`);
  }
  if (days.length > 1 && times.every(({ last }) => last === 0)) {
    notes.push('Every row is stamped at midnight, and counts for the date written. Some loggers mean the day before.');
  }
  return { days, notes };
}

/** Each reading stands for one step of the logger. The days between the ends show how much of a day is usual. */
function markPartDays(days: DailyMean[], times: { first: number; last: number }[]): void {
  const spans = times.map(({ first, last }) => last - first);
  const steps = days.map(({ readings }, index) => spans[index] / (readings - 1)).filter((step) => step > 0);
  if (steps.length === 0) return;
  const step = median(steps);
  const inner = spans.slice(1, -1).filter((span) => span >= 0);
  const usual = Math.min(DAY_SECONDS, inner.length > 0 ? median(inner) + step : DAY_SECONDS);
  days.forEach((day, index) => (day.isPart = spans[index] + step < WHOLE_DAY_SHARE * usual));
}
