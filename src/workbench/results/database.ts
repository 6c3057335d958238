// Opens results.sqlite for one reading. The file may be a colleague's, so its shape and its values are checked.
import Database from 'better-sqlite3';
import { lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { RESULTS_FILE, RESULTS_FORMAT_VERSION, RESULTS_SCHEMA } from '../run-folder/results-schema.ts';

class Damage extends Error {}

export function damaged(what: string): never {
  throw new Damage(what);
}

/** Every column of every ordinary table. A view, a virtual table or a computed column could run for ever. */
const COLUMNS_SQL = `
  SELECT t.name || '.' || c.name || iif(c.pk, ' (key ' || c.pk || ')', '')
  FROM pragma_table_list t, pragma_table_xinfo(t.name) c
  WHERE t.schema = 'main' AND t.type = 'table' AND c.hidden = 0`;

let expectedColumns: string[] | undefined;

function checkShape(connection: Database.Database): void {
  if (!expectedColumns) {
    const model = new Database(':memory:').exec(RESULTS_SCHEMA);
    expectedColumns = model.prepare<[], string>(COLUMNS_SQL).pluck().all();
    model.close();
  }
  const found = new Set(connection.prepare<[], string>(COLUMNS_SQL).pluck().all());
  const missing = expectedColumns.find((column) => !found.has(column));
  if (missing) damaged(`it lacks the column ${missing}`);
}

function checkNumber(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : damaged('something else stands in the place of a number');
}

export class Results {
  readonly #connection: Database.Database;

  constructor(connection: Database.Database) {
    this.#connection = connection;
  }

  /** Rows as stored, for the caller to check. */
  rows(sql: string, ...values: unknown[]): unknown[][] {
    return this.#connection
      .prepare<unknown[], unknown[]>(sql)
      .raw()
      .all(...values);
  }

  numberRows(sql: string, ...values: unknown[]): number[][] {
    const rows = this.rows(sql, ...values);
    for (const row of rows) row.forEach(checkNumber);
    return rows as number[][];
  }

  /** The first column alone. */
  numbers(sql: string, ...values: unknown[]): number[] {
    return this.#connection
      .prepare(sql)
      .pluck()
      .all(...values)
      .map(checkNumber);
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

  let connection: Database.Database | undefined;
  try {
    connection = new Database(file, { readonly: true, fileMustExist: true, timeout: 2000 });
    connection.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON; BEGIN');
    const version = Number(connection.pragma('user_version', { simple: true }));
    refuseNewerFormat(name, version, RESULTS_FORMAT_VERSION);
    if (version === 0) return undefined;
    checkShape(connection);
    const results = new Results(connection);
    return results.rows('SELECT 1 FROM census LIMIT 1').length > 0 ? read(results) : undefined;
  } catch (error) {
    if (error instanceof Database.SqliteError && /BUSY|LOCKED|CANTOPEN|READONLY|IOERR/.test(error.code))
      throw new Error(`${name} cannot be read just now: ${error.message}. Try again.`, { cause: error });
    if (error instanceof Database.SqliteError || error instanceof Damage)
      throw new Error(`${name} is damaged: ${error.message}. Rerun makes the same results anew.`, { cause: error });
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
