// How far a treatment is from its control, with 95% intervals.
import { mean, meanInterval, type MeanInterval, sampleSd, studentCritical95, sum } from '../statistics/summaries.ts';

export type Estimate = Omit<MeanInterval, 'count'>;

/** What a response can be. A share's runs each give 0 or 1. */
export interface Scale {
  min: number;
  max: number;
  isShare?: boolean;
}

const NONE: Estimate = { mean: null, low: null, high: null };
const Z_95 = 1.959963984540054;

function within<Found extends Estimate>(found: Found, min: number, max: number): Found {
  const held = (value: number | null): number | null => (value === null ? null : Math.max(min, Math.min(max, value)));
  return { ...found, low: held(found.low), high: held(found.high) };
}

/** Wilson's interval, for a share of runs: Student's would pass 0 and 1, or vanish when all runs agree. */
export function shareInterval(outcomes: readonly number[]): MeanInterval {
  const count = outcomes.length;
  if (count === 0) return meanInterval([]);
  const [share, weight] = [sum(outcomes) / count, Z_95 ** 2 / count];
  const centre = (share + weight / 2) / (1 + weight);
  const margin = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  return within({ count, mean: share, low: centre - margin, high: centre + margin }, 0, 1);
}

export const treatmentMean = (values: readonly number[], { min, max, isShare }: Scale): MeanInterval =>
  isShare ? shareInterval(values) : within(meanInterval(values), min, max);

/** The two lists hold one value for each independent unit. Where they are paired, they are in step. */
export interface Samples {
  treated: number[];
  control: number[];
  isPaired: boolean;
}

/** About `centre`, with the error of mean(treated) − mean(control): Student's for pairs, and otherwise Welch's. */
function around(centre: number, { treated, control, isPaired }: Samples): Estimate {
  const groups = isPaired ? [treated.map((value, pair) => value - control[pair])] : [treated, control];
  if (groups.some(({ length }) => length < 2)) return { ...NONE, mean: centre };
  const parts = groups.map((values) => sampleSd(values)! ** 2 / values.length);
  const variance = sum(parts);
  const degrees = variance ** 2 / sum(parts.map((part, group) => part ** 2 / (groups[group].length - 1)));
  const margin = variance > 0 ? studentCritical95(degrees) * Math.sqrt(variance) : 0;
  return { mean: centre, low: centre - margin, high: centre + margin };
}

function correlation({ treated, control }: Samples): number {
  const sd = (values: number[]): number => sampleSd(values) ?? 0;
  const [a, b, apart] = [sd(treated), sd(control), sd(treated.map((value, pair) => value - control[pair]))];
  return a * b > 0 ? (a * a + b * b - apart * apart) / (2 * a * b) : 0;
}

/** Newcombe's interval, from the two shares' own. */
function differenceOfShares(samples: Samples): Estimate {
  const [a, b] = [samples.treated, samples.control].map(shareInterval) as Record<keyof Estimate, number>[];
  const r = samples.isPaired ? correlation(samples) : 0;
  const reach = (x: number, y: number): number => Math.sqrt(Math.max(0, x * x - 2 * r * x * y + y * y));
  const centre = a.mean - b.mean;
  return {
    mean: centre,
    low: centre - reach(a.mean - a.low, b.high - b.mean),
    high: centre + reach(a.high - a.mean, b.mean - b.low),
  };
}

export function difference(samples: Samples, { min, max, isShare }: Scale): Estimate {
  const [a, b] = [mean(samples.treated), mean(samples.control)];
  if (a === null || b === null) return NONE;
  return within(isShare ? differenceOfShares(samples) : around(a - b, samples), min - max, max - min);
}

/** ln(treated / control), with the error that the delta method gives. It needs two means above 0. */
export function logResponseRatio(samples: Samples, { min, isShare }: Scale): Estimate {
  const [a, b] = [mean(samples.treated), mean(samples.control)];
  if (!a || !b || min < 0) return NONE;
  const relative = {
    ...samples,
    treated: samples.treated.map((x) => x / a),
    control: samples.control.map((x) => x / b),
  };
  const found = around(Math.log(a / b), relative);
  // Runs that all agree do not make a share certain.
  return isShare && found.low === found.high ? { ...NONE, mean: found.mean } : found;
}

/** A population has recovered once it is at this share of its control's. */
export const RECOVERED = 0.9;

export interface Setback {
  /** The most that it was under its control, in per cent. */
  fall: number;
  /** From the event's last day until it is back, after its deepest fall; or until the last day, if it never is. */
  days: number;
  hasRecovered: boolean;
}

/** Both curves are by day, from 0. Undefined where the control has nothing to fall from. */
export function setbackOf(
  curve: ArrayLike<number>,
  control: ArrayLike<number>,
  firstDay: number,
  lastDay: number,
): Setback | undefined {
  const end = Math.min(curve.length, control.length) - 1;
  let [lowest, lowestDay] = [Infinity, -1];
  for (let day = firstDay; day <= end; day++)
    if (control[day] > 0 && curve[day] / control[day] < lowest) [lowest, lowestDay] = [curve[day] / control[day], day];
  if (lowestDay < 0) return undefined;
  const fall = 100 * Math.max(0, 1 - lowest);
  if (lowest >= RECOVERED) return { fall, days: 0, hasRecovered: true };
  let day = Math.max(lowestDay, Math.min(lastDay, end));
  while (day <= end && !(curve[day] > 0 && curve[day] >= RECOVERED * control[day])) day++;
  return { fall, days: Math.max(0, Math.min(day, end) - lastDay), hasRecovered: day <= end };
}
