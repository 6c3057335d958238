// What moves each species' mean traits, kept in accounts: one for each cause in each species, and one for each link.
import { fixedColumn } from './columns.ts';
import type { Link } from './kinds.ts';
import { MISHAPS, UNHATCHED } from './mishaps.ts';
import type { Rules } from './rules.ts';

/** In the order of a species' accounts. The first two bring animals, and the others take them. */
export const OWN_CAUSES = ['births', 'arrivals', 'starvation', 'old_age', ...MISHAPS] as const;
export const [BIRTHS, ARRIVALS, STARVATION, OLD_AGE, FIRST_MISHAP] = OWN_CAUSES.keys();

export interface Selection {
  accounts: number;
  /** How many of OWN_CAUSES a species has accounts for. The last is left out without stabilising selection. */
  causes: number;
  /** The accounts of the links follow those of all species. */
  firstLink: number;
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

export const ownAccount = ({ causes }: Selection, species: number, cause: number): number => species * causes + cause;
export const linkAccount = ({ firstLink }: Selection, link: number): number => firstLink + link;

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

export function createSelection(
  speciesCount: number,
  links: Link[],
  { traits, stabilisingSelection }: Rules,
): Selection {
  // Links are in order of resource, so those between animals come first.
  const predations = links.filter(({ resource }) => resource < speciesCount);
  const causes = stabilisingSelection ? OWN_CAUSES.length : FIRST_MISHAP + UNHATCHED;
  const firstLink = speciesCount * causes;
  const accounts = firstLink + predations.length;
  const species = fixedColumn(Uint8Array, accounts);
  for (let one = 0; one < speciesCount; one++) species.fill(one, one * causes, (one + 1) * causes);
  predations.forEach(({ resource }, link) => (species[firstLink + link] = resource));
  let shortestStretch = 1;
  while (shortestStretch * ROWS_A_DAY < traits * (4 * speciesCount + predations.length)) shortestStretch *= 2;
  return {
    accounts,
    causes,
    firstLink,
    species,
    shortestStretch,
    mean: fixedColumn(Float64Array, traits * speciesCount).fill(NaN),
    change: fixedColumn(Float64Array, traits * accounts),
    isUsed: fixedColumn(Uint8Array, accounts),
    entered: fixedColumn(Int32Array, accounts),
    sum: fixedColumn(Float64Array, traits * accounts),
    open: fixedColumn(Int32Array, accounts + 1),
    population: fixedColumn(Float64Array, speciesCount),
  };
}
