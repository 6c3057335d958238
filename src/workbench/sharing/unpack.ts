// A new project folder from a shared zip.
import { existsSync } from 'node:fs';
import { mkdtemp, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { renamePatiently } from '../files/atomic-file.ts';
import { makeFolder, makeFolders } from '../files/folders.ts';
import { freeProjectFolder } from '../projects/create.ts';
import { readZip } from './read-zip.ts';
import type { Transfer } from './write-zip.ts';

/** It is unpacked under a passing name, so that a zip which fails leaves nothing behind. */
export async function createFromZip(parent: string, name: string, zip: string, transfer?: Transfer): Promise<string> {
  const folder = freeProjectFolder(parent, name);
  makeFolders(parent);
  const passing = await mkdtemp(join(parent, '.unpacking-'));
  try {
    const unpacked = join(passing, 'project');
    makeFolder(unpacked);
    await readZip(zip, unpacked, transfer);
    if (existsSync(folder)) await rmdir(folder);
    renamePatiently(unpacked, folder);
    return folder;
  } finally {
    await rm(passing, { recursive: true, force: true, maxRetries: 3 });
  }
}
