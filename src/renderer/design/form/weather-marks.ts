// How a preview says and shows where this world's weather lies.
import type { Guide } from '../../figures/charts/chart-spec.ts';
import { formatNumber } from '../../../analysis/format.ts';
import { type Spread, varies } from './run-weather.ts';

export const atTemperature = (celsius: Spread): string =>
  `at ${formatNumber(celsius.mean)} °C${varies(celsius) ? ', the run’s mean' : ''}`;

export const worldGuide = (spread: Spread): Guide => ({
  axis: 'x',
  value: spread.min,
  ...(varies(spread) && { to: spread.max }),
  label: 'this world',
});
