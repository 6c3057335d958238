// Tells the files that Weaver wrote from the user's own, which it never deletes or sends.
import { rm, rmdir } from 'node:fs/promises';
import { relative } from 'node:path';
import { isHeld, isTemporary } from './atomic-file.ts';
import { type Entry, listFolder } from './listing.ts';

/**
 * `counts` hold the user's own observations, which may be unpublished. `replaced` files were kept when a newer one took
 * their place. `temporary` files serve only a running program.
 */
export type Purpose = 'parameters' | 'counts' | 'results' | 'perAnimal' | 'checkpoints' | 'replaced' | 'temporary';

/** The names that Weaver writes in one kind of folder. Both functions answer undefined for any other name. */
export interface Layout {
  purposeOf?(name: string): Purpose | undefined;
  layoutOf?(name: string, path: string): Layout | undefined;
  /** The file by which the app finds a folder of this kind, such as run.json. */
  marker?: string;
}

export interface OwnFile {
  path: string;
  purpose: Purpose;
  /** The nearest folder that has a marker: its run, or else its experiment. */
  owner: string;
}

export interface Contents {
  /** A marker comes after all the files that it owns. */
  files: OwnFile[];
  /** Inner folders come first. */
  folders: string[];
  /** The paths of the user's files, folders and links. */
  foreign: string[];
}

/** A file manager makes these in any folder that it shows. */
const FOLDER_SETTINGS = ['.DS_Store', 'Thumbs.db', 'desktop.ini'];

export async function listContents(top: string, topLayout: Layout): Promise<Contents> {
  const contents: Contents = { files: [], folders: [], foreign: [] };

  async function visit(folder: string, layout: Layout, outerOwner: string): Promise<void> {
    const owner = layout.marker ? folder : outerOwner;
    const rank = ({ name, kind }: Entry): number => (kind === 'folder' ? 0 : name === layout.marker ? 2 : 1);
    for (const { name, path, kind } of (await listFolder(folder)).sort((a, b) => rank(a) - rank(b))) {
      const inner = kind === 'folder' && layout.layoutOf?.(name, path);
      const isDisposable = isTemporary(name) || FOLDER_SETTINGS.includes(name);
      const purpose = kind === 'file' && (isDisposable ? 'temporary' : layout.purposeOf?.(name));
      if (inner) await visit(path, inner, owner);
      else if (purpose) contents.files.push({ path, purpose, owner });
      else contents.foreign.push(path);
    }
    contents.folders.push(folder);
  }

  await visit(top, topLayout, top);
  return contents;
}

/**
 * Deletes Weaver's files, and the folders that are then empty. Returns the names of the user's files, which remain.
 * The marker goes last, so that the app still lists what could not be wholly deleted.
 */
export async function deleteOwnFiles(folder: string, layout: Layout): Promise<string[]> {
  const { files, folders, foreign } = await listContents(folder, layout);
  // Node retries only a recursive removal.
  for (const { path } of files) await rm(path, { recursive: true, force: true, maxRetries: 3 });
  for (const path of folders) {
    // An empty folder that another program has open does no harm.
    await rmdir(path).catch((error) => {
      if (error.code !== 'ENOTEMPTY' && !isHeld(error)) throw error;
    });
  }
  return foreign.map((path) => relative(folder, path));
}
