// One writer to a run. The lock is SQLite's on an empty file, because the system drops it when its process dies, however
// it dies, and because a copy of the folder does not carry it along.
import { accessSync, constants, lstatSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { naming } from '../files/descriptors.ts';
import { type Database, firstValue, openDatabase, sqliteCodeOf } from '../files/sqlite.ts';
import { RunBusy } from './refusal.ts';

export const LOCK_FILE = 'run.lock';

/** Long enough to outlast another process's look at the lock. */
const PATIENCE_MS = 500;

const isBusy = (error: unknown): boolean => sqliteCodeOf(error) === 'SQLITE_BUSY';

/** Returns the function that releases it. */
export function lockRun(folder: string): () => void {
  const file = join(folder, LOCK_FILE);
  if (lstatSync(file, { throwIfNoEntry: false })?.size) truncateSync(file);
  const database = naming(file, () => openDatabase(file, { timeoutMs: PATIENCE_MS }));
  try {
    // On a file that it may only read, SQLite would settle for a shared lock and say nothing.
    accessSync(file, constants.W_OK);
    database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    database.close();
    throw isBusy(error) ? new RunBusy('This run is already running, in another window or program.') : error;
  }
  return () => database.close();
}

export function isRunLocked(folder: string): boolean {
  const file = join(folder, LOCK_FILE);
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  let database: Database | undefined;
  try {
    database = openDatabase(file, { readonly: true, timeoutMs: 0 });
    firstValue(database, 'PRAGMA schema_version');
    return false;
  } catch (error) {
    return isBusy(error);
  } finally {
    database?.close();
  }
}
