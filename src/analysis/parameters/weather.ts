// The weather of the days that were simulated, which may be fewer or more than a daily list has.
import { extent } from 'd3-array';
import { cellCelsius, type Study, weatherOf } from '../../params/index.ts';
import { mean } from '../statistics/summaries.ts';

export interface DailySummary {
  mean: number;
  least: number;
  greatest: number;
}

function summarise(values: number[]): DailySummary {
  const [least, greatest] = extent(values) as [number, number];
  return { mean: least === greatest ? least : mean(values)!, least, greatest };
}

/** Of days 1 to `days`. The list starts again when it runs out. */
export const listOverDays = (list: readonly number[], days: number): DailySummary =>
  summarise(Array.from({ length: days }, (_, index) => list[index % list.length]));

/** From day 1 to the study's last day, outside the warm patches, and with heat events. */
export function temperatureOverRun(study: Study): DailySummary {
  const { celsius } = weatherOf(study, study.simulation.days);
  return summarise(Array.from(celsius.subarray(1), (value) => cellCelsius(value, 0)));
}
