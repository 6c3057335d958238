// The one way to learn what the entries of a folder are.
import { lstatSync, readdirSync, type Dirent, type Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';

export interface Entry {
  name: string;
  path: string;
  /** Links are never followed. A pipe or a device is `other`. */
  kind: 'file' | 'folder' | 'link' | 'other';
}

function kindOf(found: Dirent | Stats): Entry['kind'] {
  if (found.isSymbolicLink()) return 'link';
  if (found.isDirectory()) return 'folder';
  return found.isFile() ? 'file' : 'other';
}

/** In a OneDrive or Dropbox folder on Windows a listing calls every entry a link. Only lstat tells which really are. */
function entriesOf(folder: string, listed: Dirent[]): Entry[] {
  return listed.flatMap((entry) => {
    const path = join(folder, entry.name);
    const found = entry.isSymbolicLink() ? lstatSync(path, { throwIfNoEntry: false }) : entry;
    return found ? { name: entry.name, path, kind: kindOf(found) } : [];
  });
}

export function listFolderSync(folder: string): Entry[] {
  return entriesOf(folder, readdirSync(folder, { withFileTypes: true }));
}

export async function listFolder(folder: string): Promise<Entry[]> {
  return entriesOf(folder, await readdir(folder, { withFileTypes: true }));
}
