import type { MeanCurve } from '../../../workbench/api/types.ts';
import type { Series } from '../../figures/charts/chart-spec.ts';
import { plural } from '../../../analysis/format.ts';
import type { Grouping } from '../../../analysis/experiments/grouping.ts';

export function populationSeries(
  { days, points }: MeanCurve,
  { label, color }: Grouping['lines'][number],
  isPaired: boolean,
): Series {
  return {
    label,
    color,
    x: days,
    y: points.map(({ mean }) => mean),
    // A population cannot be negative, though the interval of its mean can reach there.
    low: points.map(({ low }) => low && Math.max(0, low)),
    high: points.map(({ high }) => high),
    notes: points.map(({ count }) => `Mean of ${plural(count, isPaired ? 'replicate' : 'run')}`),
  };
}
