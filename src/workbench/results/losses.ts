// What was counted of each species that is lost or collapsing, from the start of its decline.
import { COLLAPSED, startOfDecline } from '../../analysis/losses/decline.ts';
import type { Loss } from '../../analysis/losses/post-mortem.ts';
import { MISHAP_COLUMNS, POPULATION } from '../run-folder/results-schema.ts';
import { readCensus } from './census.ts';
import type { Results } from './database.ts';
import { checkNode, readOutline, type RunOutline } from './outline.ts';

function describeLoss(
  results: Results,
  { nodes, diet }: RunOutline,
  node: number,
  from: number,
  to: number,
): Pick<Loss, 'deaths' | 'eaters' | 'births' | 'lastBirthDay' | 'foods'> {
  const within = `node = ${node} AND day > ${from} AND day <= ${to}`;
  const totals = (table: string, columns: readonly string[]): number[] =>
    results.numberRows(`SELECT ${columns.map((one) => `total(${one})`)} FROM ${table} WHERE ${within}`)[0];
  const [predated, starved, senesced, inState5, births] = totals('census', [
    'predated',
    'starved',
    'senesced',
    'background',
    'births',
  ]);
  const [heat, drying, crowding, removal, unhatched] = totals('mishaps', MISHAP_COLUMNS);
  const eaters = results.numberRows(
    `SELECT consumer, total(kills) AS n FROM links WHERE day > ? AND day <= ? AND resource = ? GROUP BY consumer HAVING n > 0 ORDER BY n DESC`,
    from,
    to,
    node,
  );
  const [lastBirthDay = null] = results.numbers(
    'SELECT day FROM census WHERE day <= ? AND node = ? AND births > 0 ORDER BY day DESC LIMIT 1',
    to,
    node,
  );
  const foods = diet
    .filter(({ consumer, resource }) => consumer === node && resource !== node)
    .map(({ resource }) => resource);
  const [[before], [during]] = [
    [0, from],
    [from + 1, to],
  ].map((days) =>
    results.numberRows(
      `SELECT ifnull(max(mass), 0), ifnull(avg(mass), 0) FROM
       (SELECT total(biomass) AS mass FROM census WHERE day BETWEEN ? AND ? AND node IN (${foods}) GROUP BY day)`,
      ...days,
    ),
  );
  return {
    deaths: {
      predated,
      starved,
      senesced,
      heat,
      drying,
      crowding,
      removal,
      unhatched,
      background: inState5 - heat - drying - crowding - removal - unhatched,
    },
    eaters: eaters.map(([consumer, kills]) => ({ node: checkNode(consumer, nodes.length), kills })),
    births,
    lastBirthDay,
    foods: { nodes: foods, highest: before[0], mean: during[1] },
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
    const to = stay.until ?? outline.lastDay;
    const [first, last] = [days.findIndex((day) => day >= stay.from), days.findIndex((day) => day >= to)];
    const start = first + startOfDecline(series[node].subarray(first, last + 1));
    const [high, left] = [series[node][start], stay.until === null ? series[node][last] : 0];
    return high > 0 && left <= COLLAPSED * high ? { node, from: days[start], to, high, left } : [];
  });
  return declines
    .sort((a, b) => a.to - b.to)
    .slice(0, MOST_LOSSES)
    .map((decline) => ({ ...decline, ...describeLoss(results, outline, decline.node, decline.from, decline.to) }));
}
