import { quote } from '../problem.ts';
import { DAY_SECONDS, isoDate } from './calendar.ts';
import type { Column } from './column.ts';
import type { DateOrder } from './date-order.ts';
import { rowsByDay } from './moments.ts';
import { counted, Refusal, Tally } from './refusal.ts';
import type { DatedTable } from './table.ts';
import { type TemperatureUnit, toCelsius } from './units.ts';
import type { Work } from './work.ts';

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

/** No air or soil has been measured outside these, in °C. */
const [COLDEST, HOTTEST] = [-90, 100];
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

/** A few impossible temperatures are a sensor's faults, and one or two repeated are its codes. More are not temperatures. */
function checkImpossible(column: Column, unit: TemperatureUnit, impossible: Tally, kinds: number): string {
  const { count, text, line } = impossible;
  const what = `${counted(count, 'reading')} outside ${COLDEST} to ${HOTTEST} °C, from ${text} on line ${line}`;
  if (count < column.readings && (kinds <= 2 || count <= column.readings / 100)) return `Left out: ${what}.`;
  throw new Refusal(`The numbers in ${column.name} are not temperatures in °${unit}. It has ${what}.`);
}

/** Days by the date as written. Throws a `Refusal` where the column or the order cannot be right. */
export function* dailyMeans(table: DatedTable, { column: number, order, unit }: MeansAsked): Work<DailyMeans> {
  const column = columnOfReadings(table, number);
  const { secondsOfRow, lineOfRow } = table;
  const values = column.values!;
  const [impossible, repeats] = [new Tally(), new Tally()];
  const impossibleValues = new Set<number>();
  const days: DailyMean[] = [];
  const times: { first: number; last: number }[] = [];

  for (const { day, rows } of yield* rowsByDay(table, order)) {
    let [total, readings, first, last] = [0, 0, NaN, NaN];
    let [momentMean, momentRows] = [0, 0];
    for (const row of rows) {
      if (Number.isNaN(values[row])) continue;
      const value = unit ? toCelsius(values[row], unit) : values[row];
      if (unit && (value < COLDEST || value > HOTTEST)) {
        impossible.add(lineOfRow[row], String(values[row]));
        if (impossibleValues.size < 3) impossibleValues.add(value);
      } else if (secondsOfRow[row] === last) {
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

  const notes: string[] = [];
  const { unreadable, name } = column;
  if (impossible.count > 0) notes.push(checkImpossible(column, unit!, impossible, impossibleValues.size));
  if (unit && column.unit && unit !== column.unit)
    notes.push(`The file gives ${name} in °${column.unit}, but it is read as °${unit}.`);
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
