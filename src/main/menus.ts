import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../workbench/api/types.ts';
import type { Workbench } from '../workbench/workbench.ts';
import { chooseParams, chooseZip } from './choose-files.ts';

const onMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };
const CLIPBOARD_ITEMS: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

function template({ host, groups }: Workbench, window: BrowserWindow): Item[] {
  const item = (label: string, command: MenuCommand, accelerator?: string, enabled = true): Item => ({
    label,
    accelerator,
    enabled,
    click: () => host.emit('menu', command),
  });
  const hasProject = host.project !== undefined;
  const about = item('About Weaver Desktop', { name: 'about' });
  const recent = groups.projects.recent
    .handle()
    .filter(({ missing }) => !missing)
    // A lone & marks a menu's access key.
    .map(({ folder }) => item(folder.replaceAll('&', '&&'), { name: 'openPath', path: folder }));

  const macMenu: Item = {
    label: app.name,
    submenu: [about, separator, { role: 'hide' }, { role: 'hideOthers' }, separator, { role: 'quit' }],
  };
  return [
    ...(onMac ? [macMenu] : []),
    {
      label: '&File',
      submenu: [
        item('New Project…', { name: 'new' }, 'CmdOrCtrl+N'),
        item('Open Project…', { name: 'open' }, 'CmdOrCtrl+O'),
        { label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
        { label: 'Open a Shared Zip…', click: () => chooseZip(host, window) },
        { label: 'Import run_params…', click: () => chooseParams(host, window) },
        separator,
        item('Save', { name: 'save' }, 'CmdOrCtrl+S', hasProject),
        item('Save As…', { name: 'saveAs' }, 'CmdOrCtrl+Shift+S', hasProject),
        item('Share…', { name: 'share' }, undefined, hasProject),
        separator,
        item('Run', { name: 'run' }, 'CmdOrCtrl+Enter', hasProject),
        separator,
        item('Close Project', { name: 'close' }, 'CmdOrCtrl+W', hasProject),
        ...(onMac ? [] : [{ role: 'quit' } satisfies Item]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        item('Undo', { name: 'undo' }, 'CmdOrCtrl+Z'),
        item('Redo', { name: 'redo' }, 'CmdOrCtrl+Shift+Z'),
        separator,
        ...CLIPBOARD_ITEMS,
      ],
    },
    {
      label: '&View',
      submenu: [
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        separator,
        { role: 'togglefullscreen' },
        { role: 'reload' },
        ...(app.isPackaged ? [] : [{ role: 'toggleDevTools' } satisfies Item]),
      ],
    },
    ...(onMac ? [{ role: 'windowMenu' } satisfies Item] : []),
    {
      label: '&Help',
      role: 'help',
      submenu: [
        item('User guide', { name: 'help' }, 'F1'),
        { label: 'Show the Log File', click: () => groups.desktop.revealLog.handle() },
        ...(onMac ? [] : [separator, about]),
      ],
    },
  ];
}

export function installMenus(workbench: Workbench, window: BrowserWindow): void {
  const rebuild = (): void => Menu.setApplicationMenu(Menu.buildFromTemplate(template(workbench, window)));
  rebuild();
  workbench.host.listen((name) => (name === 'project' || name === 'recentProjects') && rebuild());
  window.webContents.on('context-menu', (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText) {
      Menu.buildFromTemplate(isEditable ? CLIPBOARD_ITEMS : [{ role: 'copy' }]).popup({ window });
    }
  });
}
