import type { Results } from './database.ts';

/** What a removal or an introduction has done so far. */
export interface EventTally {
  /** Its place in run_params. */
  event: number;
  days: number;
  /** Eggs and animals removed or brought. */
  animals: number;
}

export function readEventTallies(results: Results): EventTally[] {
  const sql = `SELECT event, count(*), total(amount) FROM events WHERE type IN ('remove', 'introduce') GROUP BY event`;
  return results.numberRows(sql).map(([event, days, animals]) => ({ event, days, animals }));
}
