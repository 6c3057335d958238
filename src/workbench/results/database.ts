// Opens results.sqlite for one reading. The file may be a colleague's, so its shape and its values are checked.
import { lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { type Database, openDatabase, sqliteCodeOf } from '../files/sqlite.ts';
import { RESULTS_FILE } from '../run-folder/results-schema.ts';
import {
  firstDayQuery,
  missingColumn,
  RESULTS_FORMAT_VERSION,
  versionOf,
  viewAsToday,
} from '../run-folder/results-versions.ts';

class Damage extends Error {}

export function damaged(what: string): never {
  throw new Damage(what);
}

function checkNumber(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : damaged('something else stands in the place of a number');
}

/** It has today's tables and columns, whichever release wrote the file. */
export class Results {
  readonly #connection: Database;

  constructor(connection: Database) {
    this.#connection = connection;
  }

  /** Whether a table has any row. */
  has(table: string): boolean {
    return this.rows(`SELECT 1 FROM ${table} LIMIT 1`).length > 0;
  }

  /**
   * The day after which the run recorded a table, or one column of it. It is 0 for the whole run, and later for a run
   * that an older release began. It is null where an older release, which did not record this, ran every day.
   */
  recordedSince(table: string, column?: string): number | null {
    const [[firstDay]] = this.optionalNumberRows(firstDayQuery(table, column));
    return firstDay === null ? null : Math.max(0, firstDay - 1);
  }

  /** Rows as stored, for the caller to check. */
  rows(sql: string, ...values: unknown[]): unknown[][] {
    return this.#connection.prepare(sql).rows(...values);
  }

  numberRows(sql: string, ...values: unknown[]): number[][] {
    const rows = this.rows(sql, ...values);
    for (const row of rows) row.forEach(checkNumber);
    return rows as number[][];
  }

  /** The first column alone. */
  numbers(sql: string, ...values: unknown[]): number[] {
    return this.rows(sql, ...values).map(([first]) => checkNumber(first));
  }

  /** As `numberRows`, where NULL is allowed. */
  optionalNumberRows(sql: string, ...values: unknown[]): (number | null)[][] {
    return this.rows(sql, ...values).map((row) => row.map((value) => (value === null ? null : checkNumber(value))));
  }
}

/** Reads one consistent state of a run's results. Undefined while the run has yet to write day 0. */
export function readResultsIfAny<Result>(folder: string, read: (results: Results) => Result): Result | undefined {
  const file = join(folder, RESULTS_FILE);
  const name = `${RESULTS_FILE} of the run "${basename(folder)}"`;
  // SQLite writes to the files beside a database even when it only reads.
  for (const ending of ['', '-wal', '-shm', '-journal']) {
    if (lstatSync(file + ending, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error(`${RESULTS_FILE}${ending} of the run "${basename(folder)}" is a link or a folder, not a file.`);
  }
  if (!lstatSync(file, { throwIfNoEntry: false })) return undefined;

  let connection: Database | undefined;
  try {
    connection = openDatabase(file, { readonly: true, timeoutMs: 2000 });
    connection.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; BEGIN');
    const version = versionOf(connection);
    refuseNewerFormat(name, version, RESULTS_FORMAT_VERSION);
    if (version === 0) return undefined;
    const missing = missingColumn(connection);
    if (missing) damaged(`it lacks the column ${missing}`);
    viewAsToday(connection);
    const results = new Results(connection);
    return results.has('census') ? read(results) : undefined;
  } catch (error) {
    const [code, { message }] = [sqliteCodeOf(error), error as Error];
    if (code && /BUSY|LOCKED|CANTOPEN|READONLY|IOERR/.test(code))
      throw new Error(`${name} cannot be read just now: ${message}. Try again.`, { cause: error });
    if (code || error instanceof Damage)
      throw new Error(`${name} is damaged: ${message}. Rerun makes the same results again.`, { cause: error });
    throw error;
  } finally {
    connection?.close();
  }
}

export function readResults<Result extends object | number | null>(
  folder: string,
  read: (results: Results) => Result,
): Result {
  const result = readResultsIfAny(folder, read);
  if (result === undefined) throw new Error(`The run "${basename(folder)}" has no results yet.`);
  return result;
}
