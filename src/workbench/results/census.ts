import { IS_ANIMAL, MISHAP_COLUMNS, POPULATION } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { daysToRead, ON_DAYS, readLastDay } from './outline.ts';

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
  /** For each node, its value on each of the days. A fungus or a food has its biomass, whatever the measure. */
  series: Float64Array[];
}

export function readCensus(results: Results, measure: CensusMeasure, mostDays?: number): Census {
  const days = daysToRead(readLastDay(results), mostDays);
  const [[nodeCount, animalCount]] = results.numberRows(`SELECT count(*), total(${IS_ANIMAL}) FROM nodes`);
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
    for (const cause of causes) deaths[cause] = days.map(() => 0);
    const rows = results.numberRows(
      `SELECT (day + ${stride - 1}) / ${stride} AS place, ${causes.map((cause) => `total(${cause})`)} FROM ${table}
       WHERE day BETWEEN 0 AND ${days.at(-1)} ${node === null ? '' : `AND node = ${node}`} GROUP BY ${stride > 1 ? 'place' : 'day'}`,
    );
    for (const [place, ...totals] of rows) {
      const length = days[place] - (days[place - 1] ?? -1);
      causes.forEach((cause, index) => (deaths[cause][place] = totals[index] / length));
    }
  };
  read('census', STATE_CAUSES);
  read('mishaps', MISHAP_COLUMNS);
  deaths.background = deaths.background.map((all, place) =>
    Math.max(
      0,
      MISHAP_COLUMNS.reduce((rest, cause) => rest - deaths[cause][place], all),
    ),
  );
  return deaths;
}
