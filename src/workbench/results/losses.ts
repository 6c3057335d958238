// What was counted of each species that is lost or collapsing, in its decline and before it.
import { type Loss, type PeriodCounts, usualPeriod } from '../../analysis/losses/causes.ts';
import { COLLAPSED, type Decline, findDecline } from '../../analysis/losses/decline.ts';
import { deathsByChance, meansPerDay } from '../../analysis/runs/daily-rates.ts';
import { MISHAP_COLUMNS, POPULATION } from '../run-folder/results-schema.ts';
import { readCensus } from './census.ts';
import type { Results } from './database.ts';
import { checkNode, readOutline, type RunOutline } from './outline.ts';

function readPeriod(
  results: Results,
  node: number,
  foods: number[],
  { from, to }: Pick<Decline, 'from' | 'to'>,
): PeriodCounts {
  const totals = (table: string, columns: readonly string[], first: number, last: number): number[] =>
    results.numberRows(
      `SELECT ${columns.map((one) => `total(${one})`)} FROM ${table} WHERE day BETWEEN ${first} AND ${last} AND node = ${node}`,
    )[0];
  const [animalDays, eggDays] = totals('census', ['active + reproducing', 'eggs'], from, to - 1);
  const counted = ['predated', 'starved', 'senesced', 'background', 'births'];
  const [predated, starved, senesced, inState5, births] = totals('census', counted, from + 1, to);
  const [heat, drying, crowding, removal, unhatched] = totals('mishaps', MISHAP_COLUMNS, from + 1, to);
  const background = deathsByChance(inState5, [heat, drying, crowding, removal, unhatched]);
  const foodTotals = results.numbers(
    `SELECT total(biomass) FROM census WHERE day > ${from} AND day <= ${to} AND node IN (${foods})`,
  );
  const [food] = meansPerDay(foodTotals, [to], from + 1);
  const deaths = { predated, starved, senesced, heat, drying, crowding, removal, unhatched, background };
  return { from, to, animalDays, eggDays, deaths, births, food };
}

function readLoss(results: Results, { nodes, diet }: RunOutline, node: number, decline: Decline): Loss {
  const eaters = results.numberRows(
    `SELECT consumer, total(kills) AS n FROM links WHERE day > ? AND day <= ? AND resource = ? GROUP BY consumer HAVING n > 0 ORDER BY n DESC`,
    decline.from,
    decline.to,
    node,
  );
  const foods = diet
    .filter(({ consumer, resource }) => consumer === node && resource !== node)
    .map(({ resource }) => resource);
  const usual = usualPeriod(decline, nodes[node].stays.at(-1)!.from);
  return {
    ...decline,
    node,
    foods,
    during: readPeriod(results, node, foods, decline),
    usual: usual && readPeriod(results, node, foods, usual),
    eaters: eaters.map(([consumer, kills]) => ({ node: checkNode(consumer, nodes.length), kills })),
  };
}

/** Each takes some passes over the run. */
const MOST_LOSSES = 40;

/** Much quicker than reading every day. */
function mayHaveLosses(results: Results, { nodes, lastDay }: RunOutline): boolean {
  if (nodes.some(({ stays }) => stays.length > 0 && stays.at(-1)!.until !== null)) return true;
  const left = results.numbers(`SELECT ${POPULATION} FROM census WHERE day = ? ORDER BY node`, lastDay);
  const least = Math.min(...left.filter((count) => count > 0));
  if (least === Infinity) return false;
  return results.rows(`SELECT 1 FROM census WHERE ${COLLAPSED} * (${POPULATION}) >= ? LIMIT 1`, least).length > 0;
}

/** In the order of their ends. */
export function readLosses(results: Results): Loss[] {
  const outline = readOutline(results);
  if (!mayHaveLosses(results, outline)) return [];
  const { days, series } = readCensus(results, 'population');
  const declines = outline.nodes.flatMap(({ stays }, node) => {
    const stay = stays.at(-1);
    if (!stay) return [];
    // Of a very long run only some days are read, so the day of the loss is added to them.
    const places = [...days.keys()].filter(
      (place) => days[place] >= stay.from && days[place] < (stay.until ?? Infinity),
    );
    const end = stay.until === null ? [] : [stay.until];
    const decline = findDecline(
      [...places.map((place) => days[place]), ...end],
      [...places.map((place) => series[node][place]), ...end.map(() => 0)],
    );
    return decline ? { node, decline } : [];
  });
  return declines
    .sort((a, b) => a.decline.to - b.decline.to)
    .slice(0, MOST_LOSSES)
    .map(({ node, decline }) => readLoss(results, outline, node, decline));
}
