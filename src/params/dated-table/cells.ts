// What one cell holds: a reading, a mark for none, or other text.
import { mayMarkThousands } from '../tables/grid.ts';
import { parseNumber, tidy } from '../values.ts';

const MISSING_CODES = new Set([
  -99, -99.9, -99.99, -200, -999, -999.9, -999.99, -6999, -7999, -9999, -9999.9, -99999, 999.9, 6999, 7999, 9999,
  9999.9, 99999,
]);
const MISSING_WORDS = /^(|[-–—.?*/]+|#?n\/?a|n\.[ad]\.|nd|nan|null|none|missing|m|[+-]?inf)$/i;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;
const GROUPED = /^[+-]?\d{1,3}([,.'’])\d{3}(?:\1\d{3})*(?!\1)[.,]\d+$/;
const UNIT_AFTER = /(?<=\d) ?(?:[°º]? ?[CF]|[℃℉°%])$/;

/** Without padding, or the quotes that padding hid from the splitter, or a spreadsheet's mark for text. */
export function cleanCell(cell: string | undefined = ''): string {
  if (/^[!#-&(-~][ -~]*[!-~]$/.test(cell) && cell[0] !== '=') return cell;
  const narrow = cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  return tidy(tidy(narrow).replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')).replace(/\s+/g, ' ');
}

export const isMissingCode = (value: number): boolean => Math.abs(value) >= 99 && MISSING_CODES.has(value);
export const isMissingWord = (text: string): boolean => MISSING_WORDS.test(text);

/** NaN for anything but a number. `thousands` is the mark that this table does not use for decimals, where it shows. */
export function numberIn(cell: string, thousands?: string): number {
  if (thousands !== '.' && PLAIN_NUMBER.test(cell)) return +cell;
  if (!/[\d\uff10-\uff19]/.test(cell)) return NaN;
  if (/^-?\d+(?:,\d+)?$/.test(cell) && thousands !== ',') return +cell.replace(',', '.');
  const text = cleanCell(cell).replace(UNIT_AFTER, '');
  const mark = GROUPED.exec(text)?.[1] ?? (mayMarkThousands(text) ? thousands : undefined);
  return parseNumber(mark ? text.replaceAll(mark, '') : text) ?? NaN;
}

export const isNumber = (cell: string): boolean => !Number.isNaN(numberIn(cell));
