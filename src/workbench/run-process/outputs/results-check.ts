// Whether a run can go on writing the results.sqlite that it finds.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { refuseNewerFormat } from '../../../params/format-version.ts';
import { naming } from '../../files/descriptors.ts';
import { RunRefused } from '../../run-folder/refusal.ts';
import { RESULTS_FILE, RESULTS_FORMAT_VERSION } from '../../run-folder/results-schema.ts';

/** Undefined for a file that is absent or damaged. */
function inspect<T>(path: string, look: (database: Database.Database) => T): T | undefined {
  if (!existsSync(path)) return undefined;
  return naming(path, () => {
    const database = new Database(path);
    try {
      return look(database);
    } catch (error) {
      if (/^SQLITE_(CORRUPT|NOTADB|ERROR)/.test((error as { code: string }).code)) return undefined;
      throw error;
    } finally {
      database.close();
    }
  });
}

export function refuseNewerResults(folder: string): void {
  const path = join(folder, RESULTS_FILE);
  const format = inspect(path, (database) => database.pragma('user_version', { simple: true }) as number) ?? 0;
  refuseNewerFormat(path, format, RESULTS_FORMAT_VERSION, RunRefused);
}

/** Whether the file is sound, is ours alone, and reaches this day. */
export function resultsReach(folder: string, day: number): boolean {
  const reaches = inspect(join(folder, RESULTS_FILE), (database) => {
    const ask = (query: string): unknown => database.prepare(query).pluck().get();
    if (ask(`SELECT 1 FROM sqlite_schema WHERE type IN ('trigger', 'view')`)) return false;
    // A world with no nodes has no census, and only its frames tell how far it got.
    const lastDay = ask(`SELECT max(day) FROM ${ask('SELECT count(*) FROM nodes') ? 'census' : 'frames'}`);
    return lastDay !== null && Number(lastDay) >= day && ask('PRAGMA quick_check') === 'ok';
  });
  return reaches === true;
}
