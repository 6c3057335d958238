// Brings a results.sqlite of any version to today's tables: on disk for its writer, and through views for a reader.
import { type Database, firstValue, IN_MEMORY, openDatabase } from '../files/sqlite.ts';
import { RESULTS_MIGRATIONS } from './results-migrations.ts';

/** Kept in `PRAGMA user_version`. */
export const RESULTS_FORMAT_VERSION = RESULTS_MIGRATIONS.length;

export interface Column {
  table: string;
  name: string;
  /** Its place in the primary key, from 1; 0 if it has none. */
  key: number;
  /** Its default, as SQL. */
  fallback: string;
}

/** 0 for a file that is still empty. */
export const versionOf = (database: Database): number => Number(firstValue(database, 'PRAGMA user_version'));

/** Call it within a transaction, so that a crash leaves the file wholly at one version. */
export function migrate(database: Database, version = RESULTS_FORMAT_VERSION): void {
  for (const { sql } of RESULTS_MIGRATIONS.slice(versionOf(database), version)) database.exec(sql);
  database.exec(`PRAGMA user_version = ${version}`);
}

/** Of ordinary tables alone. A view, a virtual table or a computed column could run for ever. */
function columnsIn(database: Database): Column[] {
  const sql = `SELECT t.name, c.name, c.pk, coalesce(c.dflt_value, 'NULL')
    FROM pragma_table_list t, pragma_table_xinfo(t.name) c
    WHERE t.schema = 'main' AND t.type = 'table' AND t.name <> 'sqlite_schema' AND c.hidden = 0`;
  const rows = database.prepare(sql).rows();
  return rows.map(([table, name, key, fallback]) => ({ table, name, key, fallback }) as Column);
}

const columnsByVersion: Column[][] = [];

export function columnsOfVersion(version = RESULTS_FORMAT_VERSION): Column[] {
  if (!columnsByVersion[version]) {
    const model = openDatabase(IN_MEMORY);
    migrate(model, version);
    columnsByVersion[version] = columnsIn(model);
    model.close();
  }
  return columnsByVersion[version];
}

const describe = ({ table, name, key }: Column): string => `${table}.${name}${key ? ` (key ${key})` : ''}`;

/** The first column that a file of its version should have, and lacks. */
export function missingColumn(database: Database): string | undefined {
  const found = new Set(columnsIn(database).map(describe));
  return columnsOfVersion(Math.max(1, versionOf(database)))
    .map(describe)
    .find((column) => !found.has(column));
}

/** Undefined where the table has every one of today's columns. */
function selectAsToday(table: string, today: Column[], version: number): string | undefined {
  const stored = new Set(columnsOfVersion(version).flatMap((column) => (column.table === table ? column.name : [])));
  if (today.every(({ name }) => stored.has(name))) return undefined;
  if (stored.size > 0)
    return `SELECT ${today.map(({ name, fallback }) => (stored.has(name) ? name : fallback))} FROM main.${table}`;
  const derived = RESULTS_MIGRATIONS.slice(version).find(({ derivedRows }) => derivedRows?.[table])?.derivedRows;
  return derived?.[table] ?? `SELECT ${today.map(() => 'NULL')} WHERE 0`;
}

/** Gives this connection the tables that `migrate` would make. The views are temporary, so the file is not changed. */
export function viewAsToday(database: Database): void {
  const version = versionOf(database);
  if (version === RESULTS_FORMAT_VERSION) return;
  for (const [table, columns] of Map.groupBy(columnsOfVersion(), (column) => column.table)) {
    const select = selectAsToday(table, columns, version);
    if (select) database.exec(`CREATE TEMP VIEW ${table} (${columns.map(({ name }) => name)}) AS ${select}`);
  }
}

/** Selects the first day on which a run recorded a table, or one column of it. */
export function firstDayQuery(table: string, column?: string): string {
  const isWanted = (one: Column): boolean => one.table === table && one.name === (column ?? one.name);
  const migration = RESULTS_MIGRATIONS.find((_, index) => columnsOfVersion(index + 1).some(isWanted));
  if (!migration) throw new Error(`No version of the results has ${table}.${column ?? '*'}.`);
  return migration.firstDay;
}
