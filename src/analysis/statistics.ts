export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Null for no values. */
export function mean(values: readonly number[]): number | null {
  return values.length === 0 ? null : sum(values) / values.length;
}

/** Null for fewer than two values. */
export function sampleSd(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const centre = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}

/** P(|T| ≤ √df · tan(angle)) for Student's t, by the finite series for whole degrees of freedom. */
function studentCoverage(angle: number, degrees: number): number {
  const cosine = Math.cos(angle);
  const odd = degrees % 2 === 1;
  let series = 0;
  let term = odd ? cosine : 1;
  for (let power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * series) : Math.sin(angle) * series;
}

const criticalValues = new Map<number, number>();

/** The t beyond which 5% of Student's distribution lies, both tails together. */
export function studentCritical95(degrees: number): number {
  return criticalValues.get(degrees) ?? findCritical95(degrees);
}

function findCritical95(degrees: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 55; halving++) {
    const middle = (low + high) / 2;
    if (studentCoverage(middle, degrees) < 0.95) low = middle;
    else high = middle;
  }
  const critical = Math.sqrt(degrees) * Math.tan(low);
  criticalValues.set(degrees, critical);
  return critical;
}

export interface MeanInterval {
  count: number;
  mean: number | null;
  /** The ends of the mean's 95% confidence interval; null for fewer than two values. */
  low: number | null;
  high: number | null;
}

export function meanInterval(values: readonly number[]): MeanInterval {
  const count = values.length;
  const [centre, sd] = [mean(values), sampleSd(values)];
  if (centre === null || sd === null) return { count, mean: centre, low: null, high: null };
  const margin = (studentCritical95(count - 1) * sd) / Math.sqrt(count);
  return { count, mean: centre, low: centre - margin, high: centre + margin };
}

/** How far a mean has moved, in SDs of the founders; null where the founders did not vary. */
export function changeInFounderSds(founderMean: number, founderSd: number | null, laterMean: number): number | null {
  // Identical founders can leave an SD of rounding error, and dividing by that would invent evolution.
  if (founderSd === null || founderSd <= 1e-7 * Math.abs(founderMean)) return null;
  return (laterMean - founderMean) / founderSd;
}
