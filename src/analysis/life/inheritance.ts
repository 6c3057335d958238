// Switching a species' 14th trait on and off.
import { numberAt } from '../../params/edits/index.ts';
import { ALL_TRAIT_KEYS, type Section, textAt, TRAIT_KEYS, TRAITS, withValue } from '../../params/index.ts';
import { TRAIT_TABLES } from '../../params/schema/traits.ts';

export const TRAIT_COUNT_PATH = ['genetics', 'NumberOfTraits'];
const TRAIT = 'thermal_shift';
const COUNT_WITH_TRAIT = ALL_TRAIT_KEYS.indexOf(TRAIT) + 1;

export const hasEvolvingHeatTolerance = (species: Section): boolean =>
  numberAt(species, TRAIT_COUNT_PATH) >= COUNT_WITH_TRAIT;

/** Switched on, the trait gets its usual range and limits where it has none. Switched off, it loses them. */
export function withHeatToleranceEvolving(species: Section, evolves: boolean): Section {
  return TRAIT_TABLES.reduce(
    (changed, table, column) => {
      const text = textAt(species, [table, TRAIT]) || String(TRAITS[TRAIT].defaults[column]);
      return withValue(changed, [table, TRAIT], evolves ? text : undefined);
    },
    withValue(species, TRAIT_COUNT_PATH, String(evolves ? COUNT_WITH_TRAIT : TRAIT_KEYS.length)),
  );
}
