// One writer to a run. The lock is SQLite's on an empty file, because the system drops it when its process dies, however
// it dies, and because a copy of the folder does not carry it along.
import { accessSync, constants, lstatSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { naming } from '../files/descriptors.ts';
import { RunBusy } from './refusal.ts';

export const LOCK_FILE = 'run.lock';

/** Long enough to outlast another process's look at the lock. */
const PATIENCE_MS = 500;

const isBusy = (error: unknown): boolean => (error as { code?: string }).code === 'SQLITE_BUSY';

/** Returns the function that releases it. */
export function lockRun(folder: string): () => void {
  const file = join(folder, LOCK_FILE);
  if (lstatSync(file, { throwIfNoEntry: false })?.size) truncateSync(file);
  const database = naming(file, () => new Database(file, { timeout: PATIENCE_MS }));
  try {
    // On a file that it may only read, SQLite would settle for a shared lock and say nothing.
    accessSync(file, constants.W_OK);
    database.pragma('journal_mode = MEMORY');
    database.exec('BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    throw isBusy(error) ? new RunBusy('This run is already going on, in another window or program.') : error;
  }
  return () => void database.close();
}

export function isRunLocked(folder: string): boolean {
  const file = join(folder, LOCK_FILE);
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  let database: Database.Database | undefined;
  try {
    database = new Database(file, { readonly: true, timeout: 0 });
    database.pragma('schema_version');
    return false;
  } catch (error) {
    return isBusy(error);
  } finally {
    database?.close();
  }
}
