// The writer's connection to results.sqlite. Rows are committed some days at a time, so a reader sees whole days only.
import { rmSync } from 'node:fs';
import { naming, syncFile } from '../../files/descriptors.ts';
import { type Database, openDatabase } from '../../files/sqlite.ts';
import type { Table } from './results-rows.ts';
import { RowInserts } from './row-inserts.ts';

export class ResultsFile {
  readonly #path: string;
  #database: Database | undefined;
  #inserts!: RowInserts;
  /** Until a checkpoint depends on the file, a run starts it again after a power cut. So SQLite need not sync it. */
  #isProtected: boolean;
  /** What a statement threw in `workOnBacklog`. Every later change throws it again, so no later day is committed. */
  #failure: { error: unknown } | undefined;

  constructor(path: string, isNew: boolean) {
    this.#path = path;
    this.#isProtected = !isNew;
    if (isNew) for (const ending of ['-wal', '-shm', '-journal', '']) rmSync(path + ending, { force: true });
    this.#open();
  }

  /** The row is inserted by the next `commit` at the latest. */
  add(table: Table, row: unknown[]): void {
    this.#inserts.add(table, row);
  }

  /** The action is run after the rows so far, and by the next `commit` at the latest. */
  addAction(action: (database: Database) => void): void {
    this.#inserts.addAction(() => action(this.#database!));
  }

  /** Acts in the open transaction, or in a new one. Rows and actions may be added only from within it. */
  change(action: (database: Database) => void): void {
    if (this.#failure) throw this.#failure.error;
    naming(this.#path, () => {
      if (!this.#database!.isInTransaction()) this.#database!.exec('BEGIN IMMEDIATE');
      action(this.#database!);
    });
  }

  /** Runs one waiting statement, and returns whether there was one. It never throws, since it is called in mid-day. */
  workOnBacklog(): boolean {
    try {
      return !this.#failure && naming(this.#path, () => this.#inserts.runNext());
    } catch (error) {
      this.#failure = { error };
      return false;
    }
  }

  commit(): void {
    if (!this.#failure && !this.#database?.isInTransaction()) return;
    this.change((database) => {
      this.#inserts.flush();
      database.exec('COMMIT');
    });
  }

  /** Makes every row so far durable. */
  sync(): void {
    this.commit();
    // Syncing the log is enough, and unlike a full SQLite checkpoint it waits for no reader.
    if (this.#isProtected) return syncFile(`${this.#path}-wal`);
    this.#disconnect();
    this.#syncClosedFile();
    this.#isProtected = true;
    this.#open();
  }

  /** Makes every row durable with the fewest syncs, and closes the file. */
  finish(): void {
    this.commit();
    this.close();
    this.#syncClosedFile();
  }

  /** Drops whatever was not committed. */
  close(): void {
    try {
      if (this.#database?.isInTransaction()) this.#database.exec('ROLLBACK');
      // Out of WAL mode the results are one file, which opens on a read-only disk too.
      this.#database?.exec(
        `PRAGMA busy_timeout = 1000; PRAGMA journal_mode = ${this.#isProtected ? 'DELETE' : 'MEMORY'}`,
      );
    } catch {
      // A reader has it open, or the disk is full. It is as sound in WAL mode.
    } finally {
      this.#disconnect();
    }
  }

  #open(): void {
    const database = (this.#database = naming(this.#path, () => openDatabase(this.#path)));
    this.#inserts = new RowInserts(database);
    const settings = this.#isProtected
      ? 'PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL'
      : 'PRAGMA synchronous = OFF; PRAGMA journal_mode = MEMORY; PRAGMA journal_mode = WAL';
    try {
      naming(this.#path, () => database.exec(settings));
    } catch (error) {
      this.#disconnect();
      throw error;
    }
  }

  #disconnect(): void {
    this.#database?.close();
    this.#database = undefined;
  }

  /** The connection must be closed, because closing any descriptor of the file would release SQLite's locks on it. */
  #syncClosedFile(): void {
    for (const ending of ['-wal', '']) syncFile(this.#path + ending);
  }
}
