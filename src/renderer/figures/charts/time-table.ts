// What an exported table says of each day besides its values: the date, the weather and the events.
import type { Weather } from '../../../params/index.ts';
import { YEAR } from '../../../params/index.ts';
import type { EventMark } from './event-marks.ts';
import type { Table } from '../figure-content.ts';
import { type Clock, isoDateOf, TIME_TITLES } from './time-axis.ts';
import { WEATHER_KINDS, WEATHER_LOOKS, weatherOn } from './weather-traces.ts';

/** What a plot shows of time. */
export interface TimeShown {
  clock: Clock;
  marks: readonly EventMark[];
  /** None where the weather is hidden. */
  weathers: Weather[];
}

/** More events than this on one day are counted, not named. */
const MOST_NAMED = 20;

function eventsByDay(marks: readonly EventMark[], lastDay: number): (day: number) => string {
  const counts = new Uint16Array(lastDay + 1);
  const names: string[][] = [];
  for (const { day: first, untilDay, everyDays, label } of marks) {
    for (let day = first; day <= Math.min(untilDay, lastDay); day += everyDays)
      if (++counts[day] <= MOST_NAMED) (names[day] ??= []).push(label);
  }
  return (day) =>
    (names[day]?.join('; ') ?? '') + (counts[day] > MOST_NAMED ? `; and ${counts[day] - MOST_NAMED} more` : '');
}

/** A point between two days has no weather and no events. */
export function timeColumns(
  { clock, marks, weathers }: TimeShown,
  lastDay: number,
): { heads: string[]; cellsOn: (day: number) => Table[number] } {
  const columns: [string, (day: number) => string | number | null][] = [];
  if (clock.unit === 'dates') columns.push([TIME_TITLES.dates, (day) => isoDateOf(day, clock.startDate)]);
  if (clock.unit === 'years') columns.push([TIME_TITLES.years, (day) => day / YEAR]);
  // A row cannot say which of several weathers is its own.
  const weather = weathers.length === 1 && weathers[0];
  for (const kind of WEATHER_KINDS) {
    if (weather)
      columns.push([WEATHER_LOOKS[kind].title, (day) => (day in weather[kind] ? weatherOn(weather, kind, day) : null)]);
  }
  if (marks.length > 0) columns.push(['Events', eventsByDay(marks, Math.floor(lastDay))]);
  return { heads: columns.map(([head]) => head), cellsOn: (day) => columns.map(([, cellOn]) => cellOn(day)) };
}

/** For a chart's table, whose second column is the day. They come last, so that its own keep their places. */
export function withTimeColumns([head, ...rows]: Table, time?: TimeShown): Table {
  if (!time) return [head, ...rows];
  const { heads, cellsOn } = timeColumns(
    time,
    rows.reduce((last, row) => Math.max(last, Number(row[1])), 0),
  );
  return [[...head, ...heads], ...rows.map((row) => [...row, ...cellsOn(Number(row[1]))])];
}
