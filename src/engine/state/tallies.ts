// The day's counts and sums. Each slice has its own, and the census adds them up in order.
import { MAX_SLICES } from '../slices.ts';
import { fixedColumn } from './columns.ts';

export const LINK_FIELDS = 3;
export const LINK_ENCOUNTERS = 0;
export const LINK_KILLS = 1;
export const LINK_BIOMASS = 2;

/** A count and a mass for each of the eight values of `state`. */
export const SPECIES_FIELDS = 16;
export const SPECIES_MASS = 8;

/** A count and a mass for each instar. */
export const INSTAR_FIELDS = 2;
export const INSTAR_MASS = 1;

/** Keeps two slices off one cache line. */
const PADDING = 8;

export interface Tallies {
  links: Float64Array;
  species: Float64Array;
  instars: Float64Array;
  islands: Float64Array;
}

export function createTallies(links: number, species: number, instars: number, islands: number): Tallies {
  return {
    links: fixedColumn(Float64Array, MAX_SLICES * (links * LINK_FIELDS + PADDING)),
    species: fixedColumn(Float64Array, MAX_SLICES * (species * SPECIES_FIELDS + PADDING)),
    instars: fixedColumn(Float64Array, MAX_SLICES * (instars * INSTAR_FIELDS + PADDING)),
    islands: fixedColumn(Float64Array, MAX_SLICES * (species * (islands + 1) + PADDING)),
  };
}

export function linkTallyStart(tallies: Tallies, slice: number): number {
  return ((tallies.links.length / MAX_SLICES) | 0) * slice;
}

export function speciesTallyStart(tallies: Tallies, slice: number): number {
  return ((tallies.species.length / MAX_SLICES) | 0) * slice;
}

export function instarTallyStart(tallies: Tallies, slice: number): number {
  return ((tallies.instars.length / MAX_SLICES) | 0) * slice;
}

export function islandTallyStart(tallies: Tallies, slice: number): number {
  return ((tallies.islands.length / MAX_SLICES) | 0) * slice;
}

/** Sets `totals` to the sum over slices, and clears the slices for the next day. */
export function collect(bySlice: Float64Array, totals: Float64Array): void {
  const stride = bySlice.length / MAX_SLICES;
  totals.fill(0);
  for (let start = 0; start < bySlice.length; start += stride) {
    for (let i = 0; i < totals.length; i++) totals[i] += bySlice[start + i];
  }
  bySlice.fill(0);
}
