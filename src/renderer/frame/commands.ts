// The commands of the native menus and of the keyboard.
import type { MenuCommand } from '../../workbench/api/types.ts';
import { api, electronBridge } from '../state/api.svelte.ts';
import AboutDialog from '../help/AboutDialog.svelte';
import { attempt } from '../shared/messages.svelte.ts';
import { dialogs } from '../shared/dialogs.svelte.ts';
import { navigation } from '../state/navigation.svelte.ts';
import NewProjectDialog from './NewProjectDialog.svelte';
import {
  closeProject,
  importParams,
  newProject,
  openProject,
  saveProject,
  saveProjectAs,
  openZip,
  shareProject,
} from './project-actions.ts';
import { project } from '../state/project.svelte.ts';
import { startRun } from './run-actions.ts';
import FreeSpaceDialog from './sharing/FreeSpaceDialog.svelte';
import { isZip } from './sharing/unpack.ts';
import { finishTyping } from '../shared/fields/typing.ts';

const onMac = navigator.userAgent.includes('Mac');

/** How a shortcut is written on this computer, given its key and whether it takes Shift. */
export const shortcut = (key: string, shift = false): string =>
  onMac ? `${shift ? '⇧' : ''}⌘${key}` : `Ctrl+${shift ? 'Shift+' : ''}${key}`;

/** The editor decides, on seeing the keys, whether the study or a text box is meant. */
function pressUndoKeys(command: 'undo' | 'redo'): void {
  const keys = { key: 'z', ctrlKey: !onMac, metaKey: onMac, shiftKey: command === 'redo' };
  const event = new KeyboardEvent('keydown', { ...keys, bubbles: true, cancelable: true });
  if ((document.activeElement ?? document.body).dispatchEvent(event)) document.execCommand(command);
}

async function carryOut(command: MenuCommand): Promise<unknown> {
  if (!(await finishTyping())) return;
  switch (command.name) {
    case 'new': {
      const from = await dialogs.show(NewProjectDialog, {});
      return from && newProject(from);
    }
    case 'open':
      return openProject();
    case 'openPath':
      return isZip(command.path) ? openZip(command.path) : openProject(command.path);
    case 'openZip':
      return openZip();
    case 'share':
      return project.current && shareProject();
    case 'freeSpace':
      return project.current && dialogs.show(FreeSpaceDialog, {});
    case 'import':
      return importParams(command.file);
    case 'save':
      return project.current && saveProject();
    case 'saveAs':
      return saveProjectAs();
    case 'close':
      return project.current && closeProject();
    case 'run':
      return project.current && startRun();
    case 'help':
      return navigation.go('help');
    case 'about':
      return dialogs.show(AboutDialog, {});
  }
}

export function perform(command: MenuCommand): void {
  if (command.name === 'undo' || command.name === 'redo') pressUndoKeys(command.name);
  else if (dialogs.stack.length === 0) attempt(() => carryOut(command));
}

let isTakingCommands = false;

/** Performs the commands that wait in the workbench, one after another, whenever no dialog is open. */
export async function performQueued(): Promise<void> {
  if (!project.ready || dialogs.stack.length > 0 || isTakingCommands) return;
  isTakingCommands = true;
  try {
    for (;;) {
      const command = await api.desktop.takeCommand();
      if (!command) return;
      await attempt(() => carryOut(command));
    }
  } finally {
    isTakingCommands = false;
  }
}

/** Electron's menus have these shortcuts already. */
export function handleShortcut(event: KeyboardEvent): void {
  if (electronBridge || event.altKey || !(onMac ? event.metaKey : event.ctrlKey)) return;
  const name = ({ s: event.shiftKey ? 'saveAs' : 'save', o: 'open', enter: 'run' } as const)[event.key.toLowerCase()];
  if (!name) return;
  event.preventDefault();
  if (!event.repeat) perform({ name });
}
