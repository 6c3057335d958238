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

/** The integral of cos^power from 0, by the tanh-sinh rule, which copes with a steep end. */
function cosineIntegral(power: number, to: number): number {
  const step = 1 / 32;
  let total = 0;
  for (let t = -3; t <= 3; t += step) {
    const u = (Math.PI / 2) * Math.sinh(t);
    total += (Math.cos((to * (1 + Math.tanh(u))) / 2) ** power * Math.cosh(t)) / Math.cosh(u) ** 2;
  }
  return (total * step * Math.PI * to) / 4;
}

const criticalValues = new Map<number, number>();

/** The t beyond which 5% of Student's distribution lies, both tails together. The degrees need not be whole. */
export function studentCritical95(degrees: number): number {
  return criticalValues.get(degrees) ?? findCritical95(degrees);
}

function findCritical95(degrees: number): number {
  // With t = √degrees · tan(angle), the density of the angle is in proportion to cos^(degrees − 1).
  const wanted = 0.95 * cosineIntegral(degrees - 1, Math.PI / 2);
  let [low, high] = [0, Math.PI / 2];
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (cosineIntegral(degrees - 1, middle) < wanted) low = middle;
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
