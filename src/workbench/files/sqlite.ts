// The one place where databases are opened: by better-sqlite3, or by Node's own SQLite where that one's binary will
// not load, as on a Linux whose glibc is older than 2.34. The two write the same files.
import { toNamespacedPath } from 'node:path';
import type { SQLInputValue } from 'node:sqlite';
import BetterSqlite from 'better-sqlite3';

export interface Statement {
  run(...values: unknown[]): void;
  /** Each row is a list of its columns. A blob is a Buffer. */
  rows(...values: unknown[]): unknown[][];
}

export interface Database {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  isInTransaction(): boolean;
  close(): void;
}

interface Settings {
  /** A read-only database must already exist. */
  readonly: boolean;
  /** How long to wait for another program's lock. */
  timeoutMs: number;
}

export const IN_MEMORY = ':memory:';

function openWithBetterSqlite(file: string, { readonly, timeoutMs }: Settings): Database {
  const database = new BetterSqlite(file, { readonly, timeout: timeoutMs });
  return {
    exec: (sql) => void database.exec(sql),
    prepare(sql) {
      const statement = database.prepare<unknown[], unknown[]>(sql);
      return {
        run: (...values) => void statement.run(...values),
        rows: (...values) => statement.raw().all(...values),
      };
    },
    isInTransaction: () => database.inTransaction,
    close: () => void database.close(),
  };
}

/** Node gives SQLite's result codes by number. The lowest byte is the kind, and the rest a detail. */
const CODE_NAMES: Record<number, string> = {
  3: 'PERM',
  5: 'BUSY',
  6: 'LOCKED',
  7: 'NOMEM',
  8: 'READONLY',
  10: 'IOERR',
  11: 'CORRUPT',
  13: 'FULL',
  14: 'CANTOPEN',
  19: 'CONSTRAINT',
  26: 'NOTADB',
  4874: 'IOERR_SHMSIZE',
};

function withNamedCodes<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, errcode = 1 } = error as { code?: string; errcode?: number };
    // The second is a stored integer too large for JavaScript.
    if (code !== 'ERR_SQLITE_ERROR' && code !== 'ERR_OUT_OF_RANGE') throw error;
    const name = CODE_NAMES[errcode] ?? CODE_NAMES[errcode & 0xff] ?? 'ERROR';
    throw Object.assign(error as Error, { code: `SQLITE_${name}` });
  }
}

const asBuffer = (value: unknown): unknown =>
  value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.byteLength) : value;

function openWithNode(file: string, { readonly, timeoutMs }: Settings): Database {
  const { DatabaseSync } = process.getBuiltinModule('node:sqlite');
  const database = withNamedCodes(() => new DatabaseSync(file, { readOnly: readonly, timeout: timeoutMs }));
  return {
    exec: (sql) => withNamedCodes(() => database.exec(sql)),
    prepare(sql) {
      const statement = withNamedCodes(() => database.prepare(sql));
      statement.setReturnArrays(true);
      statement.setAllowUnknownNamedParameters(true);
      const all = (values: unknown[]): unknown => withNamedCodes(() => statement.all(...(values as SQLInputValue[])));
      return {
        run: (...values) => void all(values),
        rows: (...values) => (all(values) as unknown[][]).map((row) => row.map(asBuffer)),
      };
    },
    isInTransaction: () => database.isTransaction,
    close: () => database.close(),
  };
}

function chooseLibrary(): typeof openWithNode {
  try {
    new BetterSqlite(IN_MEMORY).close();
    return openWithBetterSqlite;
  } catch (cause) {
    if (process.getBuiltinModule('node:sqlite')?.StatementSync.prototype.setReturnArrays !== undefined)
      return openWithNode;
    throw new Error(
      `Weaver's SQLite will not load on this computer (${(cause as Error).message}), and that of Node ${process.versions.node} is too old to replace it. Use Node 24.`,
      { cause },
    );
  }
}

/** Windows' limit of 260 characters, less room for the ending of a journal. */
const LONG_PATH = 240;

let open: typeof openWithNode | undefined;

export function openDatabase(file: string, { readonly = false, timeoutMs = 5000 }: Partial<Settings> = {}): Database {
  open ??= chooseLibrary();
  // On Windows, SQLite opens a long path only in this form.
  return open(file.length < LONG_PATH ? file : toNamespacedPath(file), { readonly, timeoutMs });
}

/** The first column of the first row, if there is one. */
export function firstValue(database: Database, sql: string): unknown {
  return database.prepare(sql).rows()[0]?.[0];
}

/** Such as `SQLITE_BUSY`. Undefined for an error that is not SQLite's. */
export function sqliteCodeOf(error: unknown): string | undefined {
  const { code } = (error ?? {}) as { code?: unknown };
  return typeof code === 'string' && code.startsWith('SQLITE_') ? code : undefined;
}
