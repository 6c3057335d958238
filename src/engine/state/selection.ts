// What moves each species' mean traits, kept in accounts: one for each cause in each species, and one for each link.
import { TRAITS } from '../model/genetics.ts';
import { fixedColumn } from './columns.ts';
import type { Link } from './kinds.ts';
import { MISHAPS } from './mishaps.ts';

/** In the order of a species' accounts. The first two bring animals, and the others take them. */
export const OWN_CAUSES = ['births', 'arrivals', 'starvation', 'old_age', ...MISHAPS] as const;
export const [BIRTHS, ARRIVALS, STARVATION, OLD_AGE, FIRST_MISHAP] = OWN_CAUSES.keys();

export interface Selection {
  accounts: number;
  /** By account. */
  species: Uint8Array;
  /** The fewest days in a stretch. */
  shortestStretch: number;

  /** By `trait * species count + species`: the mean on its last day alive, from `moments.origin`. NaN before its first. */
  mean: Float64Array;
  /** By `trait * accounts + account`: the change of the mean in this stretch. */
  change: Float64Array;
  /** By account: whether anyone has been entered in this stretch. */
  isUsed: Uint8Array;

  // Today's.
  /** By account, how many were entered; and laid out as `change`, their traits' sum. */
  entered: Int32Array;
  sum: Float64Array;
  /** The accounts with entries: their number, and then each. */
  open: Int32Array;
  /** By species: N, the eggs and animals at the day's end. */
  population: Float64Array;
}

export const ownAccount = (species: number, cause: number): number => species * OWN_CAUSES.length + cause;
export const linkAccount = (speciesCount: number, link: number): number => speciesCount * OWN_CAUSES.length + link;

/** A stretch is as long as keeps its rows to about this many a day. */
const ROWS_A_DAY = 250;
/** Past this many stretches' length into the run, they double. */
const STRETCHES_BEFORE_DOUBLING = 64;

/** It depends on neither the run's length nor its pauses. */
export function endsStretch({ shortestStretch }: Selection, day: number): boolean {
  let length = shortestStretch;
  while (day > STRETCHES_BEFORE_DOUBLING * length) length *= 2;
  return day % length === 0;
}

export function createSelection(speciesCount: number, links: Link[]): Selection {
  // Links are in order of resource, so those between animals come first.
  const predations = links.filter(({ resource }) => resource < speciesCount);
  const accounts = linkAccount(speciesCount, predations.length);
  const species = fixedColumn(Uint8Array, accounts);
  for (let one = 0; one < speciesCount; one++) species.fill(one, ownAccount(one, 0), ownAccount(one + 1, 0));
  predations.forEach(({ resource }, link) => (species[linkAccount(speciesCount, link)] = resource));
  let shortestStretch = 1;
  while (shortestStretch * ROWS_A_DAY < TRAITS * (4 * speciesCount + predations.length)) shortestStretch *= 2;
  return {
    accounts,
    species,
    shortestStretch,
    mean: fixedColumn(Float64Array, TRAITS * speciesCount).fill(NaN),
    change: fixedColumn(Float64Array, TRAITS * accounts),
    isUsed: fixedColumn(Uint8Array, accounts),
    entered: fixedColumn(Int32Array, accounts),
    sum: fixedColumn(Float64Array, TRAITS * accounts),
    open: fixedColumn(Int32Array, accounts + 1),
    population: fixedColumn(Float64Array, speciesCount),
  };
}
