// Where each replicate has its own parameter set from a fit, more replicates cannot remove the fit's uncertainty. So
// a result gets the range that holds 90% of the replicates, and not the confidence interval of their mean.
import { type Estimate, isRoundingError, mean, sum, withoutInterval } from '../statistics/summaries.ts';
import type { Design } from './design.ts';
import type { Sample, Term } from './standard-errors.ts';

/** With fewer, the ends of a 90% range lie beyond the replicates that were run. */
export const LEAST_REPLICATES_FOR_A_RANGE = 10;

/** What the `low` and `high` of an experiment's results are. */
export const rangeNameOf = ({ fit }: Pick<Design, 'fit'>): string => (fit ? '90% range' : '95% interval');

/** Hazen's quantile, whose expected value hardly depends on the number of values. */
function quantile(sorted: number[], share: number): number {
  const place = Math.min(sorted.length - 1, Math.max(0, share * sorted.length - 0.5));
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below + (place % 1) * (above - below);
}

/** There is none where the replicates all agree. */
function withRange(centre: number, values: number[]): Estimate {
  const sorted = values.toSorted((a, b) => (a === b ? 0 : a - b));
  const [low, high] = [quantile(sorted, 0.05), quantile(sorted, 0.95)];
  const hasRange = Number.isFinite(high) && !isRoundingError(high - low, [low, high]);
  return hasRange ? { mean: centre, low, high } : withoutInterval(centre);
}

/** For each replicate that all the samples have: its mean in each sample. */
function byReplicate(samples: readonly Sample[]): number[][] {
  const groups = samples.map((sample) => Map.groupBy(sample, ({ replicate }) => replicate));
  return [...groups[0].keys()]
    .filter((replicate) => groups.every((group) => group.has(replicate)))
    .map((replicate) => groups.map((group) => mean(group.get(replicate)!.map(({ value }) => value))!));
}

export const spreadOfSum = (centre: number, terms: readonly Term[]): Estimate =>
  withRange(
    centre,
    byReplicate(terms.map(({ sample }) => sample)).map((means) =>
      sum(means.map((value, term) => terms[term].weight * value)),
    ),
  );

/** Of ln(treated / control). A replicate in which both are 0 has no ratio. */
export function spreadOfLogRatio(centre: number, comparison: readonly Sample[]): Estimate {
  const ratios = byReplicate(comparison).map(([treated, control]) => treated / control);
  const { low, high } = withRange(
    centre,
    ratios.filter((ratio) => !Number.isNaN(ratio)),
  );
  return low === null || high === null
    ? withoutInterval(centre)
    : { mean: centre, low: Math.log(low), high: Math.log(high) };
}
