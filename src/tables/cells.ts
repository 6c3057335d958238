// What one cell holds: a reading, a mark for none, or other text.
import { mayMarkThousands } from './grid.ts';
import { parseNumber, tidy } from './values.ts';

const MISSING_CODES = new Set([
  -99, -99.9, -99.99, -200, -999, -999.9, -999.99, -6999, -7999, -9999, -9999.9, -99999, 999.9, 6999, 7999, 9999,
  9999.9, 99999,
]);
const MISSING_WORDS = /^(|[-–—.?*/]+|#?n\/?a|n\.[ad]\.|nd|nan|null|none|missing|m|[+-]?inf)$/i;
/** Thousands are marked beyond doubt by a decimal mark after them, by a second mark, or by an apostrophe. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([,.'’])\d{3}(?:(?:\1\d{3})*(?!\1)[.,]\d+|(?:\1\d{3})+|(?<=['’]...))$/;
const UNIT_AFTER = /(?<=\d) ?(?:[°º]? ?[CFK]|[℃℉°%])$/;

/** Without padding, or the quotes that padding hid from the splitter, or a spreadsheet's mark for text. */
export function cleanCell(cell: string | undefined = ''): string {
  if (/^[!#-&(-~][ -~]*[!-~]$/.test(cell) && cell[0] !== '=') return cell;
  const narrow = cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  return tidy(tidy(narrow).replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')).replace(/\s+/g, ' ');
}

export const isMissingCode = (value: number): boolean => Math.abs(value) >= 99 && MISSING_CODES.has(value);
export const isMissingWord = (text: string): boolean => MISSING_WORDS.test(text);

/** A whole number of this many digits is exact, so one division rounds just as `Number` does. */
const EXACT_DIGITS = 15;

/** Most of a file's time goes here, so `-12.5` and `12,5` are read without a pattern. NaN for the rest. */
function plainNumberIn(cell: string, thousands: string | undefined): number {
  if (cell.length > EXACT_DIGITS) return NaN;
  const start = cell[0] === '-' ? 1 : 0;
  let whole = 0;
  let scale = 0;
  for (let index = start; index < cell.length; index++) {
    const digit = cell.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      whole = 10 * whole + digit;
      scale *= 10;
      continue;
    }
    const mark = cell[index];
    if (scale > 0 || index === start || mark === thousands || (mark !== '.' && mark !== ',')) return NaN;
    scale = 1;
  }
  return cell.length === start ? NaN : (start ? -whole : whole) / (scale || 1);
}

/** NaN for anything but a number. `thousands` is the mark that this table does not use for decimals, where it shows. */
export function numberIn(cell: string, thousands?: string): number {
  const plain = plainNumberIn(cell, thousands);
  if (!Number.isNaN(plain)) return plain;
  if (!/[\d\uff10-\uff19]/.test(cell)) return NaN;
  const text = cleanCell(cell);
  const mark = GROUPED.exec(text)?.[1] ?? (mayMarkThousands(text) ? thousands : undefined);
  return parseNumber(mark ? text.replaceAll(mark, '') : text) ?? NaN;
}

/** As `numberIn`, but a unit of temperature or a percent sign may follow. */
export function readingIn(cell: string, thousands?: string): number {
  const value = numberIn(cell, thousands);
  return Number.isNaN(value) && cell !== '' ? numberIn(cleanCell(cell).replace(UNIT_AFTER, ''), thousands) : value;
}

export const isNumber = (cell: string): boolean => !Number.isNaN(readingIn(cell));
