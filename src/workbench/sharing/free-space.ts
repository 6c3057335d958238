// Removes the bulky files of runs that are over.
import { rm } from 'node:fs/promises';
import { lockRun } from '../run-folder/lock.ts';
import { readRunRecord } from '../run-folder/record.ts';
import { listProject, type ProjectFile } from './contents.ts';

export const BULK = ['perAnimal', 'checkpoints'] as const;
export type Bulk = (typeof BULK)[number];

function isOver(run: string): boolean {
  try {
    return ['finished', 'extinct'].includes(readRunRecord(run).status);
  } catch {
    return false;
  }
}

/** A run that has days to go needs both kinds to continue, and keeps them. */
export function removable(files: ProjectFile[], kinds: readonly Bulk[]): ProjectFile[] {
  const bulky = files.filter(({ purpose }) => kinds.some((kind) => kind === purpose));
  return [...Map.groupBy(bulky, ({ owner }) => owner)].flatMap(([run, own]) => (isOver(run) ? own : []));
}

/** Answers with the bytes freed. */
export async function freeSpace(project: string, kinds: readonly Bulk[]): Promise<number> {
  let freed = 0;
  for (const [run, files] of Map.groupBy(removable(await listProject(project), kinds), ({ owner }) => owner)) {
    const unlock = lockRun(run);
    try {
      for (const { path, bytes } of files) {
        await rm(path, { force: true, maxRetries: 3 });
        freed += bytes;
      }
    } finally {
      unlock();
    }
  }
  return freed;
}
