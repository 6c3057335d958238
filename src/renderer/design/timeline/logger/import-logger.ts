import { withWeather } from '../../../../params/edits/logged-weather.ts';
import { CLIMATE_PATH, LIMITS } from '../../../../params/index.ts';
import { dialogs } from '../../../shared/dialogs.svelte.ts';
import { type PickedTable, pickTable } from '../../../shared/pick-table.ts';
import { editor } from '../../../state/editor.svelte.ts';
import type { Imported } from './draft.svelte.ts';
import LoggerDialog from './LoggerDialog.svelte';

/** Asks for a file, previews it, and makes its daily means the study's weather in one step. False if cancelled. */
export async function importLoggerFile(): Promise<boolean> {
  const file = await pickTable('', LIMITS.loggerBytes);
  const imported = file && (await dialogs.show<{ file: PickedTable }, Imported>(LoggerDialog, { file }));
  if (!imported) return false;
  editor.edit(`Import ${file.name}`, (document) => withWeather(document, imported.weather, imported.origin), {
    path: CLIMATE_PATH,
  });
  return true;
}
