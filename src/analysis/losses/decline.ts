// Whether a species has been lost or is collapsing, and since when.
import { median } from 'd3-array';

/** One that is down to this share of its high has collapsed. */
export const COLLAPSED = 0.02;
/** A high is the first met, going back in time, with under this share of it before. */
const DIP = 0.5;
/** The decline begins on the last day that is this near the high. */
const NEAR = 0.9;

/**
 * Given the populations from the start of its last stay, returns the place where its last decline began.
 * A flicker on the way down, under half of the stay's median, is no high.
 */
export function startOfDecline(populations: ArrayLike<number>): number {
  const usual = median(Array.from(populations))!;
  let high = 0;
  for (let at = populations.length - 1; at >= 0; at--) {
    if (high >= usual / 2 && populations[at] < DIP * high) break;
    high = Math.max(high, populations[at]);
  }
  return Array.from(populations).findLastIndex((population) => population >= NEAR * high);
}
