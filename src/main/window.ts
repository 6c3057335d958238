import { join } from 'node:path';
import { BrowserWindow, dialog, ipcMain, nativeTheme, screen } from 'electron';
import type { Workbench } from '../workbench/workbench.ts';
import { CHANNEL } from './channel.ts';
import { APP_URL } from './session.ts';

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

export function openWindow(workbench: Workbench): BrowserWindow {
  const { host } = workbench;
  const room = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    // With these two, Electron remembers the window's size and place.
    name: 'main',
    windowStatePersistence: true,
    title: 'Weaver Desktop',
    width: Math.min(1360, room.width),
    height: Math.min(860, room.height),
    minWidth: Math.min(1024, room.width),
    minHeight: Math.min(600, room.height),
    // theme.css's --page, so that nothing flashes while the page loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181a' : '#f6f5f1',
    icon: join(host.shell.appFolder, 'resources', 'icon.png'),
    webPreferences: {
      preload: join(host.shell.appFolder, 'dist', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-frame-navigate', (event) => {
    event.preventDefault();
    // Electron can take a download link for a navigation, and an export must not vanish if it does.
    if (event.url.startsWith(`blob:${APP_URL}`)) webContents.downloadURL(event.url);
  });

  const connection = workbench.connect((bytes) => webContents.isDestroyed() || webContents.send(CHANNEL, bytes));
  ipcMain.on(CHANNEL, ({ sender, senderFrame }, bytes) => {
    const fromOurPage = sender === webContents && senderFrame?.parent === null && senderFrame.url.startsWith(APP_URL);
    if (fromOurPage) connection.receive(bytes);
    else host.log('A message that was not from the app’s own page was dropped');
  });
  window.on('closed', connection.close);

  // Runs and unsaved edits are held outside the page, so a new page continues where the crashed page was.
  webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    host.log(`The window's process ended: ${reason}`);
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'The window stopped working',
      detail: 'Your runs and edits are safe.',
      buttons: ['Reload', 'Quit'],
      cancelId: 0,
    });
    if (response === 0) webContents.reload();
    else window.close();
  });

  window.loadURL(APP_URL).catch((error) => host.log('The page did not load', error));
  return window;
}
