// Turns the days, weeks or dates of a table into days of the run.
import { numberIn } from '../cells.ts';
import { mayMarkThousands } from '../grid.ts';
import { dayNumber, dayOfIsoDate, isoDate, yearMonthDay } from '../time/calendar.ts';
import { DATE_ORDER_NAMES, daysInOrder, findDateOrders, type WrittenDate } from '../time/date-order.ts';
import { parseStamp, type Stamp } from '../time/stamps.ts';
import { BadCell, type Place } from './cell-values.ts';
import { type Answers, ask, type Findings } from './choices.ts';
import { mentions, plainHeading } from './heading-words.ts';

/** A number with no `unit` is in the unit of its column. */
export type Time = { date: Stamp['parts'] } | { number: number; unit?: 'days' | 'weeks' };

const NUMBER_WITH_UNIT = /^(?:(\p{L}+)[ ._:]*(-?\d+(?:[.,]\d+)?)|(-?\d+(?:[.,]\d+)?)[ _]?(\p{L}+))$/u;

/** A spreadsheet stores a date as the days since 30 December 1899. These bounds are 1954 and 2119. */
const isSerialDate = (number: number): boolean => number >= 20_000 && number < 80_000;
const SERIAL_DAY_0 = dayNumber(1899, 12, 30);

/** Reads `14`, `Day 14`, `d14`, `2 weeks` or a date. */
export function timeIn(text: string, isUnderDateHeading = false): Time | undefined {
  const stamp = parseStamp(text);
  if (stamp) return { date: stamp.parts };
  const number = mayMarkThousands(text) ? NaN : numberIn(text);
  if (isUnderDateHeading && isSerialDate(number)) return { date: yearMonthDay(SERIAL_DAY_0 + Math.floor(number)) };
  if (!Number.isNaN(number)) return { number };
  const [, before, first, second, after] = NUMBER_WITH_UNIT.exec(text) ?? [];
  const word = (before ?? after ?? '').toLowerCase();
  const unit =
    word === 'd' || mentions(word, 'day') ? 'days' : /^wk?$/.test(word) || mentions(word, 'week') ? 'weeks' : '';
  return unit ? { number: numberIn(first ?? second), unit } : undefined;
}

/** Each different way in which the table writes a time, and where it first does. */
export type WrittenTimes = Map<string, Place>;

export interface Days {
  dayOf: Map<string, number>;
  /** Where the table has dates: the earliest. It stands in for day 0 until that is given. */
  firstDate?: string;
}

function calendarDays(dates: WrittenDate[], answers: Answers, findings: Findings): number[] {
  const { possible } = findDateOrders(dates);
  if (possible.length === 1) return daysInOrder(dates, answers.dateOrder ?? possible[0].order);
  const order = ask(findings, answers, {
    key: 'dateOrder',
    text: `In which order is the date ${dates[0].text} written?`,
    options: possible.map(({ order, first, last }) => [order, `${DATE_ORDER_NAMES[order]}: ${first} to ${last}`]),
  });
  return daysInOrder(dates, order);
}

function daysOfDates(written: WrittenTimes, dates: WrittenDate[], answers: Answers, findings: Findings): Days {
  const days = calendarDays(dates, answers, findings);
  const first = days.reduce((a, b) => Math.min(a, b));
  const isOrderOpen = !answers.dateOrder && findings.questions.some(({ key }) => key === 'dateOrder');
  const zero = answers.dayZero === undefined || isOrderOpen ? first : dayOfIsoDate(answers.dayZero);
  if (first < zero) {
    const { text } = dates[days.indexOf(first)];
    throw new BadCell(written.get(text)!, text, `is before day 0, which is ${answers.dayZero}`);
  }
  return { dayOf: new Map(dates.map(({ text }, index) => [text, days[index] - zero])), firstDate: isoDate(first) };
}

export const hasDates = (written: WrittenTimes): boolean =>
  [...written].some(([text, { heading = '' }]) => 'date' in (timeIn(text, /dat/i.test(heading)) ?? {}));

export function daysOf(written: WrittenTimes, answers: Answers, findings: Findings): Days {
  const times = [...written].map(([text, place]) => {
    const time = timeIn(text, /dat/i.test(place.heading ?? ''));
    if (!time) throw new BadCell(place, text, 'is not a day or a date with its year');
    return { text, place, time };
  });
  const dates = times.flatMap(({ text, place, time }) =>
    'date' in time ? { parts: time.date, line: place.line, text } : [],
  );
  if (dates.length === times.length) return daysOfDates(written, dates, answers, findings);

  const numbers = times.flatMap(({ time, ...rest }) => ('number' in time ? { ...time, ...rest } : []));
  if (dates.length > 0) throw new BadCell(numbers[0].place, numbers[0].text, 'is not a date, but other times are');
  const bare = numbers.find(({ unit }) => !unit);
  const heading = bare?.place.heading ?? '';
  const says = (kind: 'day' | 'week'): boolean => mentions(plainHeading(heading.replace(/[([]/g, ' ')), kind);
  const columnUnit =
    !bare || (says('day') && !answers.timeUnit)
      ? 'days'
      : ask(findings, answers, {
          key: 'timeUnit',
          text: `The times, such as ${bare.text}, are in`,
          options: [
            ['days', 'days'],
            ['weeks', 'weeks: week 1 is day 7'],
          ],
          usual: says('week') ? 'weeks' : heading === '' || /\(d\)$/.test(heading) ? 'days' : undefined,
        });
  const dayOf = new Map<string, number>();
  for (const { text, place, number, unit = columnUnit } of numbers) {
    const day = unit === 'weeks' ? 7 * number : number;
    if (!Number.isSafeInteger(day) || day < 0) throw new BadCell(place, text, 'is not a whole number of days from 0');
    dayOf.set(text, day);
  }
  return { dayOf };
}
