// Making folders. Node's recursive mkdir brings back a folder that was moved away, and says of a read-only disk that
// something is not there.
import { mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

/** Makes the folder unless it is there. The one above it must exist. */
export function makeFolder(path: string): void {
  try {
    mkdirSync(path);
  } catch (error) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw error;
  }
}

/** Makes the folders above it too. */
export function makeFolders(path: string): void {
  const above = dirname(path);
  if (above !== path && !statSync(above, { throwIfNoEntry: false })) makeFolders(above);
  makeFolder(path);
}
