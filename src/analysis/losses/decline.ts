// Whether a species has been lost or is collapsing, and on which days it fell.
import { median } from 'd3-array';

/** One that is down to this share of its high has collapsed. */
export const COLLAPSED = 0.02;
/** Going back in time, the search for a high stops where the population is under this share of it. */
const DIP = 0.5;
/** The high ends on the last day that is this near to it. */
const NEAR = 0.9;
/** It is added to each population before taking the log, so that the last few animals do not outweigh the rest. */
const FEW = 5;
/** The main fall has at least this share of the whole fall, on a log scale. */
const MAIN_SHARE = 0.5;
/** Days before or after it are left out only if it is this many times as steep as they are. */
const STEEPER = 2;

/** The place of the last high. A small rise on the way down, to under half of the median, is not a high. */
export function lastHigh(populations: readonly number[]): number {
  const usual = median(populations)!;
  let high = 0;
  for (let at = populations.length - 1; at >= 0; at--) {
    if (high >= usual / 2 && populations[at] < DIP * high) break;
    high = Math.max(high, populations[at]);
  }
  return populations.findLastIndex((population) => population >= NEAR * high);
}

type Span = [start: number, end: number];

/** The part of a span in which the values fall furthest below the straight line between the span's ends. */
function steepestPart(values: number[], [start, end]: Span): Span {
  const slope = (values[end] - values[start]) / (end - start);
  const aboveLine = (at: number): number => values[at] - slope * (at - start);
  let [top, steepest, greatest]: [number, Span, number] = [start, [start, end], 1e-9];
  for (let at = start + 1; at <= end; at++) {
    if (aboveLine(top) - aboveLine(at) > greatest) [steepest, greatest] = [[top, at], aboveLine(top) - aboveLine(at)];
    if (aboveLine(at) > aboveLine(top)) top = at;
  }
  return steepest;
}

/** Leaves out a slow decline before the main fall, and the survivors' days after it. */
function mainFall(populations: readonly number[], high: number): Span {
  const logs = populations.map((population) => Math.log(population + FEW));
  const dropOver = ([start, end]: Span): number => logs[start] - logs[end];
  const rateOver = (span: Span): number => dropOver(span) / (span[1] - span[0]);
  let fall: Span = [high, populations.length - 1];
  const whole = dropOver(fall);
  for (;;) {
    const part = steepestPart(logs, fall);
    if (dropOver(part) < MAIN_SHARE * whole) return fall;
    if (part[0] > fall[0] && rateOver(part) < STEEPER * rateOver([fall[0], part[0]])) part[0] = fall[0];
    if (part[1] < fall[1] && rateOver(part) < STEEPER * rateOver([part[1], fall[1]])) part[1] = fall[1];
    if (part[0] === fall[0] && part[1] === fall[1]) return fall;
    fall = part;
  }
}

/** Populations count eggs and animals. */
export interface Decline {
  /** The last day before the main fall, and the population on that day. */
  from: number;
  before: number;
  /** The last day of the main fall. */
  mainFallEnd: number;
  /** The day on which it died out, or else the run's last day, and the population on that day. */
  to: number;
  left: number;
}

/** From the days and populations of a species' last stay. Undefined unless it died out or has collapsed. */
export function findDecline(days: readonly number[], populations: readonly number[]): Decline | undefined {
  const high = lastHigh(populations);
  const left = populations.at(-1)!;
  if (!(populations[high] > 0 && left <= COLLAPSED * populations[high])) return undefined;
  const [start, end] = mainFall(populations, high);
  return { from: days[start], before: populations[start], mainFallEnd: days[end], to: days.at(-1)!, left };
}
