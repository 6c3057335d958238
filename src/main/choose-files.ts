// The menu's commands that need a file. Chromium lets a page open its file chooser only just after a click or a key in
// the page, and a native menu is neither, so the main process asks for the file.
import { basename } from 'node:path';
import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { Host } from '../workbench/app/host.ts';
import { explainError } from '../workbench/files/explain-error.ts';
import { readSmallFile } from '../workbench/files/small-file.ts';

async function chooseFile(window: BrowserWindow, title: string, filters?: FileFilter[]): Promise<string | undefined> {
  // macOS shows the message, and other systems the title.
  const options = { title, message: title, filters };
  const { canceled, filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] });
  return canceled ? undefined : filePaths[0];
}

export async function chooseZip(host: Host, window: BrowserWindow): Promise<void> {
  const path = await chooseFile(window, 'Open a shared zip', [{ name: 'Zip archive', extensions: ['zip'] }]);
  if (path) host.queueCommand({ name: 'openPath', path });
}

/** Without a filter, since a run_params has no ending. */
export async function chooseParams(host: Host, window: BrowserWindow): Promise<void> {
  const path = await chooseFile(window, 'Import a run_params');
  if (!path) return;
  try {
    host.queueCommand({ name: 'import', file: { name: basename(path), bytes: readSmallFile(path) } });
  } catch (error) {
    dialog.showErrorBox('This file cannot be imported', explainError(error));
  }
}
