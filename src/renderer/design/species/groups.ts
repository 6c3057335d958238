// Where each of a species' parameters is shown.
import { type Field, type Path, SPECIES_FIELDS, ALL_TRAIT_KEYS } from '../../../params/index.ts';

export const SPECIES_TABS = [
  { id: 'card', label: 'Life card' },
  { id: 'traits', label: 'Traits' },
  { id: 'growth', label: 'Growth' },
  { id: 'life', label: 'Life and genetics' },
  { id: 'habits', label: 'Habits' },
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
  'Feeding and movement': 'habits',
  'Heat, cold and drought': 'habits',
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

/** These stand first in their groups, being what a naturalist knows of a species. */
const LEADING = new Set(['founders', 'founderStage', 'reproduction', 'femaleShare', 'lifespan']);

export function fieldsOfTab(tab: SpeciesTab): Field[] {
  const groups = Map.groupBy(
    SPECIES_FIELDS.filter((field) => tabOfField(field) === tab),
    ({ group }) => group,
  );
  return [...groups.values()].flatMap((fields) =>
    fields.toSorted((a, b) => Number(LEADING.has(b.key)) - Number(LEADING.has(a.key))),
  );
}

const WHEN_EMPTY: Record<string, string> = { founders: 'a share', voracityCoefficient: 'the model’s' };

/** What an addition that is left empty comes to, in a word or a number. */
export const whenEmpty = ({ added, key, default: usual }: Field): string | undefined =>
  added ? (usual ?? WHEN_EMPTY[key] ?? 'none') : undefined;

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
  ...(['growth', 'traits', 'life', 'habits', 'hunting', 'founders'] as const).flatMap((tab) =>
    tab === 'traits'
      ? [
          speciesField('restrict'),
          ...ALL_TRAIT_KEYS.flatMap((trait) => TRAIT_ENDS.map((table) => speciesField(table, trait))),
        ]
      : [...Map.groupBy(fieldsOfTab(tab), ({ group }) => group).values()].flatMap((fields) =>
          fields.toSorted((a, b) => Number(a.rare) - Number(b.rare)),
        ),
  ),
];
