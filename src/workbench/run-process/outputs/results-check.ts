// Whether a run can go on writing the results.sqlite that it finds.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { refuseNewerFormat } from '../../../params/format-version.ts';
import { naming } from '../../files/descriptors.ts';
import { type Database, firstValue, openDatabase, sqliteCodeOf } from '../../files/sqlite.ts';
import { RunRefused } from '../../run-folder/refusal.ts';
import { RESULTS_FILE } from '../../run-folder/results-schema.ts';
import { missingColumn, RESULTS_FORMAT_VERSION, versionOf } from '../../run-folder/results-versions.ts';

/** Undefined for a file that is absent or damaged. */
function inspect<T>(path: string, look: (database: Database) => T): T | undefined {
  if (!existsSync(path)) return undefined;
  return naming(path, () => {
    const database = openDatabase(path);
    try {
      return look(database);
    } catch (error) {
      if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test(sqliteCodeOf(error) ?? '')) return undefined;
      throw error;
    } finally {
      database.close();
    }
  });
}

export function refuseNewerResults(folder: string): void {
  const path = join(folder, RESULTS_FILE);
  const format = inspect(path, versionOf) ?? 0;
  refuseNewerFormat(path, format, RESULTS_FORMAT_VERSION, RunRefused);
}

/** Undefined unless the file is ours alone, and has a day. */
function lastDayIn(database: Database): number | undefined {
  if (firstValue(database, `SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view')`)) return undefined;
  if (versionOf(database) < 1 || missingColumn(database)) return undefined;
  // A world with no nodes has no census, and only its frames tell how far it got.
  const table = firstValue(database, 'SELECT count(*) FROM nodes') ? 'census' : 'frames';
  const day = firstValue(database, `SELECT max(day) FROM ${table}`);
  return typeof day === 'number' ? day : undefined;
}

export const lastDayOfResults = (folder: string): number | undefined => inspect(join(folder, RESULTS_FILE), lastDayIn);

/** Whether the file is sound, and reaches this day. */
export function resultsReach(folder: string, day: number): boolean {
  const reaches = (database: Database): boolean =>
    (lastDayIn(database) ?? -1) >= day && firstValue(database, 'PRAGMA quick_check') === 'ok';
  return inspect(join(folder, RESULTS_FILE), reaches) === true;
}
