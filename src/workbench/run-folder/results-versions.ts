// What each version of results.sqlite holds, and how a file is brought up to the newest.
import { type Database, firstValue, IN_MEMORY, openDatabase } from '../files/sqlite.ts';
import { RESULTS_MIGRATIONS } from './results-schema.ts';

export interface Column {
  table: string;
  name: string;
  /** Its place in the primary key, from 1; 0 if it has none. */
  key: number;
}

/** 0 for a file that is still empty. */
export const versionOf = (database: Database): number => Number(firstValue(database, 'PRAGMA user_version'));

/** Call it within a transaction, so that a crash leaves the file wholly at one version. */
export function migrate(database: Database, version = RESULTS_MIGRATIONS.length): void {
  for (const sql of RESULTS_MIGRATIONS.slice(versionOf(database), version)) database.exec(sql);
  database.exec(`PRAGMA user_version = ${version}`);
}

/** Of ordinary tables alone. A view, a virtual table or a computed column could run for ever. */
function columnsIn(database: Database): Column[] {
  const sql = `SELECT t.name, c.name, c.pk FROM pragma_table_list t, pragma_table_xinfo(t.name) c
    WHERE t.schema = 'main' AND t.type = 'table' AND c.hidden = 0`;
  const rows = database.prepare(sql).rows();
  return rows.map(([table, name, key]) => ({ table, name, key }) as Column);
}

const columnsByVersion: Column[][] = [];

export function columnsOfVersion(version = RESULTS_MIGRATIONS.length): Column[] {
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
