// What Electron would supply, for `weaver serve`: the user's folders, the file manager and the browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { productName } from '../../package.json';

/** The same folder as Electron's `userData`, so that both shells know the same recent projects. */
export function settingsFolder(): string {
  const { WEAVER_SETTINGS, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (WEAVER_SETTINGS) return WEAVER_SETTINGS;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), productName);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', productName);
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), productName);
}

export function documentsFolder(): string {
  const documents = join(homedir(), 'Documents');
  return existsSync(documents) ? documents : homedir();
}

/** No shell is involved, so a path is never read as a command. */
async function launch(command: string, ...values: string[]): Promise<void> {
  const child = spawn(command, values, { detached: true, stdio: 'ignore' });
  await once(child, 'spawn');
  child.unref();
}

export function openInBrowser(file: string): Promise<void> {
  if (process.platform === 'win32') return launch('explorer', file);
  return launch(process.platform === 'darwin' ? 'open' : 'xdg-open', file);
}

/** Only ever shows a folder: opening a colleague's file, or a macOS bundle, could run it. */
export async function reveal(path: string): Promise<void> {
  const folder = statSync(path).isDirectory() ? path : dirname(path);
  try {
    if (process.platform === 'darwin') await launch('open', '-R', path);
    else await launch(process.platform === 'win32' ? 'explorer' : 'xdg-open', folder);
  } catch (cause) {
    throw new Error(`No file manager could be started. The place is ${path}`, { cause });
  }
}
