// Finding the parameter at which a figure, which moves in steps of a day or an egg, has a given value.
import type { Interval } from '../../params/study.ts';

const HALVINGS = 22;
/** How far from the edge of a step an answer stays, in natural logs, where the step is wide enough. */
const CLEARANCE = 0.1;

/** Fitted values are written with six digits, so they are tried with six. */
export const sixDigits = (value: number): number => Number(value.toPrecision(6));

/**
 * The positive value, near `start`, at which `figure` comes nearest to `wanted`. The figure should rise with the
 * value; negate one that falls. Where it does not, the answer is still the best of those tried.
 */
export function searchFor(wanted: number, figure: (value: number) => number, range: Interval, start: number): number {
  let best = { value: sixDigits(start), found: figure(sixDigits(start)) };
  const missOf = (found: number): number => Math.abs(found - wanted);
  const tryAt = (log: number): number => {
    const value = sixDigits(Math.exp(log));
    const found = figure(value);
    if (missOf(found) < missOf(best.found)) best = { value, found };
    return found;
  };
  const edgeOf = (level: number): number => {
    let [low, high] = [Math.log(range.min), Math.log(range.max)];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = (low + high) / 2;
      if (tryAt(middle) < level) low = middle;
      else high = middle;
    }
    return high;
  };

  edgeOf(wanted);
  if (!Number.isFinite(best.found)) return best.value;
  const step = Math.round(best.found);
  const [from, to] = [edgeOf(step - 0.5), edgeOf(step + 0.5)];
  const clearance = Math.min(CLEARANCE, (to - from) / 2);
  const clear = sixDigits(Math.exp(Math.min(to - clearance, Math.max(from + clearance, Math.log(start)))));
  return Math.round(figure(clear)) === Math.round(best.found) ? clear : best.value;
}
