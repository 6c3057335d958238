import { damaged, type Results } from './database.ts';
import { daysToRead, ON_DAYS, POPULATION, readLastDay } from './outline.ts';

const MEASURES = {
  population: POPULATION,
  living: 'active + reproducing',
  eggs: 'eggs',
  active: 'active',
  reproducing: 'reproducing',
  births: 'births',
  biomass: 'biomass',
};
export type CensusMeasure = keyof typeof MEASURES;
export const CENSUS_MEASURES = Object.keys(MEASURES) as CensusMeasure[];

export interface Census {
  days: number[];
  /** For each node, its value on each of the days. A fungus has its biomass, whatever the measure. */
  series: Float64Array[];
}

export function readCensus(results: Results, measure: CensusMeasure, mostDays?: number): Census {
  const days = daysToRead(readLastDay(results), mostDays);
  const [[nodeCount, animalCount]] = results.numberRows(`SELECT count(*), total(kind <> 'fungus') FROM nodes`);
  const values = results.numbers(
    `SELECT iif(node < ?, ${MEASURES[measure]}, biomass) FROM census WHERE ${ON_DAYS} ORDER BY day, node`,
    animalCount,
    JSON.stringify(days),
  );
  if (values.length !== days.length * nodeCount) damaged('its census has gaps');
  const series = Array.from({ length: nodeCount }, (_, node) =>
    new Float64Array(days.length).map((_, day) => values[day * nodeCount + node]),
  );
  return { days, series };
}

const CAUSES = ['predated', 'starved', 'senesced', 'background'] as const;
export type DeathCause = (typeof CAUSES)[number];
export type Deaths = Record<'days' | DeathCause, number[]>;

/** Of one species, or of all with null. */
export function readDeaths(results: Results, node: number | null): Deaths {
  const rows = results.numberRows(
    `SELECT day, ${CAUSES.map((cause) => `total(${cause})`).join(', ')} FROM census
     WHERE ${ON_DAYS} ${node === null ? '' : 'AND node = ?'} GROUP BY day ORDER BY day`,
    JSON.stringify(daysToRead(readLastDay(results))),
    ...(node === null ? [] : [node]),
  );
  return Object.fromEntries(['days', ...CAUSES].map((key, column) => [key, rows.map((row) => row[column])])) as Deaths;
}
