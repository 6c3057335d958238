import type { CensusMeasure } from '../../analysis/census.ts';
import { deathsByChance, meansPerDay } from '../../analysis/runs/daily-rates.ts';
import { IS_ANIMAL, MISHAP_COLUMNS, POPULATION } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { daysToRead, ON_DAYS, readLastDay } from './outline.ts';

/** In SQL, on a row of `census`. */
export const MEASURES: Record<CensusMeasure, string> = {
  population: POPULATION,
  living: 'active + reproducing',
  adults: 'adults',
  juveniles: 'juveniles',
  eggs: 'eggs',
  active: 'active',
  reproducing: 'reproducing',
  births: 'births',
  biomass: 'biomass',
};
/** Releases up to 0.2.0 did not record these. */
const LATER_MEASURES: CensusMeasure[] = ['adults', 'juveniles'];

export interface Census {
  days: number[];
  /**
   * For each node, its value on each of the days, or NaN where the run did not record it. A fungus or a food has its
   * biomass, whatever the measure.
   */
  series: Float64Array[];
}

/** The series of a census, for those of `wanted` that the run has reached. */
export function readCensusOn(results: Results, measure: CensusMeasure, wanted: readonly number[]): Census['series'] {
  const lastDay = readLastDay(results);
  const days = wanted.filter((day) => day <= lastDay);
  const [[nodeCount, animalCount]] = results.numberRows(`SELECT count(*), total(${IS_ANIMAL}) FROM nodes`);
  const rows = results.optionalNumberRows(
    `SELECT iif(node < ?, ${MEASURES[measure]}, biomass) FROM census WHERE ${ON_DAYS} ORDER BY day, node`,
    animalCount,
    JSON.stringify(days),
  );
  const hasGaps = !LATER_MEASURES.includes(measure) && rows.some(([value]) => value === null);
  if (hasGaps || rows.length !== days.length * nodeCount) damaged('its census has gaps');
  return Array.from({ length: nodeCount }, (_, node) =>
    new Float64Array(days.length).map((_, day) => rows[day * nodeCount + node][0] ?? NaN),
  );
}

export function readCensus(results: Results, measure: CensusMeasure, mostDays?: number): Census {
  const days = daysToRead(readLastDay(results), mostDays);
  return { days, series: readCensusOn(results, measure, days) };
}

const STATE_CAUSES = ['predated', 'starved', 'senesced', 'background'] as const;
export type DeathCause = (typeof STATE_CAUSES | typeof MISHAP_COLUMNS)[number];
/** Here `background` is by chance alone, so the causes add up to all deaths. */
export type Deaths = Record<'days' | DeathCause, number[]>;

/** Of one species, or of all with null. In a very long run, each day given holds the mean since the one before. */
export function readDeaths(results: Results, node: number | null): Deaths {
  const days = daysToRead(readLastDay(results));
  const stride = days[1] ?? 1;
  const deaths = { days } as Deaths;
  const read = (table: string, causes: readonly DeathCause[]): void => {
    const rows = results.numberRows(
      `SELECT (day + ${stride - 1}) / ${stride} AS place, ${causes.map((cause) => `total(${cause})`)} FROM ${table}
       WHERE day BETWEEN 0 AND ${days.at(-1)} ${node === null ? '' : `AND node = ${node}`} GROUP BY ${stride > 1 ? 'place' : 'day'}`,
    );
    causes.forEach((cause, column) => {
      const totals: number[] = [];
      for (const row of rows) totals[row[0]] = row[column + 1];
      deaths[cause] = meansPerDay(totals, days, 0);
    });
  };
  read('census', STATE_CAUSES);
  read('mishaps', MISHAP_COLUMNS);
  deaths.background = deaths.background.map((all, place) =>
    deathsByChance(
      all,
      MISHAP_COLUMNS.map((cause) => deaths[cause][place]),
    ),
  );
  return deaths;
}
