import { api, electronBridge } from '../state/api.svelte.ts';
import { dialogs } from './dialogs.svelte.ts';
import FolderPicker from './FolderPicker.svelte';

/** Asks for a folder, in the system's dialog where there is one. With `project`, it is to hold a run_params. */
export function chooseFolder(title: string, start: string, { project = false } = {}): Promise<string | undefined> {
  if (electronBridge) return api.desktop.chooseFolder(title, start);
  return dialogs.show(FolderPicker, { title, start, project });
}
