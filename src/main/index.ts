// Electron's entry. It must not await `ready` at the top level: `ready` waits for this module to finish loading.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog, type BrowserWindow } from 'electron';
import { explainError } from '../workbench/files/explain-error.ts';
import { isZip } from '../workbench/sharing/unpack.ts';
import { Workbench } from '../workbench/workbench.ts';
import { desktopServices, forkUtilityProcess } from './desktop.ts';
import { installMenus } from './menus.ts';
import { askBeforeClosing } from './quitting.ts';
import { declareScheme, serveOnlyTheApp } from './session.ts';
import { bringForward, openWindow } from './window.ts';

/** Windows shows notifications only under the id that the installer registered: `appId` in electron-builder.yml. */
const APP_ID = 'org.weaverdesktop.Weaver';

interface Started {
  workbench: Workbench;
  window: BrowserWindow;
}

/** The project or zip named on the command line. Run from the source, Electron's first argument is the app itself. */
function pathArgument(): string | undefined {
  const path = process.argv.slice(1).filter((value) => !value.startsWith('-'))[app.isPackaged ? 0 : 1];
  // A file manager on Linux may give an address in place of a path.
  return path && (path.startsWith('file:///') ? fileURLToPath(path) : resolve(path));
}

function start(): Started {
  const appFolder = app.getAppPath();
  serveOnlyTheApp(appFolder);
  const workbench: Workbench = new Workbench({
    appFolder,
    settingsFolder: app.getPath('userData'),
    documentsFolder: documentsFolder(),
    startRunProcess: forkUtilityProcess(appFolder),
    desktop: desktopServices(() => window),
  });
  const { host } = workbench;
  host.log(`Weaver Desktop ${app.getVersion()} started on Electron ${process.versions.electron}, ${process.platform}`);
  process.on('uncaughtExceptionMonitor', (error) => host.log('In the main process', error));

  const window = openWindow(workbench);
  installMenus(workbench, window);
  askBeforeClosing(host, window);
  return { workbench, window };
}

function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    // On Windows it may be on a network drive that is not connected.
    return app.getPath('home');
  }
}

async function open({ workbench, window }: Started, path: string | undefined): Promise<void> {
  if (window.isDestroyed()) return;
  bringForward(window);
  if (path === undefined) return;
  // With a project open, the page first asks about its edits and its runs.
  if (workbench.host.project || isZip(path)) return workbench.host.queueCommand({ name: 'openPath', path });
  try {
    await workbench.groups.projects.open.handle(path);
  } catch (error) {
    dialog.showErrorBox('This project cannot be opened', explainError(error));
  }
}

// The lock is on this folder, so it has to be settled first.
if (process.env.WEAVER_SETTINGS) app.setPath('userData', resolve(process.env.WEAVER_SETTINGS));

if (app.requestSingleInstanceLock({ path: pathArgument() })) {
  declareScheme();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  const started = app.whenReady().then(start);
  started.catch((error) => {
    dialog.showErrorBox('Weaver Desktop could not start', explainError(error));
    app.exit(1);
  });
  const openWhenStarted = (path: unknown): void =>
    void started.then((parts) => open(parts, typeof path === 'string' ? path : undefined));

  openWhenStarted(pathArgument());
  app.on('second-instance', (_event, _argv, _folder, data) => openWhenStarted((data as { path?: unknown })?.path));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openWhenStarted(path);
  });
  app.on('window-all-closed', () => app.quit());
} else {
  app.quit();
}
