import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** Waiting blocks the thread, which in the app is that of its window. A run can afford more. */
const BRIEF_PATIENCE_MS = 2000;
export const RUN_PATIENCE_MS = 60_000;
const SCAN_PATIENCE_MS = 120_000;
const LONGEST_WAIT_MS = 1000;

/** A hidden, unused name beside `path`, under which a file or folder is written before it is renamed. */
export const temporaryPath = (path: string): string =>
  join(dirname(path), `.${basename(path)}.${randomBytes(4).toString('hex')}.tmp`);

export const isTemporary = (name: string): boolean => /^\..+\.[0-9a-f]{8}\.tmp$/.test(name);

export interface WriteOptions {
  patienceMs?: number;
  /**
   * A sync is slow, above all on Windows. With `contents`, a power cut may bring the old contents back. With `nothing`,
   * it may leave the file empty or cut short, so use that only for a file that Weaver can make again.
   */
  sync?: 'all' | 'contents' | 'nothing';
}

/**
 * Replaces a file so that a crash or a power cut leaves the old contents or the new, never a mixture.
 * A symbolic link at `file` is replaced, not followed.
 */
export function writeAtomically(
  file: string,
  data: string | Uint8Array,
  { patienceMs, sync = 'all' }: WriteOptions = {},
): void {
  const temporary = temporaryPath(file);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(descriptor, data);
      if (sync !== 'nothing') fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(temporary, file, patienceMs);
  } catch (error) {
    discard(temporary);
    throw error;
  }
  if (sync === 'all') syncFolder(dirname(file));
}

/** Removes the half-written copies of `file` that a kill or a power cut left beside it. */
export function removeLeftovers(file: string): void {
  const prefix = `.${basename(file)}.`;
  for (const name of readdirSync(dirname(file))) {
    const isLeftover = name.startsWith(prefix) && /^[0-9a-f]{8}\.tmp$/.test(name.slice(prefix.length));
    if (isLeftover) discard(join(dirname(file), name));
  }
}

/** On Windows a virus scanner or a sync client may hold any file for a while. */
export function isHeld(error: unknown): boolean {
  const { code = '' } = (error ?? {}) as NodeJS.ErrnoException;
  return process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(code);
}

/** Removes a file that does no harm if it has to stay. */
export function discard(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch (error) {
    if (!isHeld(error)) throw error;
  }
}

/** The pauses between attempts, which grow, and add up to `patienceMs`. */
function* pauses(patienceMs: number): Generator<number, undefined> {
  for (let waited = 0; waited < patienceMs;) {
    const pause = Math.min(waited + 20, LONGEST_WAIT_MS, patienceMs - waited);
    yield pause;
    waited += pause;
  }
}

export function renamePatiently(from: string, to: string, patienceMs = BRIEF_PATIENCE_MS): void {
  for (const remaining = pauses(patienceMs); ;) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const pause = isHeld(error) && remaining.next().value;
      if (!pause) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

/** For a large file or folder that was just written, which a virus scanner reads whole. It blocks no thread. */
export async function renameWhenFree(from: string, to: string, signal?: AbortSignal): Promise<void> {
  for (const remaining = pauses(SCAN_PATIENCE_MS); ;) {
    signal?.throwIfAborted();
    try {
      return await rename(from, to);
    } catch (error) {
      const pause = isHeld(error) && remaining.next().value;
      if (!pause) throw error;
      await new Promise((resume) => setTimeout(resume, pause));
    }
  }
}

/** Makes a rename in the folder durable, where the system can. */
export function syncFolder(folder: string): void {
  try {
    const descriptor = openSync(folder, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some network drives cannot sync a folder; the file itself is already safe.
  }
}
