// Where a trait's values fall along its bar.
import { scaleLinear, scaleLog } from 'd3-scale';
import { numberText } from '../../../params/edits/index.ts';

export interface TraitScale {
  logarithmic: boolean;
  /** From 0 at the bar's left end to 1 at its right. */
  place(value: number): number;
  /** The round number nearest to a place. */
  valueAt(place: number): number;
  /** The next round number up (1) or down (−1). */
  step(value: number, direction: number): number;
}

/** Room beyond the outermost values, into which they can be dragged. */
const SPARE = 0.06;

/** Values that span orders of magnitude, as body sizes do, get a logarithmic bar. */
export function traitScale(values: readonly number[]): TraitScale {
  const min = Math.min(...values);
  const max = Math.max(...values) > min ? Math.max(...values) : min + (Math.abs(min) || 1);
  const logarithmic = min > 0 && max / min > 200;
  const scale = (logarithmic ? scaleLog() : scaleLinear()).domain([min, max]).range([SPARE, 1 - SPARE]);
  const grain = (value: number): number =>
    10 ** Math.floor(Math.log10(logarithmic ? value / 10 : (max - min) / 30) + 1e-9);
  const round = (value: number): number => Number(numberText(Math.round(value / grain(value)) * grain(value)));
  return {
    logarithmic,
    place: (value) => scale(value),
    valueAt: (place) => round(scale.invert(Math.min(1, Math.max(0, place)))),
    step: (value, direction) => round(value + direction * grain(direction < 0 ? value * 0.999 : value)),
  };
}
