// Means of treatments and comparisons between them, with 95% intervals.
import { differenceOfIntervals, type Interval, pairedCorrelation, shareInterval } from '../statistics/shares.ts';
import {
  type Estimate,
  isRoundingError,
  type MeanInterval,
  studentCritical95,
  sum,
  withoutInterval,
} from '../statistics/summaries.ts';
import { spreadOfLogRatio, spreadOfSum } from './fitted-spread.ts';
import { type Dependence, pooledMean, type Sample, standardError, type Term, unitsOf } from './standard-errors.ts';

/** What the value of a run can be. */
export interface Scale {
  min: number;
  max: number;
  /** Each run gives 0 or 1. */
  isShare?: boolean;
  /** Each run gives a small whole number, so many runs give the same. */
  isCount?: boolean;
}

export const NOT_NEGATIVE: Scale = { min: 0, max: Infinity };

const within = ({ mean, low, high }: Estimate, min: number, max: number): Estimate => ({
  mean,
  low: low === null ? null : Math.max(min, low),
  high: high === null ? null : Math.min(max, high),
});

/**
 * Tied runs do not make a mean certain: a share of further runs, up to Wilson's limit, could differ from them. Such a
 * run differs by 1 in a count. It differs from a censored value by half of the scale, on average.
 */
function leastMargin(terms: readonly Term[], { min, max, isShare, isCount }: Scale, dependence: Dependence): number {
  const margins = terms.map(({ weight, sample }) => {
    const step = isShare || isCount ? 1 : sample.some(({ isCensored }) => isCensored) ? (max - min) / 2 : 0;
    return step && Math.abs(weight) * step * shareInterval(0, unitsOf(sample, dependence).length).high;
  });
  return Math.max(...margins);
}

/** Student's interval of a weighted sum of means. There is none where the runs show no spread. */
function weightedSum(terms: readonly Term[], scale: Scale, dependence: Dependence): Estimate {
  if (terms.some(({ sample }) => sample.length === 0)) return withoutInterval(null);
  const means = terms.map(({ weight, sample }) => weight * pooledMean(sample)!);
  const centre = sum(means);
  if (dependence.isFitted) return spreadOfSum(centre, terms);
  const found = standardError(terms, dependence);
  if (!found) return withoutInterval(centre);
  const margin = Math.max(
    isRoundingError(found.error, means) ? 0 : studentCritical95(found.degrees) * found.error,
    leastMargin(terms, scale, dependence),
  );
  return margin > 0 ? { mean: centre, low: centre - margin, high: centre + margin } : withoutInterval(centre);
}

const intervalOfShare = (sample: Sample, dependence: Dependence): Interval =>
  shareInterval(pooledMean(sample)!, unitsOf(sample, dependence).length);

export function treatmentMean(sample: Sample, scale: Scale, dependence: Dependence): MeanInterval {
  const count = unitsOf(sample, dependence).length;
  if (scale.isShare && !dependence.isFitted && count > 0) return { count, ...intervalOfShare(sample, dependence) };
  return { count, ...within(weightedSum([{ weight: 1, sample }], scale, dependence), scale.min, scale.max) };
}

/** The treated runs and the control's. Where they are paired, both hold the same replicates. */
export type Comparison = [treated: Sample, control: Sample];

function compareShares(comparison: Comparison, dependence: Dependence, transform = (share: number) => share): Estimate {
  const [treated, control] = comparison.map((sample): Interval => {
    const { mean, low, high } = intervalOfShare(sample, dependence);
    return { mean: transform(mean), low: transform(low), high: transform(high) };
  });
  if (!dependence.isPaired || dependence.isSampled) return differenceOfIntervals(treated, control, 0);
  const [first, second] = comparison.map((sample) =>
    unitsOf(
      sample.toSorted((a, b) => a.replicate - b.replicate),
      dependence,
    ),
  );
  return differenceOfIntervals(treated, control, pairedCorrelation(first, second));
}

const termsOf = ([treated, control]: Comparison, sign = 1): Term[] => [
  { weight: sign, sample: treated },
  { weight: -sign, sample: control },
];

export function difference(comparison: Comparison, scale: Scale, dependence: Dependence): Estimate {
  if (scale.isShare && !dependence.isFitted && comparison.every(({ length }) => length > 0))
    return compareShares(comparison, dependence);
  const span = scale.max - scale.min;
  return within(weightedSum(termsOf(comparison), scale, dependence), -span, span);
}

/** The interaction: the difference in the first comparison, minus the difference in the second. */
export function differenceOfDifferences(
  first: Comparison,
  second: Comparison,
  scale: Scale,
  dependence: Dependence,
): Estimate {
  const span = 2 * (scale.max - scale.min);
  return within(weightedSum([...termsOf(first), ...termsOf(second, -1)], scale, dependence), -span, span);
}

/** ln(treated / control), with the error that the delta method gives. It needs two means above 0. */
export function logResponseRatio(comparison: Comparison, scale: Scale, dependence: Dependence): Estimate {
  const [treated, control] = comparison.map(pooledMean);
  if (!treated || !control || scale.min < 0) return withoutInterval(null);
  if (dependence.isFitted) return spreadOfLogRatio(Math.log(treated / control), comparison);
  if (scale.isShare) return compareShares(comparison, dependence, Math.log);
  const relative = [
    { weight: 1 / treated, sample: comparison[0] },
    { weight: -1 / control, sample: comparison[1] },
  ];
  const { low, high } = weightedSum(relative, scale, dependence);
  const centre = Math.log(treated / control);
  return low === null || high === null
    ? withoutInterval(centre)
    : { mean: centre, low: centre + low, high: centre + high };
}

/** A log response ratio as a change in per cent of the control. */
export function percentChange({ mean, low, high }: Estimate): Estimate {
  const inPercent = (logRatio: number | null): number | null => (logRatio === null ? null : 100 * Math.expm1(logRatio));
  return { mean: inPercent(mean), low: inPercent(low), high: inPercent(high) };
}
