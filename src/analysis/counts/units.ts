// A user's counts in the stage and the unit of a plot of numbers.
import type { Stage } from '../../tables/counts/count.ts';
import type { CensusMeasure } from '../census.ts';
import type { Point } from '../fitting/points.ts';

const CM2_IN_M2 = 10_000;

export const MEASURE_OF_STAGE: Record<Stage, CensusMeasure> = {
  animals: 'living',
  adults: 'adults',
  juveniles: 'juveniles',
  eggs: 'eggs',
};

/**
 * What a point's counts are multiplied by, to be of the whole world or per m². `surface` is the world's, in cm².
 * Undefined where that is needed and not known.
 */
export function unitFactor(
  { area }: Pick<Point, 'area'>,
  perSquareMetre: boolean,
  surface?: number,
): number | undefined {
  if (!perSquareMetre && area === undefined) return 1;
  const [from, to] = [area ?? surface, perSquareMetre ? CM2_IN_M2 : surface];
  return from && to && to / from;
}
