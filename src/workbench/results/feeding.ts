// The links of one species through time.
import { deathsByChance, meansPerDay } from '../../analysis/runs/daily-rates.ts';
import type { Link, LinkMeasure } from '../../analysis/webs/web.ts';
import { LINK_BLOCK_DAYS, MISHAP_COLUMNS } from '../run-folder/results-schema.ts';
import type { DeathCause } from './census.ts';
import type { Results } from './database.ts';
import { checkNode, readOutline } from './outline.ts';

export type LinkCourse = Link & Record<LinkMeasure, number[]>;

/** Every list has a mean a day for each stretch. */
export interface Feeding {
  /** The days in a stretch; the last may have fewer. */
  length: number;
  /** The last of each. */
  days: number[];
  /** Those in which it eats or is eaten. */
  links: LinkCourse[];
  otherDeaths: Record<Exclude<DeathCause, 'predated'>, number[]>;
}

const MOST_STRETCHES = 800;

function stretchLength(lastDay: number): number {
  const short = [1, 5].find((length) => lastDay <= MOST_STRETCHES * length);
  return short ?? LINK_BLOCK_DAYS * Math.ceil(lastDay / (MOST_STRETCHES * LINK_BLOCK_DAYS));
}

export function readFeeding(results: Results, node: number): Feeding {
  const { nodes, lastDay } = readOutline(results);
  checkNode(node, nodes.length);
  const length = stretchLength(lastDay);
  const days = Array.from({ length: Math.ceil(lastDay / length) }, (_, index) =>
    Math.min(lastDay, (index + 1) * length),
  );
  const stretch = `(day - 1) / ${length}`;
  /** Rows start with their stretch. */
  const meansOf = (rows: number[][], column: number): number[] => {
    const totals: number[] = [];
    for (const row of rows) totals[row[0]] = row[column];
    return meansPerDay(totals, days, 1);
  };

  const blocks = length >= LINK_BLOCK_DAYS ? Math.floor(lastDay / LINK_BLOCK_DAYS) : 0;
  const columns = 'resource, consumer, encounters, kills, biomass';
  const linkRows = results.numberRows(
    `SELECT ${stretch}, resource, consumer, total(encounters), total(kills), total(biomass) FROM (
       SELECT (block + 1) * ${LINK_BLOCK_DAYS} AS day, ${columns} FROM link_blocks WHERE block < ${blocks}
       UNION ALL SELECT day, ${columns} FROM links WHERE day > ${blocks * LINK_BLOCK_DAYS}
     ) WHERE ${node} IN (resource, consumer) GROUP BY 2, 3, 1`,
  );
  const links = [...Map.groupBy(linkRows, ([, resource, consumer]) => `${resource} ${consumer}`).values()].map(
    (rows) => ({
      resource: checkNode(rows[0][1], nodes.length),
      consumer: checkNode(rows[0][2], nodes.length),
      encounters: meansOf(rows, 3),
      kills: meansOf(rows, 4),
      biomass: meansOf(rows, 5),
    }),
  );

  const mishaps = MISHAP_COLUMNS.map((column) => `total(${column})`);
  const deaths = results.numberRows(
    `SELECT ${stretch}, total(starved), total(senesced), total(background), ${mishaps}
     FROM census LEFT JOIN mishaps USING (day, node) WHERE day > 0 AND node = ${node} GROUP BY 1`,
  );
  for (const row of deaths) row[3] = deathsByChance(row[3], row.slice(4));
  const otherDeaths = Object.fromEntries(
    ['starved', 'senesced', 'background', ...MISHAP_COLUMNS].map((cause, index) => [cause, meansOf(deaths, index + 1)]),
  ) as Feeding['otherDeaths'];
  return { length, days, links, otherDeaths };
}
