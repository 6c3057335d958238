// What has moved the mean traits in the stretch of days so far.
import { OWN_CAUSES } from '../state/selection.ts';
import type { World } from '../state/world.ts';

export type TraitCause = (typeof OWN_CAUSES)[number] | 'predation';

export interface TraitPush {
  species: number;
  cause: TraitCause;
  /** The predator, or null. */
  consumer: number | null;
  /** By trait of the species. */
  changes: number[];
}

export function* traitPushes({ selection, kinds, links }: World): Generator<TraitPush> {
  const { firstLink, causes } = selection;
  for (let account = 0; account < selection.accounts; account++) {
    if (!selection.isUsed[account]) continue;
    const species = selection.species[account];
    yield {
      species,
      cause: account < firstLink ? OWN_CAUSES[account % causes] : 'predation',
      consumer: account < firstLink ? null : links[account - firstLink].consumer,
      changes: Array.from(
        { length: kinds[species].genetics.traits },
        (_, trait) => selection.change[trait * selection.accounts + account],
      ),
    };
  }
}
