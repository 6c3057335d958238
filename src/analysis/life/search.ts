// Finding the parameter at which a figure, which moves in steps of a day or an egg, has a given value.
import type { Interval } from '../../params/study.ts';

/** Fitted values are written with six digits, so they are tried with six. */
export const sixDigits = (value: number): number => Number(value.toPrecision(6));

/** Distances between values, in natural logs. */
const [SHORTEST_STRIDE, LONGEST_FIRST_STRIDE, RESOLUTION] = [0.005, 1, 1e-5];

export interface Search {
  wanted: number;
  /** What the figure is at a value of the parameter. */
  figure: (value: number) => number;
  /** What the figure does as the parameter rises. */
  trend: 'rises' | 'falls';
  /** Both ends are above 0. */
  range: Interval;
  start: number;
}

/**
 * A value at which the figure rounds to what is wanted, or else the value that came nearest. The search moves away
 * from `start` in growing strides until it has passed what is wanted, and then bisects the last stride.
 */
export function searchFor({ wanted, figure, trend, range, start }: Search): number {
  const inRange = (value: number): number => Math.min(range.max, Math.max(range.min, value));
  let best = { value: sixDigits(inRange(start)), miss: Infinity };
  const tryAt = (value: number): number => {
    const found = figure(sixDigits(value));
    if (Math.abs(found - wanted) < best.miss) best = { value: sixDigits(value), miss: Math.abs(found - wanted) };
    return found;
  };
  const isFound = (): boolean => best.miss < 0.5;

  let near = best.value;
  const atStart = tryAt(near);
  const hasPassed = (value: number): boolean => tryAt(value) < wanted !== atStart < wanted;
  const direction = atStart < wanted === (trend === 'rises') ? 1 : -1;
  // Most figures are nearly proportional to their parameter or to its inverse.
  let stride = Math.min(LONGEST_FIRST_STRIDE, Math.max(SHORTEST_STRIDE, Math.abs(Math.log(atStart / wanted))));
  let far: number | undefined;
  while (!isFound() && far === undefined) {
    const next = inRange(near * Math.exp(direction * stride));
    if (next === near) return best.value;
    if (hasPassed(next)) far = next;
    else [near, stride] = [next, 2 * stride];
  }
  while (!isFound() && far !== undefined && Math.abs(Math.log(far / near)) > RESOLUTION) {
    const middle = Math.sqrt(near * far);
    if (hasPassed(middle)) far = middle;
    else near = middle;
  }
  return best.value;
}
