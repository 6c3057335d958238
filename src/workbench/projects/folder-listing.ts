// Folder listings for the app's own picker, which stands in for the system's dialog in a browser.
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { listFolder as listEntries } from '../files/listing.ts';
import { findParamsFile } from './params-file.ts';

export interface FolderEntry {
  name: string;
  path: string;
  isProject: boolean;
}

export interface FolderListing {
  path: string;
  /** Absent at the top of a disk. */
  parent?: string;
  isProject: boolean;
  folders: FolderEntry[];
  /** Home, documents and the disks. */
  places: { name: string; path: string }[];
}

export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

/** `path`, or else the closest folder above it that exists. */
export function nearestFolder(path: string): string {
  let folder = resolve(path);
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

function places(documentsFolder: string): FolderListing['places'] {
  const disks =
    process.platform === 'win32'
      ? [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => ({ name: `${letter}:`, path: `${letter}:\\` }))
      : [
          { name: 'Disks', path: process.platform === 'darwin' ? '/Volumes' : '/media' },
          { name: 'Computer', path: '/' },
        ];
  const documents = documentsFolder === homedir() ? [] : [{ name: 'Documents', path: documentsFolder }];
  return [{ name: 'Home', path: homedir() }, ...documents, ...disks].filter(({ path }) => existsSync(path));
}

export async function listFolder(asked: string, documentsFolder: string): Promise<FolderListing> {
  const path = resolve(documentsFolder, asked);
  const folders: FolderEntry[] = [];
  for (const { name, path: child, kind } of await listEntries(path)) {
    if (name.startsWith('.')) continue;
    if (kind === 'folder' || (kind === 'link' && (await isFolder(child)))) {
      folders.push({ name, path: child, isProject: findParamsFile(child) !== undefined });
    }
  }
  return {
    path,
    parent: dirname(path) === path ? undefined : dirname(path),
    isProject: findParamsFile(path) !== undefined,
    folders: folders.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true })),
    places: places(documentsFolder),
  };
}
