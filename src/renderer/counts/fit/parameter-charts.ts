// What the counts say about the parameters: each one before and after the fit, and the pairs that trade off.
import { weightsAlongRange } from '../../../analysis/fitting/histogram.ts';
import type { ParameterEstimate } from '../../../analysis/fitting/estimates.ts';
import { formatNumber } from '../../../analysis/format.ts';
import type { FitResult } from '../../../workbench/api/types.ts';
import type { Axis, ChartSpec } from '../../figures/charts/chart-spec.ts';

export interface TitledChart {
  title: string;
  spec: ChartSpec;
}

export const RANGES_TITLE = 'Parameters before and after the fit';
export const RANGES_CAPTION =
  'Dashed: the range that was given. Filled: the kept sets, by weight. Shaded: their 90% interval';
export const PAIRS_TITLE = 'Pairs that trade off';
export const PAIRS_CAPTION = 'Each point is a kept set';

const rangeAxis = ({ min, max, scale }: ParameterEstimate, label: string): Axis => ({
  label,
  min,
  max,
  log: scale === 'log',
});

export function rangeCharts({ parameters, kept }: FitResult): TitledChart[] {
  return parameters.map((parameter, axis) => {
    const { label, unit, min, max, low, high } = parameter;
    const bins = weightsAlongRange(parameter, kept, axis);
    const even = 100 / bins.length;
    const spec: ChartSpec = {
      x: rangeAxis(parameter, unit || 'Value'),
      y: { label: 'Weight, %', min: 0 },
      series: [
        {
          label: 'After',
          color: 'var(--accent)',
          filled: true,
          x: bins.flatMap(({ from, to }) => [from, to]),
          y: bins.flatMap(({ weight }) => [100 * weight, 100 * weight]),
        },
        { label: 'Before', color: 'var(--muted)', dashed: true, x: [min, max], y: [even, even] },
      ],
      guides: [{ axis: 'x', value: low, to: high }],
    };
    return { title: label, spec };
  });
}

export function pairCharts({ parameters, kept, checks, correlations }: FitResult): TitledChart[] {
  return checks
    .filter(({ kind }) => kind === 'trade-off')
    .map(({ parameters: pair }) => {
      const [x, y] = pair.map((axis) => rangeAxis(parameters[axis], parameters[axis].label));
      const [xs, ys] = pair.map((axis) => kept.map(({ values }) => values[axis]));
      return {
        title: `Correlation ${formatNumber(correlations[pair[0]][pair[1]], 2)}`,
        spec: { x, y, series: [{ label: 'Kept sets', color: 'var(--accent)', kind: 'points', x: xs, y: ys }] },
      };
    });
}
