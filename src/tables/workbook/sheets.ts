// Turns the sheets of an .xlsx workbook into text, which the readers of text files then read.
import readXlsxFile from 'read-excel-file/universal';
import { mayMarkThousands } from '../grid.ts';
import { printable } from '../problem.ts';
import { Refusal } from '../refusal.ts';
import { DAY_SECONDS } from '../time/calendar.ts';
import { checkedArchive } from './archive.ts';

/** A cell with only a time of day holds it as a time on the first day of its workbook's date system. */
const FIRST_DAYS = [Date.UTC(1899, 11, 30) / 1000, Date.UTC(1904, 0, 1) / 1000];
/** A spreadsheet shows this many digits. Further ones are errors of rounding. */
const DIGITS = 15;

/** Times are stored as fractions of a day, so 08:00 can come back as 07:59:59.999. */
const secondsOf = (date: Date): number => Math.round(date.getTime() / 1000);

function dateText(date: Date, withTime: boolean): string {
  const seconds = secondsOf(date);
  const [day, time] = new Date(1000 * seconds).toISOString().split(/[T.]/);
  if (FIRST_DAYS.includes(seconds - DAY_SECONDS)) return '24:00:00';
  if (FIRST_DAYS.some((first) => seconds >= first && seconds < first + DAY_SECONDS)) return time;
  return withTime ? `${day} ${time}` : day;
}

function numberText(value: number): string {
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS)));
  // As text, 1.234 could be a thousand and more. 1.2340 cannot.
  return mayMarkThousands(text) ? `${text}0` : text;
}

function cellText(cell: unknown, withTime: boolean): string {
  if (cell instanceof Date) return dateText(cell, withTime);
  if (typeof cell === 'number') return numberText(cell);
  const text = String(cell ?? '').replace(/[\t\r\n]+/g, ' ');
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}

function sheetText(rows: unknown[][]): string {
  const hasTimes: boolean[] = [];
  for (const cells of rows) {
    cells.forEach((cell, column) => (hasTimes[column] ||= cell instanceof Date && secondsOf(cell) % DAY_SECONDS !== 0));
  }
  return rows.map((cells) => `${cells.map((cell, column) => cellText(cell, hasTimes[column])).join('\t')}\n`).join('');
}

/** The sheets that have anything in them. A formula gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<{ name: string; contents: string }[]> {
  let sheets;
  try {
    // A sheet that is only a chart has no data.
    sheets = (await readXlsxFile(checkedArchive(bytes))).map(({ sheet, data = [] }) => ({
      name: sheet,
      contents: sheetText(data),
    }));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const cause = printable((error as Error).message, 120);
    throw new Refusal(`The workbook is damaged or cannot be read (${cause}). Save it again, or save the table as CSV.`);
  }
  const filled = sheets.filter(({ contents }) => /\S/.test(contents));
  if (filled.length === 0) throw new Refusal('The workbook is empty.');
  return filled;
}
