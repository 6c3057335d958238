// Counts grouped into points, and how far a simulated count lies from a point.
import { log } from '../../engine/math/arithmetic.ts';
import type { Count, Stage } from '../../tables/counts/count.ts';
import { sampleSd, sum } from '../statistics/summaries.ts';

/** All counts of one treatment, day, species and stage. */
export interface Point {
  treatment: string;
  day: number;
  species: string;
  stage: Stage;
  /** The mean cm² that its counts sampled. Without it, they are counts of the whole world. */
  area?: number;
  /** Each scaled to that area. Missing counts are left out. */
  counts: number[];
  /** Their mean. */
  observed: number;
  /** The uncertainty of the logarithm of that mean. */
  scale: number;
}

/** The cm² of the whole world's surface in a treatment, where the study gives its cells a size. */
export type SurfaceOf = (treatment: string) => number | undefined;

export const AREA_NEEDS_CELL_SIZE =
  'The counts have a sampled area, but the study does not say how large a cell is. Give the soil a cell size (cellMillimetres).';

export const logCount = (count: number): number => log(count + 1);

export function scaleOf(counts: readonly number[]): number {
  const rows = counts.length;
  const level = sum(counts) / rows + 1;
  const countingError = 1 / Math.sqrt(rows * level);
  const sd = sampleSd(counts);
  return sd === null ? Math.max(0.3, countingError) : Math.max(0.1, sd / (Math.sqrt(rows) * level), countingError);
}

function pointOf(rows: Count[], surfaceOf?: SurfaceOf): Point {
  const { treatment, day, species, stage } = rows[0];
  const areas = rows.some(({ area }) => area !== undefined)
    ? rows.map(({ area = surfaceOf?.(treatment) }) => {
        if (area === undefined) throw new Error(AREA_NEEDS_CELL_SIZE);
        return area;
      })
    : undefined;
  // The mean of equal areas could differ from them by a rounding error.
  const area = areas && (areas.every((one) => one === areas[0]) ? areas[0] : sum(areas) / areas.length);
  const counts = rows.map(({ count }, row) => count! * (areas ? area! / areas[row] : 1));
  const observed = sum(counts) / counts.length;
  return { treatment, day, species, stage, ...(areas && { area }), counts, observed, scale: scaleOf(counts) };
}

/**
 * The points come by treatment, in the order of the table, and then by day. `surfaceOf` is needed only where some rows
 * of one point have an area and others have none.
 */
export function pointsOf(counts: readonly Count[], surfaceOf?: SurfaceOf): Point[] {
  const known = counts.filter(({ count }) => count !== null);
  return [...Map.groupBy(known, ({ treatment }) => treatment).values()].flatMap((rows) =>
    [...Map.groupBy(rows, ({ day, stage, species }) => `${day} ${stage} ${species}`).values()]
      .map((ofPoint) => pointOf(ofPoint, surfaceOf))
      .sort((a, b) => a.day - b.day),
  );
}

/** It is positive where the simulation has more than was counted. */
export const gapOf = ({ observed, scale }: Pick<Point, 'observed' | 'scale'>, simulated: number): number =>
  (logCount(simulated) - logCount(observed)) / scale;

/** `springtail (eggs)`, or the species alone for its living animals. */
export const nameOfCounted = ({ species, stage }: Pick<Point, 'species' | 'stage'>): string =>
  stage === 'animals' ? species : `${species} (${stage})`;
