// Dates and times as they are written in one cell.
import { dayNumber, fullYear } from './calendar.ts';

export interface Stamp {
  /** The date's three numbers as written. Where the first is a whole year, they are year, month and day. */
  parts: [number, number, number];
  /** Since midnight. NaN where no time is given. */
  seconds: number;
}

const LONGEST_STAMP = 64;

/** How the months' names begin in English, German, French, Spanish, Portuguese, Italian, Dutch and Swedish. */
const MONTHS = [
  /^(jan|jän|ene|gen)/,
  /^(feb|f[eé]v)/,
  /^(mar|mär|mrz|maa|mrt)/,
  /^(apr|avr|abr)/,
  /^(ma[yijg]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^(sep|set)/,
  /^(o[ck]t|ott|out)/,
  /^nov/,
  /^d[eéi][cz]/,
];

const MORNING = /^(a\.? ?m\.?|dop\.?|vorm\.?|de\.|fm|上午|午前|오전)$/i;
const AFTERNOON = /^(p\.? ?m\.?|odp\.?|nachm\.?|du\.|em|下午|午後|오후)$/i;
export const isHalfOfDay = (text: string): boolean => MORNING.test(text) || AFTERNOON.test(text);

const PLAIN_CLOCK = /^(\d\d?):(\d\d)(?::(\d\d))?(?: ([AP])M)?$/;
const CLOCK = /^(?:(\D+?) ?)?(\d\d?)(?:[:h.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?)? ?(.*)$/;
/** `0100`, `0100 UTC`, `100Z` or `01 UTC`. */
const COMPACT_CLOCK = /^(?:(\d\d)(\d\d)|(\d\d?)(\d\d)? ?(?:UTC?|GMT|LST|Z|h|hrs))$/i;
const ZONE = / ?(?:\(?\b(?:UTC|GMT|[A-Z]{1,3}T)\b\)?|Z)? ?(?:[+-]\d\d?(?::?\d\d)?)?$/;

const hourOf = (hour: number, isAfternoon: boolean): number =>
  hour > 12 ? hour : (hour % 12) + (isAfternoon ? 12 : 0);

function secondsOf(hour: number, minute: number, second: number): number {
  const seconds = 3600 * hour + 60 * minute + second;
  return minute < 60 && second < 61 && seconds <= 86_400 ? seconds : NaN;
}

/** Seconds since midnight, or NaN. A time zone is ignored. */
export function parseClock(text: string): number {
  const plain = PLAIN_CLOCK.exec(text);
  if (plain) return secondsOf(plain[4] ? hourOf(+plain[1], plain[4] === 'P') : +plain[1], +plain[2], +(plain[3] ?? 0));
  const compact = COMPACT_CLOCK.exec(text);
  if (compact) return secondsOf(+(compact[1] ?? compact[3]), +(compact[2] ?? compact[4] ?? 0), 0);
  const match = text.length <= LONGEST_STAMP && CLOCK.exec(text);
  if (!match) return NaN;
  const [, before, hours, minutes, seconds = '0', after] = match;
  const half = before ?? (isHalfOfDay(after) ? after : after.replace(ZONE, ''));
  let hour = +hours;
  if (half === '') {
    if (minutes === undefined) return NaN;
  } else if (!isHalfOfDay(half)) return NaN;
  else hour = hourOf(hour, AFTERNOON.test(half));
  return secondsOf(hour, +(minutes ?? 0), +seconds.replace(',', '.'));
}

const REST = String.raw`(?:(?:, ?| at | - |[ T_]) *(.+)|Z)?$`;
const NUMERIC = new RegExp(String.raw`^(\d{4}|\d\d?)(?:[-/年]|\. ?)(\d\d?)(?:[-/月]|\. ?)(\d{4}|\d\d?)[.日]?${REST}`);
const COMPACT = /^(\d{4})(\d\d)(\d\d)(?:[T _:]?(\d\d)(?::?(\d\d)(?::?(\d\d))?)?Z?)?$/;
const NAME = String.raw`(\p{L}{3,10})\.?`;
const DAY = String.raw`(\d\d?)(?:st|nd|rd|th|\.)?`;
const YEAR = String.raw`(\d{4}|\d\d)`;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

/** Each with the groups that hold its year, month and day. */
const NAMED: [RegExp, number, number, number][] = [
  [new RegExp(String.raw`^(\d{4})[-/ ]${NAME}[-/ ]${DAY}${REST}`, 'u'), 1, 2, 3],
  [new RegExp(String.raw`^${DAY}[-/ ]?${NAME},?[-/ ]?${YEAR}${REST}`, 'u'), 3, 2, 1],
  [new RegExp(String.raw`^${NAME}[-/ ]${DAY},?[-/ ]${YEAR}${REST}`, 'u'), 3, 1, 2],
];

function withClock(parts: Stamp['parts'], clock: string | undefined): Stamp | undefined {
  if (clock === undefined) return { parts, seconds: NaN };
  const seconds = parseClock(clock);
  return Number.isNaN(seconds) ? undefined : { parts, seconds };
}

/** Takes tidied text. Whether the calendar has the date is settled later, with the order of its numbers. */
export function parseStamp(text: string): Stamp | undefined {
  if (text.length < 6 || text.length > LONGEST_STAMP) return;
  const numeric = NUMERIC.exec(text);
  if (numeric) return withClock([+numeric[1], +numeric[2], +numeric[3]], numeric[4]);
  const compact = COMPACT.exec(text);
  if (compact) {
    const [, year, month, day, hour, minute = 0, second = 0] = compact;
    // Any serial number has this shape, so only a real date counts.
    if (Number.isNaN(dayNumber(+year, +month, +day))) return;
    return { parts: [+year, +month, +day], seconds: secondsOf(+hour, +minute, +second) };
  }
  if (WEEKDAY.test(text)) return parseStamp(text.replace(WEEKDAY, ''));
  for (const [pattern, year, name, day] of NAMED) {
    const match = pattern.exec(text);
    const month = match ? MONTHS.findIndex((start) => start.test(match[name].toLowerCase())) + 1 : 0;
    if (match && month) return withClock([fullYear(+match[year]), month, +match[day]], match[4]);
  }
}
