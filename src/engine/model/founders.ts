// How many animals there are on day 0, and how much they vary.
import { instarOf, type Interval, type Species } from '../../params/study.ts';
import { pow } from '../math/arithmetic.ts';

/** [l, u]: a trait's range, narrowed about its middle by `restrict`. */
export function founderRange(range: Interval, restrict: number): Interval {
  const middle = (range.min + range.max) / 2;
  const half = ((1 - restrict) * (range.max - range.min)) / 2;
  return { min: middle - half, max: middle + half };
}

/** By species and instar: shares in proportion to wet mass^−0.75, rounded by largest remainder. */
function shareOut(species: readonly Species[], total: number): number[][] {
  const shares = species.flatMap((one, index) =>
    Array.from({ length: one.instars }, (_, molts) => {
      const mass = one.densityEggMass * pow(one.densityGrowth, one.lengthExponent * molts);
      return { index, molts, weight: pow(mass / one.dryFraction, -0.75) };
    }),
  );
  const perWeight = total / shares.reduce((sum, share) => sum + share.weight, 0);
  const counts = species.map((one) => new Array<number>(one.instars).fill(0));
  let spare = total;
  for (const { index, molts, weight } of shares) spare -= counts[index][molts] = Math.floor(weight * perWeight);
  shares.sort((a, b) => ((b.weight * perWeight) % 1) - ((a.weight * perWeight) % 1));
  for (const { index, molts } of shares.slice(0, spare)) counts[index][molts]++;
  return counts;
}

/** `founderStage` puts all of a species' founders in one instar, unless it is `mixed`. */
function atFounderStage(species: Species, counts: number[]): number[] {
  const { founderStage = 'mixed' } = species;
  if (founderStage === 'mixed') return counts;
  const total = counts.reduce((sum, count) => sum + count);
  return counts.map((_, molts) => (molts + 1 === instarOf(founderStage, species) ? total : 0));
}

/** Founders by species and instar. What the species with a number of their own leave of `total`, the others share. */
export function founderCounts(species: readonly Species[], total: number): number[][] {
  const sharing = species.filter(({ founders }) => founders === undefined);
  const shares = shareOut(
    sharing,
    species.reduce((rest, { founders = 0 }) => rest - founders, total),
  );
  let next = 0;
  return species.map((one) =>
    atFounderStage(one, one.founders === undefined ? shares[next++] : shareOut([one], one.founders)[0]),
  );
}
