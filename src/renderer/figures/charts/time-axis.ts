// Days of a run, written as days, dates or years.
import { ticks } from 'd3-array';
import { scaleUtc } from 'd3-scale';
import { YEAR } from '../../../params/index.ts';
import { formatCount, formatNumber } from '../../../analysis/format.ts';

export type TimeUnit = 'days' | 'dates' | 'years';

/** `startDate` is that of day 1. */
export type Clock = { unit: 'days' | 'years'; startDate?: string } | { unit: 'dates'; startDate: string };

export const TIME_TITLES: Record<TimeUnit, string> = { days: 'Day', dates: 'Date', years: 'Years' };

const DAY_MS = 86_400_000;

/** Without a start date there are no dates, and days take their place. */
export function clockOf(unit: TimeUnit, startDate: string | undefined): Clock {
  if (startDate) return { unit, startDate };
  return { unit: unit === 'years' ? unit : 'days' };
}

const dateOf = (day: number, startDate: string): Date => new Date(Date.parse(startDate) + (day - 1) * DAY_MS);

/** 2021-01-31. Part of a day belongs to the day that it follows. */
export const isoDateOf = (day: number, startDate: string): string => dateOf(day, startDate).toISOString().split('T')[0];

const dateFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-GB', { ...options, timeZone: 'UTC' });
const YEARS = dateFormat({ year: 'numeric' });
const MONTHS = dateFormat({ year: 'numeric', month: 'short' });
const DAYS = dateFormat({ year: 'numeric', month: 'short', day: 'numeric' });

/** 31 Jan 2021, or nothing for a day that no calendar reaches. */
export function describeDate(day: number, startDate: string): string {
  const date = dateOf(day, startDate);
  return Number.isNaN(date.getTime()) ? '' : DAYS.format(date);
}

/** Day 31, 31 Jan 2021 */
export function describeDay(day: number, { unit, startDate }: Clock): string {
  const years = unit === 'years' && `${formatNumber(day / YEAR)} years`;
  return [`Day ${formatNumber(day, 7)}`, years, startDate && describeDate(day, startDate)].filter(Boolean).join(', ');
}

export interface TimeTick {
  /** A day of the run. */
  value: number;
  label: string;
}

function dateTicks(startDate: string, from: number, to: number, count: number): TimeTick[] {
  const dates = scaleUtc([dateOf(from, startDate), dateOf(to, startDate)], [0, 1])
    .ticks(count)
    .filter((date) => date.getTime() % DAY_MS === 0);
  const areMonths = dates.length > 1 && dates.every((date) => date.getUTCDate() === 1);
  const format = !areMonths ? DAYS : dates.every((date) => date.getUTCMonth() === 0) ? YEARS : MONTHS;
  return dates.map((date) => ({
    value: 1 + (date.getTime() - Date.parse(startDate)) / DAY_MS,
    label: format.format(date),
  }));
}

/** Round days, dates or years, as many as suit an axis of this many pixels. */
export function timeTicks(clock: Clock, from: number, to: number, width: number): TimeTick[] {
  if (clock.unit === 'dates') return dateTicks(clock.startDate, from, to, Math.max(2, Math.min(8, width / 125)));
  const count = Math.max(3, Math.min(8, width / 90));
  if (clock.unit === 'years')
    return ticks(from / YEAR, to / YEAR, count).map((years) => ({
      value: years * YEAR,
      label: formatNumber(years, 7),
    }));
  return ticks(from, to, count)
    .filter(Number.isInteger)
    .map((day) => ({ value: day, label: formatCount(day) }));
}
