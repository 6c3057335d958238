import { Refusal } from '../tables/refusal.ts';
import { findSheet, listSheets, openTableFile, type Sheet } from '../tables/table-file.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';
import { EXIT_BAD_INPUT } from './options.ts';

/** Gives `use` the table in a file, or the sheet that --sheet names. Whatever goes wrong is reported as bad input. */
export async function withSheetOf(
  file: string,
  maxBytes: number,
  sheetName: string | undefined,
  use: (sheet: Sheet) => void,
): Promise<void> {
  try {
    const sheets = await openTableFile(readSmallFile(file, maxBytes));
    if (sheetName === undefined && sheets.length > 1) {
      throw new Refusal(`The workbook has several sheets: ${listSheets(sheets)}. Say which with --sheet.`);
    }
    use(sheetName === undefined ? sheets[0] : findSheet(sheets, sheetName));
  } catch (error) {
    console.error(error instanceof Refusal ? `${file}: ${error.message}` : explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
  }
}
