import { isPresent } from '../../analysis/losses/presence.ts';
import { meansPerDay } from '../../analysis/runs/daily-rates.ts';
import { type Turnover, turnoverBetween } from '../../analysis/webs/turnover.ts';
import { webMetrics, type WebMetrics } from '../../analysis/webs/web-metrics.ts';
import { flowsOf, isBasal, type LinkTotals, webAmong } from '../../analysis/webs/web.ts';
import { LINK_BLOCK_DAYS, POPULATION } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { checkNode, readOutline, type RunOutline } from './outline.ts';

/** Both days are included. */
export interface DayWindow {
  from: number;
  to: number;
}

export interface WindowWeb extends DayWindow {
  links: LinkTotals[];
  /** For each node: the means over the window's days, and whether it was there at any time in them. */
  abundance: number[];
  biomass: number[];
  present: boolean[];
  metrics: WebMetrics;
}

export interface WindowMetrics extends DayWindow {
  metrics: WebMetrics;
  /** From the window before. */
  turnover: Turnover | null;
}

/** Whole blocks come ready summed, and the days at either end are added to them. */
function readLinks(results: Results, nodeCount: number, { from, to }: DayWindow): LinkTotals[] {
  const firstBlock = Math.max(0, Math.ceil((from - 1) / LINK_BLOCK_DAYS));
  const pastBlocks = Math.max(firstBlock, Math.floor(to / LINK_BLOCK_DAYS));
  const columns = 'resource, consumer, encounters, kills, biomass';
  const rows = results.numberRows(
    `SELECT resource, consumer, total(encounters), total(kills), total(biomass) FROM (
       SELECT ${columns} FROM links WHERE day BETWEEN @from AND min(@to, @firstBlock * ${LINK_BLOCK_DAYS})
       UNION ALL SELECT ${columns} FROM link_blocks WHERE block >= @firstBlock AND block < @pastBlocks
       UNION ALL SELECT ${columns} FROM links WHERE day > @pastBlocks * ${LINK_BLOCK_DAYS} AND day <= @to
     ) GROUP BY resource, consumer`,
    { from, to, firstBlock, pastBlocks },
  );
  return rows.map(([resource, consumer, encounters, kills, biomass]) => {
    if (Math.min(encounters, kills, biomass) < 0) damaged('a link has a negative total');
    return {
      resource: checkNode(resource, nodeCount),
      consumer: checkNode(consumer, nodeCount),
      encounters,
      kills,
      biomass,
    };
  });
}

function readPresence(results: Results, { nodes }: RunOutline, { from, to }: DayWindow): boolean[] {
  const eve = Math.max(0, from - 1);
  return nodes.map(({ kind, stays }, node) =>
    isBasal(kind)
      ? results.rows(
          'SELECT 1 FROM census WHERE day BETWEEN ? AND ? AND node = ? AND biomass > 0 LIMIT 1',
          eve,
          to,
          node,
        ).length > 0
      : isPresent({ stays }, eve, to),
  );
}

function readMeasuredWeb(
  results: Results,
  outline: RunOutline,
  days: DayWindow,
): Omit<WindowWeb, 'abundance' | 'biomass'> {
  const links = readLinks(results, outline.nodes.length, days);
  // A fungus that is grazed to nothing each day and regrown each night shows only in its links, and so does an
  // animal that arrives and dies within a day.
  const linked = new Set(links.flatMap(({ resource, consumer }) => [resource, consumer]));
  const present = readPresence(results, outline, days).map((isSeen, node) => isSeen || linked.has(node));
  return { ...days, links, present, metrics: webMetrics(webAmong(present, flowsOf(links, 'biomass'))) };
}

/** A window is cut to the days that the run has; without one, the whole run. */
export function readWeb(results: Results, window?: DayWindow): WindowWeb {
  const outline = readOutline(results);
  const to = Math.min(window?.to ?? Infinity, outline.lastDay);
  const from = Math.min(window?.from ?? 1, to);
  const [abundance, biomass] = [outline.nodes.map(() => 0), outline.nodes.map(() => 0)];
  const totals = results.numberRows(
    `SELECT node, total(${POPULATION}), total(biomass) FROM census WHERE day BETWEEN ? AND ? GROUP BY node`,
    from,
    to,
  );
  for (const [node, animals, mass] of totals) {
    [abundance[checkNode(node, abundance.length)]] = meansPerDay([animals], [to], from);
    [biomass[node]] = meansPerDay([mass], [to], from);
  }
  return { ...readMeasuredWeb(results, outline, { from, to }), abundance, biomass };
}

/** A round length that gives at most 100 windows, and past 400 days reads whole blocks. */
function windowLength(lastDay: number): number {
  const short = [1, 2, 5, 10].find((length) => lastDay <= 40 * length);
  return short ?? LINK_BLOCK_DAYS * 2 ** Math.max(0, Math.ceil(Math.log2(lastDay / (100 * LINK_BLOCK_DAYS))));
}

/** Successive windows of one length. Days left over at the end are left out, since a shorter window sees fewer links. */
export function readMetricsOverTime(results: Results): WindowMetrics[] {
  const outline = readOutline(results);
  const length = windowLength(outline.lastDay);
  const webs = Array.from({ length: Math.floor(outline.lastDay / length) }, (_, index) => {
    const web = readMeasuredWeb(results, outline, { from: index * length + 1, to: (index + 1) * length });
    return { ...web, links: flowsOf(web.links, 'biomass') };
  });
  return webs.map(({ from, to, metrics }, index) => ({
    from,
    to,
    metrics,
    turnover: index > 0 ? turnoverBetween(webs[index - 1], webs[index]) : null,
  }));
}
