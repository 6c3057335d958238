// Whether 04.08.21 is in April or August, and of which year.
import { quote } from '../problem.ts';
import { dayNumber, fullYear, isoDate } from './calendar.ts';
import { Refusal } from '../refusal.ts';
import type { Stamp } from './stamps.ts';

export interface WrittenDate {
  parts: Stamp['parts'];
  /** Where it first stands, and how. */
  line: number;
  text: string;
}

export const DATE_ORDERS = ['ymd', 'dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DATE_ORDER_NAMES: Record<DateOrder, string> = {
  ymd: 'year, month, day',
  dmy: 'day, month, year',
  mdy: 'month, day, year',
};

export interface DateReading {
  order: DateOrder;
  first: string;
  last: string;
}

export interface DateOrders {
  /** The orders in which every date exists, and which differ. With more than one, `likeliest` is a guess. */
  possible: DateReading[];
  /** Absent where the dates favour none. */
  likeliest?: DateOrder;
}

function dayOf({ parts: [a, b, c] }: WrittenDate, order: DateOrder): number {
  if (a > 99 || order === 'ymd') return dayNumber(fullYear(a), b, c);
  return order === 'dmy' ? dayNumber(fullYear(c), b, a) : dayNumber(fullYear(c), a, b);
}

/** The day of each written date. One that starts with a whole year is read so, whatever the order. */
export function daysInOrder(dates: readonly WrittenDate[], order: DateOrder): number[] {
  return dates.map((date) => {
    const day = dayOf(date, order);
    if (!Number.isNaN(day)) return day;
    const read = DATE_ORDER_NAMES[date.parts[0] > 99 ? 'ymd' : order];
    throw new Refusal(`${quote(date.text)} is not a date, when read as ${read}.`, date.line);
  });
}

/** The likeliest order has the smallest steps from day to day, provided that those are mostly single days. */
export function findDateOrders(dates: readonly WrittenDate[]): DateOrders {
  const tried = DATE_ORDERS.map((order) => {
    const days = dates.map((date) => dayOf(date, order));
    const first = days.reduce((a, b) => Math.min(a, b));
    const last = days.reduce((a, b) => Math.max(a, b));
    return { order, days, first, last, span: last - first + 1, faults: days.filter(Number.isNaN).length };
  }).sort((a, b) => a.faults - b.faults || a.span - b.span);
  // With no order that fits, the nearest names the date at fault.
  daysInOrder(dates, tried[0].order);

  const fitting = tried.filter(
    ({ days, faults }, index) =>
      faults === 0 && !tried.slice(0, index).some((earlier) => earlier.days.every((day, at) => day === days[at])),
  );
  const [best, next] = fitting;
  const isClear = !next || (best.span < next.span && best.span <= 2 * dates.length);
  return {
    possible: fitting.map(({ order, first, last }) => ({ order, first: isoDate(first), last: isoDate(last) })),
    likeliest: isClear ? best.order : undefined,
  };
}

export const describeReading = ({ order, first, last }: DateReading): string =>
  `${DATE_ORDER_NAMES[order]} (${first === last ? first : `${first} to ${last}`})`;
