// Opens a user's file as one table of text, or as one for each sheet of a workbook. Every reader of tables starts here.
import { quote } from './problem.ts';
import { Refusal } from './refusal.ts';

export interface Sheet {
  /** Absent for a text file. */
  name?: string;
  /** A workbook's sheet is tab-separated text with a line for each row, so that a line's number is the row's. */
  contents: Uint8Array | string;
}

const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/** At least one sheet, and no empty one. Throws a `Refusal` for a workbook that cannot be read. */
export async function openTableFile(bytes: Uint8Array): Promise<Sheet[]> {
  if (ZIP_SIGNATURE.some((byte, index) => bytes[index] !== byte)) return [{ contents: bytes }];
  const { readWorkbook } = await import('./workbook/sheets.ts');
  return readWorkbook(bytes);
}

export const listSheets = (sheets: readonly Sheet[]): string => sheets.map(({ name = '' }) => quote(name)).join(', ');

/** By its name, in any letter case, or else by its number from 1. */
export function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  if (sheets[0].name === undefined) return sheets[0];
  const sheet = sheets.find(({ name }) => name?.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (!sheet) throw new Refusal(`There is no sheet ${quote(wanted)}. The workbook has ${listSheets(sheets)}.`);
  return sheet;
}
