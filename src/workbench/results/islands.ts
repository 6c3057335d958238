import { IS_ANIMAL } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { checkNode, daysToRead, ON_DAYS, readLastDay } from './outline.ts';

export interface IslandCensus {
  /** Empty where the moist soil is all of one piece. */
  islands: { cells: number; x: number; y: number; z: number }[];
  /** From the first day that has the counts. */
  days: number[];
  /** By island: the eggs and living animals on each of the days. */
  series: Float64Array[];
  /** From one island to another, over those days. */
  crossings: number;
}

/** Of one species, or of all with null. Null for a run that did not record its islands. */
export function readIslandCensus(results: Results, node: number | null): IslandCensus | null {
  if (results.recordedSince('island_census') === null) return null;
  if (!results.has('island_census')) return { islands: [], days: [], series: [], crossings: 0 };
  const islands = results
    .numberRows('SELECT cells, x, y, z FROM islands ORDER BY id LIMIT 255')
    .map(([cells, x, y, z]) => ({ cells, x, y, z }));
  const [species] = results.numbers(`SELECT count(*) FROM nodes WHERE ${IS_ANIMAL}`);
  const rows = results.rows(
    `SELECT day, counts FROM island_census WHERE ${ON_DAYS} ORDER BY day`,
    JSON.stringify(daysToRead(readLastDay(results))),
  );
  const [first, end] = node === null ? [0, species] : [checkNode(node, species), node + 1];
  const series = islands.map(() => new Float64Array(rows.length));
  rows.forEach(([day, counts], row) => {
    if (!Buffer.isBuffer(counts) || counts.length !== 4 * species * islands.length)
      damaged(`the islands' counts of day ${day} are unreadable`);
    series.forEach((totals, island) => {
      for (let one = first; one < end; one++) totals[row] += counts.readUInt32LE(4 * (island * species + one));
    });
  });
  const [crossings] = results.numbers('SELECT total(animals) FROM crossings WHERE node >= ? AND node < ?', first, end);
  return { islands, days: rows.map(([day]) => day as number), series, crossings };
}

/** By node, over the whole run. Undefined unless it has islands, and was counted from its first day. */
export function readCrossings(results: Results, nodeCount: number): number[] | undefined {
  if (!results.has('island_census') || results.numbers('SELECT min(day) FROM island_census')[0] > 0) return undefined;
  const totals = new Array<number>(nodeCount).fill(0);
  for (const [node, animals] of results.numberRows('SELECT node, total(animals) FROM crossings GROUP BY node'))
    totals[checkNode(node, nodeCount)] = animals;
  return totals;
}
