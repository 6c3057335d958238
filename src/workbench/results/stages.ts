// Each species by stage and by instar. Runs of 0.2.0 and earlier did not record these.
import { IS_ANIMAL } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';
import { checkNode, daysToRead, ON_DAYS, readLastDay } from './outline.ts';

/** Each list has one value for each of the days. */
export interface SpeciesStages {
  /** With the founders that have yet to wake. */
  eggs: number[];
  /** The living animals before their last instar, and those in it. */
  juveniles: number[];
  adults: number[];
  /** The adults' mean mass of body and reserve together, in mg. It is null on a day without adults. */
  adultMass: (number | null)[];
}

export interface StageCensus {
  /** They begin after day 0 where an older release began the run. */
  days: number[];
  /** By animal species. */
  species: SpeciesStages[];
}

const countSpecies = (results: Results): number => results.numbers(`SELECT count(*) FROM nodes WHERE ${IS_ANIMAL}`)[0];

/**
 * Null where an older release ran every day. `wanted` is a list of days, or the most days to spread over the run.
 * A day that the run has not recorded is left out.
 */
export function readStages(results: Results, wanted?: number | readonly number[]): StageCensus | null {
  if (results.recordedSince('census', 'adults') === null) return null;
  const count = countSpecies(results);
  const rows = results.optionalNumberRows(
    `SELECT day, eggs, juveniles, adults, adult_mass FROM census
     WHERE ${ON_DAYS} AND node < ? AND adults IS NOT NULL ORDER BY day, node`,
    JSON.stringify(typeof wanted === 'object' ? wanted : daysToRead(readLastDay(results), wanted)),
    count,
  );
  const days = [...new Set(rows.map(([day]) => day!))];
  if (rows.length !== days.length * count) damaged('its census has gaps');
  const species = Array.from({ length: count }, (_, node): SpeciesStages => {
    const own = days.map((_, index) => rows[index * count + node]);
    const counts = (column: number): number[] => own.map((row) => row[column] ?? damaged('its census has gaps'));
    return { eggs: counts(1), juveniles: counts(2), adults: counts(3), adultMass: own.map((row) => row[4]) };
  });
  return { days, species };
}

export interface InstarCensus {
  /** They begin after day 0 where an older release began the run. */
  days: number[];
  /** For each instar from the first to the adult: the living animals on each of the days. */
  instars: number[][];
}

/** The size structure of one species. Null where an older release ran every day. */
export function readInstars(results: Results, node: number, mostDays?: number): InstarCensus | null {
  if (results.recordedSince('instar_census') === null) return null;
  const bySpecies = results.numbers(`SELECT instars FROM nodes WHERE ${IS_ANIMAL} ORDER BY id`);
  if (!bySpecies.every((count) => Number.isInteger(count) && count > 0 && count < 256))
    damaged('its list of species is unreadable');
  checkNode(node, bySpecies.length);
  const countBefore = (species: number): number => bySpecies.slice(0, species).reduce((sum, count) => sum + count, 0);
  const [first, all] = [countBefore(node), countBefore(bySpecies.length)];
  const rows = results.rows(
    `SELECT day, counts FROM instar_census WHERE ${ON_DAYS} ORDER BY day`,
    JSON.stringify(daysToRead(readLastDay(results), mostDays)),
  );
  const counts = rows.map(([day, bytes]) =>
    Buffer.isBuffer(bytes) && bytes.length === 4 * all ? bytes : damaged(`the instars of day ${day} are unreadable`),
  );
  return {
    days: rows.map(([day]) => day as number),
    instars: Array.from({ length: bySpecies[node] }, (_, molts) =>
      counts.map((bytes) => bytes.readUInt32LE(4 * (first + molts))),
    ),
  };
}
