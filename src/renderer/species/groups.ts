// Where each of a species' parameters is shown.
import { type Field, type Path, SPECIES_FIELDS } from '../../params/index.ts';

export const SPECIES_TABS = [
  { id: 'traits', label: 'Traits' },
  { id: 'growth', label: 'Growth' },
  { id: 'life', label: 'Life and genetics' },
  { id: 'hunting', label: 'Hunting' },
  { id: 'founders', label: 'Founders' },
] as const;
export type SpeciesTab = (typeof SPECIES_TABS)[number]['id'];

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
