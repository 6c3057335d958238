import Papa from 'papaparse';

export type CsvCell = string | number | null | undefined;

export interface CsvOptions {
  /** With a semicolon, numbers get decimal commas, as spreadsheets expect wherever they use semicolons. */
  delimiter?: ',' | ';' | '\t';
  /** What stands for null, undefined and NaN. */
  missing?: string;
}

const SIGNED_NUMBER = /^[+-](\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** A leading apostrophe makes a spreadsheet show the rest as text, where it would otherwise run it. */
function defused(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

export function withoutFormulaGuard(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** Text that is a number is changed too: where commas are the decimal mark, a spreadsheet reads `1.5` as 1 May. */
export function withDecimalComma(cell: CsvCell): CsvCell {
  return /^-?\d+\.\d+(e[+-]?\d+)?$/.test(String(cell)) ? String(cell).replace('.', ',') : cell;
}

/** Every table that the app exports goes through here, so that no text in it can become a formula. */
export function writeCsv(
  rows: readonly (readonly CsvCell[])[],
  { delimiter = ',', missing = '' }: CsvOptions = {},
): string {
  const format = (cell: CsvCell): string => {
    if (cell === null || cell === undefined || Number.isNaN(cell)) return missing;
    if (typeof cell === 'number') return delimiter === ';' ? String(cell).replace('.', ',') : String(cell);
    const text = defused(cell);
    // Any delimiter is quoted, since the spreadsheet that opens the file may split on another than ours.
    const needsQuotes =
      /[",;\t\r\n]|^\s|\s$/.test(text) && !(delimiter !== ',' && /^[+-]?\d*,\d+(e[+-]?\d+)?$/i.test(text));
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(format).join(delimiter)}\n`).join('');
}

/** The cells of a table that `writeCsv` wrote with commas. */
export const readOwnCsv = (csv: string): string[][] =>
  Papa.parse<string[]>(csv.replace(/\n$/, ''), { delimiter: ',', newline: '\n' }).data.map((cells) =>
    cells.map(withoutFormulaGuard),
  );
