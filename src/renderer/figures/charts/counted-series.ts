// A user's own counts, as points on a plot over time.
import { meanCount, scaled } from '../../../analysis/counts/mean-count.ts';
import type { Point } from '../../../analysis/fitting/points.ts';
import { plural } from '../../../analysis/format.ts';
import type { Series } from './chart-spec.ts';

interface Look extends Pick<Series, 'label' | 'color'> {
  /** Turns a count in the point's own area into the unit of the plot. */
  factorOf: (point: Point) => number;
}

/** Each mean with its 95% interval. The points are of one treatment, species and stage. */
export function countedSeries(points: readonly Point[], { factorOf, ...look }: Look): Series {
  const means = points.map((point) => scaled(meanCount(point.counts), factorOf(point)));
  return {
    ...look,
    kind: 'points',
    x: points.map(({ day }) => day),
    y: means.map(({ mean }) => mean),
    low: means.map(({ low }) => low),
    high: means.map(({ high }) => high),
    notes: means.map(({ count }) => (count === 1 ? 'Your one count' : `Mean of your ${plural(count, 'count')}`)),
  };
}
