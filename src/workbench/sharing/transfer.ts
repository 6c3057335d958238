// What writing a zip and unpacking one have in common.
import { join } from 'node:path';
import { temporaryPath } from '../files/atomic-file.ts';
import type { Leftovers } from '../files/leftovers.ts';

export interface Transfer {
  leftovers: Leftovers;
  signal?: AbortSignal;
  /** In bytes, as they are outside the zip. */
  onProgress?: (done: number, total: number) => void;
}

/** Gives `work` a hidden path in `parent`, to fill and then rename. Nothing stays there, however the work ends. */
export async function withTemporaryPath(
  parent: string,
  { leftovers }: Transfer,
  work: (path: string) => Promise<string>,
): Promise<string> {
  const path = temporaryPath(join(parent, 'weaver'));
  leftovers.note(path);
  try {
    return await work(path);
  } finally {
    await leftovers.remove(path);
  }
}
