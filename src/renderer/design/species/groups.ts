// Where each of a species' parameters is shown.
import { type Field, type Path, SPECIES_FIELDS, TRAIT_KEYS } from '../../../params/index.ts';

export const SPECIES_TABS = [
  { id: 'traits', label: 'Traits' },
  { id: 'growth', label: 'Growth' },
  { id: 'life', label: 'Life and genetics' },
  { id: 'hunting', label: 'Hunting' },
  { id: 'founders', label: 'Founders' },
] as const;
export type SpeciesTab = (typeof SPECIES_TABS)[number]['id'];

/** A trait's four values, from the lowest to the highest. */
export const TRAIT_ENDS = ['minTraitLimits', 'minTraitsRanges', 'maxTraitsRanges', 'maxTraitLimits'] as const;

const TAB_OF_GROUP: Record<string, SpeciesTab> = {
  Traits: 'traits',
  'Body and growth': 'growth',
  Hunting: 'hunting',
  'Hunting scales': 'hunting',
  Founders: 'founders',
};

export const speciesField = (...path: Path): Field =>
  SPECIES_FIELDS.find((field) => field.path.join() === path.join()) as Field;

/** Undefined for the few that stand above the tabs. */
function tabOfField({ key, group }: Field): SpeciesTab | undefined {
  if (group === 'Identity' || key === 'ecosystemSize') return undefined;
  return key === 'restrict' ? 'traits' : (TAB_OF_GROUP[group] ?? 'life');
}

export function tabOf(path: Path): SpeciesTab | undefined {
  const field = SPECIES_FIELDS.find((one) => one.path.join() === path.join());
  return field && tabOfField(field);
}

export const fieldsOfTab = (tab: SpeciesTab): Field[] => SPECIES_FIELDS.filter((field) => tabOfField(field) === tab);

/** Whether every word of a search is in the field's name, key, group or help. */
export function matches({ label, path, group, help }: Field, search: string): boolean {
  const text = [label, ...path, group, help].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The table's columns, tab by tab. The four values of a trait stand together. */
export const TABLE_FIELDS: Field[] = [
  speciesField('huntingMode'),
  ...(['growth', 'traits', 'life', 'hunting', 'founders'] as const).flatMap((tab) =>
    tab === 'traits'
      ? [
          speciesField('restrict'),
          ...TRAIT_KEYS.flatMap((trait) => TRAIT_ENDS.map((table) => speciesField(table, trait))),
        ]
      : [...Map.groupBy(fieldsOfTab(tab), ({ group }) => group).values()].flatMap((fields) =>
          fields.toSorted((a, b) => Number(a.rare) - Number(b.rare)),
        ),
  ),
];
