// What has moved the mean traits in the stretch of days so far.
import { TRAITS } from '../model/genetics.ts';
import { linkAccount, OWN_CAUSES } from '../state/selection.ts';
import type { World } from '../state/world.ts';

export type TraitCause = (typeof OWN_CAUSES)[number] | 'predation';

export interface TraitPush {
  species: number;
  cause: TraitCause;
  /** The predator, or null. */
  consumer: number | null;
  /** By trait. */
  changes: number[];
}

export function* traitPushes({ selection, kinds, links }: World): Generator<TraitPush> {
  const firstLink = linkAccount(kinds.length, 0);
  for (let account = 0; account < selection.accounts; account++) {
    if (!selection.isUsed[account]) continue;
    yield {
      species: selection.species[account],
      cause: account < firstLink ? OWN_CAUSES[account % OWN_CAUSES.length] : 'predation',
      consumer: account < firstLink ? null : links[account - firstLink].consumer,
      changes: Array.from({ length: TRAITS }, (_, trait) => selection.change[trait * selection.accounts + account]),
    };
  }
}
