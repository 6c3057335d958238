// Matches keys and the types of patches and events, however they are spelled, to their place in the schema.
import { isSection, textAt } from './document.ts';
import type { LeafSchema, ListSchema, Schema, SectionSchema } from './schema/builders.ts';
import { foldKeyword } from '../tables/values.ts';
import { parseValue } from './field-values.ts';

const spellings = new Map<SectionSchema, Map<string, string>>();

/** The manual's spelling of a key of this section, if it is one. */
export function knownKey(section: SectionSchema, key: string): string | undefined {
  if (Object.hasOwn(section.properties, key)) return key;
  let known = spellings.get(section);
  if (!known) {
    const pairs = Object.entries(section.properties).flatMap(([standard, child]) =>
      [standard, ...(child['x-aliases'] ?? [])].map((spelling) => [foldKeyword(spelling), standard] as const),
    );
    spellings.set(section, (known = new Map(pairs)));
  }
  return known.get(foldKeyword(key));
}

/** The schema of a list's item. For a patch or an event that is its type's, and undefined where the type is unknown. */
export function itemSchema({ items }: ListSchema, writtenType: () => string): Schema | undefined {
  return 'oneOf' in items ? variantOf(items.oneOf, writtenType()) : items;
}

/** The `type` key of each variant knows the spellings of them all. */
export const typeKeyOf = (variant: SectionSchema): LeafSchema => variant.properties.type as LeafSchema;

export function variantOf(variants: SectionSchema[], writtenType: string): SectionSchema | undefined {
  const type = parseValue(writtenType, typeKeyOf(variants[0]));
  return variants.find((variant) => typeKeyOf(variant).default === type);
}

export function schemaOfItem(list: ListSchema, item: unknown): Schema | undefined {
  return itemSchema(list, () => (isSection(item) ? textAt(item, ['type']) : ''));
}
