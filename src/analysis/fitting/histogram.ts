// How the weight of the kept sets lies along a parameter's range.
import { range } from 'd3-array';
import { type ParameterOutline, valueAt } from './design.ts';
import type { KeptTrial } from './sampler.ts';

const BINS = 10;

export interface WeightBin {
  from: number;
  to: number;
  weight: number;
}

/** The prior gives each bin the same weight. */
export function weightsAlongRange(
  parameter: ParameterOutline,
  kept: readonly Pick<KeptTrial, 'place' | 'weight'>[],
  axis: number,
): WeightBin[] {
  const edge = (bin: number): number => valueAt({ ...parameter, whole: false }, bin / BINS);
  const bins = range(BINS).map((bin) => ({ from: edge(bin), to: edge(bin + 1), weight: 0 }));
  for (const { place, weight } of kept) bins[Math.min(BINS - 1, Math.floor(place[axis] * BINS))].weight += weight;
  return bins;
}
