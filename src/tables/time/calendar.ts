// Days are counted from 1 January 1970, and know no time zone.
export const DAY_SECONDS = 86_400;
const DAY_MS = 1000 * DAY_SECONDS;

export const isYear = (year: number): boolean => Number.isInteger(year) && year >= 1600 && year <= 2400;

/** Two digits stand for 1970 to 2069. */
export const fullYear = (year: number): number => (year >= 100 ? year : year + (year < 70 ? 2000 : 1900));

/** NaN where the calendar has no such day. */
export function dayNumber(year: number, month: number, day: number): number {
  if (!isYear(year) || month < 1 || month > 12 || day < 1) return NaN;
  const time = Date.UTC(year, month - 1, day);
  return time < Date.UTC(year, month, 1) ? time / DAY_MS : NaN;
}

export const isoDate = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10);

/** NaN for anything but a date such as 2021-04-08. */
export function dayOfIsoDate(text: string): number {
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text) ?? [];
  return dayNumber(+year, +month, +day);
}

export function yearMonthDay(day: number): [number, number, number] {
  const date = new Date(day * DAY_MS);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}
