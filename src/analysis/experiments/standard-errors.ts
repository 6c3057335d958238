// The error of a weighted sum of means. It depends on which runs are independent of each other.
import { mean, sampleSd, sum } from '../statistics/summaries.ts';

/** The value of one run. */
export interface Observation {
  treatment: number;
  replicate: number;
  value: number;
  /** The value is only a lower bound. */
  isCensored?: boolean;
}

/** The runs behind one mean. They can be of several treatments, which are then pooled. */
export type Sample = readonly Observation[];

export interface Dependence {
  /** The runs of one replicate share their chance. */
  isPaired: boolean;
  /** The treatments were drawn at random, so more replicates do not make up for few treatments. */
  isSampled: boolean;
  /** Each replicate has its own parameter set from a fit: see fitted-spread.ts. */
  isFitted?: boolean;
}

export interface Term {
  weight: number;
  sample: Sample;
}

/** One independent part of a variance. */
interface Part {
  variance: number;
  degrees: number;
}

const valuesOf = (sample: Sample): number[] => sample.map(({ value }) => value);
const groupsOf = (sample: Sample, key: 'treatment' | 'replicate'): Sample[] => [
  ...Map.groupBy(sample, (observation) => observation[key]).values(),
];

/** The mean of each treatment or of each replicate, in the order in which they first appear. */
export const meansBy = (sample: Sample, key: 'treatment' | 'replicate'): number[] =>
  groupsOf(sample, key).map((group) => mean(valuesOf(group))!);

/** Each treatment has the same weight, also when some of its runs are missing. */
export const pooledMean = (sample: Sample): number | null => mean(meansBy(sample, 'treatment'));

/** One value for each independent unit: a sampled treatment, a replicate of paired treatments, or else a run. */
export function unitsOf(sample: Sample, { isPaired, isSampled }: Dependence): number[] {
  const ofTreatments = isSampled ? meansBy(sample, 'treatment') : [];
  if (ofTreatments.length > 1) return ofTreatments;
  return isPaired ? meansBy(sample, 'replicate') : valuesOf(sample);
}

const partOfMean = (weight: number, values: number[]): Part => ({
  variance: (weight * (sampleSd(values) ?? 0)) ** 2 / values.length,
  degrees: values.length - 1,
});

/** The differences between pooled treatments are not chance. They count only where a treatment has a single run. */
function withinTreatments({ weight, sample }: Term): Part[] {
  const groups = groupsOf(sample, 'treatment');
  if (groups.some(({ length }) => length < 2)) return [partOfMean(weight, valuesOf(sample))];
  return groups.map((group) => partOfMean(weight / groups.length, valuesOf(group)));
}

/** Adds up the residuals of each replicate before it squares them. For two treatments this is the paired t test. */
function betweenReplicates(terms: readonly Term[]): Part {
  const residuals = new Map<number, number>();
  let fewest = Infinity;
  for (const { weight, sample } of terms) {
    const groups = groupsOf(sample, 'treatment');
    for (const group of groups) {
      const centre = mean(valuesOf(group))!;
      const share = weight / groups.length / Math.sqrt(group.length * (group.length - 1));
      for (const { replicate, value } of group)
        residuals.set(replicate, (residuals.get(replicate) ?? 0) + share * (value - centre));
      fewest = Math.min(fewest, group.length);
    }
  }
  return { variance: sum([...residuals.values()].map((residual) => residual ** 2)), degrees: fewest - 1 };
}

interface StandardError {
  error: number;
  degrees: number;
}

/** Undefined where there are too few runs. */
export function standardError(terms: readonly Term[], dependence: Dependence): StandardError | undefined {
  const parts = dependence.isPaired ? [betweenReplicates(terms)] : [];
  if (dependence.isSampled)
    parts.push(...terms.map(({ weight, sample }) => partOfMean(weight, unitsOf(sample, dependence))));
  if (parts.length === 0) return combined(terms.flatMap(withinTreatments));
  return combined(parts);
}

/** With the degrees of freedom of Welch and Satterthwaite. */
function combined(parts: Part[]): StandardError | undefined {
  if (parts.some(({ degrees }) => degrees < 1)) return undefined;
  const total = sum(parts.map(({ variance }) => variance));
  return {
    error: Math.sqrt(total),
    degrees: total ** 2 / sum(parts.map(({ variance, degrees }) => variance ** 2 / degrees)),
  };
}
