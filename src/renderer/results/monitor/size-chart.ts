// The size structure of one species over time.
import { interpolateYlGnBu } from 'd3-scale-chromatic';
import { inUnit, sizeClasses, withUnit } from '../../../analysis/census.ts';
import { plural } from '../../../analysis/format.ts';
import type { RealSize } from '../../../params/real-size.ts';
import type { InstarCensus } from '../../../workbench/api/types.ts';
import { type ChartSpec, dayAxis } from '../../figures/charts/chart-spec.ts';
import type { Table } from '../../figures/figure-content.ts';
import type { RunResults } from '../run-results.ts';

const MOST_JUVENILE_CLASSES = 4;

/** The smallest animals lie at the bottom, and larger ones are darker. */
export function sizeChart(run: RunResults, { days, instars }: InstarCensus): ChartSpec {
  const classes = sizeClasses(instars, MOST_JUVENILE_CLASSES);
  return {
    x: dayAxis(run.lastDay, run.timeline),
    y: { label: '% of living animals', min: 0, max: 100 },
    stacked: true,
    series: classes.map(({ label, counts, shares }, index) => ({
      label,
      color: interpolateYlGnBu(0.82 - (0.64 * (classes.length - 1 - index)) / Math.max(1, classes.length - 1)),
      x: days,
      y: shares,
      notes: counts.map((count) => plural(count, 'animal')),
    })),
  };
}

/** Every instar by itself. With `real`, the numbers are per m². */
export const sizeTable = ({ days, instars }: InstarCensus, real?: RealSize): Table => [
  ['Instar', 'Day', withUnit('Living animals', Boolean(real)), '% of living animals'],
  ...sizeClasses(instars).flatMap(({ label, counts, shares }) =>
    inUnit(counts, real).map((count, index) => [label, days[index], count, shares[index]]),
  ),
];
