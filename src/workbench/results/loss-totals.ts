// Losses in the form in which 0.2.0 gave them, for the programs that were written for it.
import type { Loss, PeriodCounts } from '../../analysis/losses/causes.ts';
import type { Results } from './database.ts';
import { readLosses } from './losses.ts';

/** The deaths and births are of the days after `from`, up to and including `to`. */
export interface LossTotals
  extends Pick<Loss, 'node' | 'from' | 'to' | 'left' | 'eaters'>, Pick<PeriodCounts, 'deaths' | 'births'> {
  /** Its eggs and animals on the day `from`. */
  high: number;
  /** Null where it never laid. */
  lastBirthDay: number | null;
  /** What it may eat: the most mg that there had been, and the mean in its decline. */
  foods: { nodes: number[]; highest: number; mean: number };
}

export const readLossTotals = (results: Results): LossTotals[] =>
  readLosses(results).map(({ node, from, to, before, left, eaters, foods, during: { deaths, births, food } }) => {
    const [lastBirthDay = null] = results.numbers(
      'SELECT day FROM census WHERE day <= ? AND node = ? AND births > 0 ORDER BY day DESC LIMIT 1',
      to,
      node,
    );
    const [highest] = results.numbers(
      `SELECT ifnull(max(mass), 0) FROM
       (SELECT total(biomass) AS mass FROM census WHERE day <= ? AND node IN (${foods}) GROUP BY day)`,
      from,
    );
    return {
      ...{ node, from, to, high: before, left, deaths, eaters, births, lastBirthDay },
      foods: { nodes: foods, highest, mean: food },
    };
  });
