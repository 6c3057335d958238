// Asks for a file with a table in it: text, or a sheet of a workbook.
import { openTableFile, type Sheet } from '../../tables/table-file.ts';
import { dialogs } from './dialogs.svelte.ts';
import { type PickedFile, pickFile } from './files.ts';
import { messageOf, tell } from './messages.svelte.ts';
import SheetDialog from './SheetDialog.svelte';

export interface PickedTable {
  /** The file's name, with the sheet's where it has several. */
  name: string;
  contents: Sheet['contents'];
}

/** Undefined if the user cancels, or has been told why the workbook cannot be opened. */
export async function pickTable(accept?: string, maxBytes?: number): Promise<PickedTable | undefined> {
  const file = await pickFile(accept, maxBytes);
  return file && tableIn(file);
}

/** As `pickTable`, for a file that was dropped. */
export async function tableIn(file: PickedFile): Promise<PickedTable | undefined> {
  const sheets = await openTableFile(file.bytes).catch((error) =>
    tell(`${file.name} cannot be opened`, messageOf(error)),
  );
  if (!sheets) return;
  if (sheets.length === 1) return { name: file.name, contents: sheets[0].contents };
  const sheet = await dialogs.show<{ fileName: string; sheets: Sheet[] }, Sheet>(SheetDialog, {
    fileName: file.name,
    sheets,
  });
  return sheet && { name: `${file.name}, sheet ${sheet.name}`, contents: sheet.contents };
}
