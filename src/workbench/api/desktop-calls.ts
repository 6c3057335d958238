import { mkdir, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { version } from '../../../package.json';
import { MODEL_VERSION } from '../../engine/index.ts';
import { call, pathArgument } from './call.ts';
import type { Host } from '../app/host.ts';
import { preferencesSchema, readPreferences, writePreferences } from '../app/preferences.ts';
import { checkFolderName } from '../projects/folder-name.ts';
import { listFolder, nearestFolder } from '../projects/folder-listing.ts';

export function desktopGroup(host: Host) {
  const { desktop, documentsFolder } = host.shell;
  return {
    about: call([], () => ({
      version,
      modelVersion: MODEL_VERSION,
      versions: { node: process.versions.node, electron: process.versions.electron as string | undefined },
    })),

    preferences: call([], () => readPreferences(host)),

    setPreferences: call([preferencesSchema], (preferences) => writePreferences(host, preferences)),

    /** Free space on the disk that holds the open project. */
    freeBytes: call([], async () => {
      const { bavail, bsize } = await statfs(host.projectFolder());
      return bavail * bsize;
    }),

    /** Shows the project, or a place within it, in the file manager. */
    reveal: call([pathArgument.optional()], (relative) =>
      desktop.reveal(relative === undefined ? host.projectFolder() : host.path(relative)),
    ),

    /** The next command that is waiting for the page, such as to open the zip that the app was started with. */
    takeCommand: call([], () => host.takeCommand()),

    revealLog: call([], () => desktop.reveal(host.logFile)),

    logError: call([z.string().max(10_000)], (message) => host.log('In the page', message)),

    /** The system's own dialog, which only Electron has. */
    chooseFolder: call([z.string().max(200), pathArgument], (title, start) =>
      desktop.chooseFolder?.(title, nearestFolder(start)),
    ),

    /** With `orNearest`, a folder that does not exist gives way to the closest one above it. */
    listFolder: call([pathArgument, z.boolean().optional()], (path, orNearest) =>
      listFolder(orNearest ? nearestFolder(path) : path, documentsFolder),
    ),

    createFolder: call([pathArgument, z.string()], async (parent, name) => {
      const folder = join(parent, checkFolderName(name));
      await mkdir(folder);
      return folder;
    }),
  };
}
