import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, openSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Waiting blocks the thread, which in the app is that of its window. A run can afford more. */
const BRIEF_PATIENCE_MS = 2000;
export const RUN_PATIENCE_MS = 60_000;
const LONGEST_WAIT_MS = 1000;

/**
 * Replaces a file so that a crash or a power cut leaves the old contents or the new, never a mixture.
 * A symbolic link at `file` is replaced, not followed.
 */
export function writeAtomically(file: string, data: string | Uint8Array, patienceMs?: number): void {
  const temporary = join(dirname(file), `.${basename(file)}.${randomBytes(4).toString('hex')}.tmp`);
  const descriptor = openSync(temporary, 'wx');
  try {
    try {
      writeFileSync(descriptor, data);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renamePatiently(temporary, file, patienceMs);
  } catch (error) {
    discard(temporary);
    throw error;
  }
  syncFolder(dirname(file));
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

export function renamePatiently(from: string, to: string, patienceMs = BRIEF_PATIENCE_MS): void {
  for (let waited = 0; ;) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!isHeld(error) || waited >= patienceMs) throw error;
      const wait = Math.min(waited + 20, LONGEST_WAIT_MS, patienceMs - waited);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
      waited += wait;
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
