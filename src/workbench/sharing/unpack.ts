// A new project folder from a shared zip.
import { existsSync } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { renameWhenFree } from '../files/atomic-file.ts';
import { makeFolder, makeFolders } from '../files/folders.ts';
import { freeProjectFolder } from '../projects/create.ts';
import { readZip } from './read-zip.ts';
import { type Transfer, withTemporaryPath } from './transfer.ts';

export const isZip = (path: string): boolean => /\.zip$/i.test(path);

/** Answers with the project's folder, which is there only once it is whole. */
export async function createFromZip(parent: string, name: string, zip: string, transfer: Transfer): Promise<string> {
  const folder = freeProjectFolder(parent, name);
  makeFolders(parent);
  return withTemporaryPath(parent, transfer, async (unpacked) => {
    makeFolder(unpacked);
    await readZip(zip, unpacked, transfer);
    if (existsSync(folder)) await rmdir(folder);
    await renameWhenFree(unpacked, folder, transfer.signal);
    return folder;
  });
}
