import type { Grouping } from '../../../analysis/experiments/grouping.ts';
import { plural } from '../../../analysis/format.ts';
import type { ExperimentOutline, MeanCurve } from '../../../workbench/api/types.ts';
import type { Series } from '../../figures/charts/chart-spec.ts';
import { lineColor } from './line-colors.ts';

export function populationSeries(
  { isPaired, design }: ExperimentOutline,
  curves: MeanCurve[],
  lines: Grouping['lines'],
): Series[] {
  const unit = design.kind === 'hypercube' ? 'treatment' : isPaired ? 'replicate' : 'run';
  return curves.map(({ days, points }, line) => ({
    label: lines[line].label,
    color: lineColor(line, lines.length),
    x: days,
    y: points.map(({ mean }) => mean),
    low: points.map(({ low }) => low),
    high: points.map(({ high }) => high),
    notes: points.map(({ count }) => `Mean of ${plural(count, unit)}`),
  }));
}
