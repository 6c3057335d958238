// Whether a run can go on writing the results.sqlite that it finds.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { naming } from '../files.ts';
import { RunRefused } from '../refusal.ts';
import { RESULTS_FILE, RESULTS_FORMAT_VERSION } from '../results-schema.ts';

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
  if (format <= RESULTS_FORMAT_VERSION) return;
  throw new RunRefused(
    `${path} has results format ${format}, from a newer Weaver Desktop. This one reads format ${RESULTS_FORMAT_VERSION}: update it to resume the run.`,
  );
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
