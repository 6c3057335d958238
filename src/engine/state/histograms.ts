// Where threads leave the histograms of a day that has them.
import { fixedColumn } from './columns.ts';

export const HISTOGRAM_BINS = 40;

/** By `trait * species count + species`. */
export interface Histograms {
  low: Float64Array;
  high: Float64Array;
  /** HISTOGRAM_BINS to each. */
  counts: Int32Array;
  /** By species alone: where its slots end in the list that the histograms are made from. */
  ends: Int32Array;
}

export const createHistograms = (species: number, traits: number): Histograms => ({
  low: fixedColumn(Float64Array, traits * species),
  high: fixedColumn(Float64Array, traits * species),
  counts: fixedColumn(Int32Array, traits * species * HISTOGRAM_BINS),
  ends: fixedColumn(Int32Array, species),
});
