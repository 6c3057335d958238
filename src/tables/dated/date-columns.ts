// Finds the columns that date a row: one cell, or a year, month and day.
import { DAY_SECONDS, dayNumber, fullYear, isYear, yearMonthDay } from '../time/calendar.ts';
import { cleanCell, numberIn } from '../cells.ts';
import { parseStamp, type Stamp } from '../time/stamps.ts';

export interface DateColumns {
  /** From 0, with the date's own first. */
  columns: number[];
  read(cells: readonly string[]): Stamp | undefined;
  /** What was assumed, for the user to check. */
  note?: string;
}

export type Cells = readonly string[];

const HEADINGS = {
  year: /^(year|yr|yyyy|yy|jahr|année|annee|año|ano|anno|jaar|rok|år)$/,
  month: /^(month|mo|mon|mm|monat|mois|mes|mês|mese|maand|měsíc)$/,
  day: /^(day|dy|dd|tag|jour|día|dia|giorno|dag|den)$/,
  dayOfYear: /^(doy|yday|jday|dayofyear|julianday|julian)$/,
};
export const DATE_HEADING = /date|time|datum|fecha|zeit|^dat[ao]$|^day$|^dt$|epoch/i;

export const folded = (heading: string): string => heading.toLowerCase().replace(/\(.*\)|[^\p{L}]/gu, '');

export function whole(cell: string | undefined): number {
  const value = numberIn(cell ?? '');
  return Number.isInteger(value) && value >= 0 && value < 10_000 ? value : NaN;
}

function inParts(year: number, month: number, day: number): DateColumns {
  return {
    columns: [year, month, day],
    read(cells) {
      const parts: Stamp['parts'] = [fullYear(whole(cells[year])), whole(cells[month]), whole(cells[day])];
      if (!isYear(parts[0]) || Number.isNaN(parts[2])) return;
      if (!Number.isNaN(parts[1])) return { parts, seconds: NaN };
      return parseStamp(`${parts[2]} ${cleanCell(cells[month])} ${parts[0]}`);
    },
  };
}

function byDayOfYear(yearColumn: number, dayColumn: number): DateColumns {
  return {
    columns: [yearColumn, dayColumn],
    read(cells) {
      const year = fullYear(whole(cells[yearColumn]));
      const parts = yearMonthDay(dayNumber(year, 1, 1) + whole(cells[dayColumn]) - 1);
      return parts[0] === year ? { parts, seconds: NaN } : undefined;
    },
  };
}

/** A count of `perDay` units since the day `origin`. */
function asCount(column: number, origin: number, perDay: number, what: string): DateColumns {
  return {
    columns: [column],
    note: `Column ${column + 1} is read as ${what}. Check the dates.`,
    read(cells) {
      const seconds = Math.round((numberIn(cells[column] ?? '') / perDay + origin) * DAY_SECONDS);
      const day = Math.floor(seconds / DAY_SECONDS);
      // Only 1980 to 2069, so that a count of rows or of hours is not taken for a date.
      if (day >= 3652 && day < 36_525) return { parts: yearMonthDay(day), seconds: seconds - day * DAY_SECONDS };
    },
  };
}

const inOneCell = (column: number): DateColumns => ({
  columns: [column],
  read: (cells) => parseStamp(cleanCell(cells[column])),
});

export const columnsOf = (rows: Cells[]): number[] => [...Array(Math.max(0, ...rows.map((row) => row.length))).keys()];

/** Every way that these cleaned rows might be dated, the most trusted first. */
function candidates(rows: Cells[]): DateColumns[] {
  const named = new Map<string, DateColumns>();
  const counts = new Set<number>();
  for (const row of rows.filter((cells) => !cells.some((cell) => /^-?\d+[.,]\d+$/.test(cell)))) {
    const names = row.map(folded);
    const [year, month, day, dayOfYear] = Object.values(HEADINGS).map((name) => names.findIndex((n) => name.test(n)));
    if (year >= 0 && Math.max(day, dayOfYear) >= 0) {
      const dates = month >= 0 && day >= 0 ? inParts(year, month, day) : byDayOfYear(year, Math.max(day, dayOfYear));
      named.set(dates.columns.join(), dates);
    }
    names.forEach((name, column) => DATE_HEADING.test(name) && counts.add(column));
  }
  const unnamed = columnsOf(rows)
    .slice(0, 4)
    .filter((year) => {
      const dated = rows.filter((row) => isYear(whole(row[year])));
      return dated.length > 1 && dated.every((row) => dayNumber(+row[year], +row[year + 1], +row[year + 2]));
    });
  return [
    ...named.values(),
    ...columnsOf(rows).map(inOneCell),
    ...[...counts].flatMap((column) => [
      asCount(column, dayNumber(1899, 12, 30), 1, 'a spreadsheet’s count of days since 1900'),
      asCount(column, 0, DAY_SECONDS, 'seconds since 1970, in UTC'),
      asCount(column, 0, 1000 * DAY_SECONDS, 'milliseconds since 1970, in UTC'),
    ]),
    ...unnamed.map((year) => ({
      ...inParts(year, year + 1, year + 2),
      note: `Columns ${year + 1} to ${year + 3} are read as year, month and day. Check the dates.`,
    })),
  ];
}

/** The columns that date the most rows, and how many. A date that never changes gives way to one that does. */
export function findDateColumns(rows: Cells[]): { dates: DateColumns; count: number } | undefined {
  const tried = candidates(rows).map((dates) => {
    const days = rows.map((row) => (row.length > dates.columns.length ? dates.read(row)?.parts.join() : undefined));
    const found = days.filter((day) => day !== undefined);
    return { dates, days, count: found.length, changes: new Set(found).size > 1 };
  });
  const most = Math.max(1, ...tried.map(({ count }) => count));
  const good = tried.filter(({ count }) => count > most / 2);
  const best = good.find(({ changes, dates }) => changes && !dates.note) ?? good[0];
  if (!best || best.dates.columns.length > 1) return best;
  const rival = good.find(
    ({ dates, days }) =>
      dates.columns.length === 1 &&
      !dates.note &&
      days.some((day, row) => day && best.days[row] && day !== best.days[row]),
  );
  if (!rival) return best;
  const note = `The dates are those of column ${best.dates.columns[0] + 1}. Column ${rival.dates.columns[0] + 1} has others.`;
  return { ...best, dates: { ...best.dates, note } };
}
