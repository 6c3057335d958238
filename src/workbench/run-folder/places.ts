// Where a project's runs are, and where a new one goes.
import { existsSync, type Stats } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { pathInside, unusedPath } from '../files/inside.ts';
import { listFolder } from '../files/listing.ts';
import { RECORD_FILE } from './record.ts';

/** A run_params may have been opened in a folder as large as the user's home. */
const MAX_FOLDERS_SEARCHED = 10_000;

const lstatIfAny = (path: string): Promise<Stats | undefined> => lstat(path).catch(() => undefined);

export const runIdOf = (project: string, folder: string): string =>
  relative(project, folder).split(sep).join('/') || '.';

export const belongsToExperiment = (id: string): boolean => /^experiments(\/|$)/i.test(id);

/** The folder for a new run: `outputDirectory`, numbered if it is taken. It is really inside the project. */
export function placeRun(project: string, outputDirectory: string): string {
  const folder = unusedPath(pathInside(project, outputDirectory));
  for (let above = dirname(folder); relative(project, above) !== ''; above = dirname(above)) {
    if (!existsSync(join(above, RECORD_FILE))) continue;
    const earlier = runIdOf(project, above);
    throw new Error(`The output folder "${outputDirectory}" is inside the earlier run "${earlier}". Choose another.`);
  }
  return folder;
}

/** Every folder that holds a run.json, but for those of experiments. Symbolic links are not followed. */
export async function findRunFolders(project: string): Promise<string[]> {
  const found: string[] = [];
  const queue = [project];
  for (let next = 0; next < Math.min(queue.length, MAX_FOLDERS_SEARCHED); next++) {
    const folder = queue[next];
    if (belongsToExperiment(runIdOf(project, folder))) continue;
    if (existsSync(join(folder, RECORD_FILE))) {
      found.push(folder);
      continue;
    }
    for (const { name, path, kind } of await listFolder(folder).catch(() => []))
      if (kind === 'folder' && name !== '.git') queue.push(path);
  }
  return found;
}

/** Files may come and go meanwhile, since the run may be writing. */
export async function folderBytes(folder: string): Promise<number> {
  const names = await readdir(folder).catch(() => []);
  const sizes = names.map(async (name) => {
    const found = await lstatIfAny(join(folder, name));
    return found?.isDirectory() ? folderBytes(join(folder, name)) : (found?.size ?? 0);
  });
  return (await Promise.all(sizes)).reduce((total, size) => total + size, 0);
}
