// Matches keys and patch shapes, however they are spelled, to their place in the schema.
import { isSection, textAt } from './document.ts';
import { isLeaf, type ListSchema, type Schema, type SectionSchema } from './schema/builders.ts';
import { PATCH_TYPE } from './schema/patches.ts';
import { foldKeyword, parseValue } from './values.ts';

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

/** The schema of a list's item. For a patch that is its shape's, and undefined where the shape is unknown. */
export function itemSchema({ items }: ListSchema, shape: () => string): Schema | undefined {
  if (!('oneOf' in items)) return items;
  const type = parseValue(shape(), PATCH_TYPE);
  return items.oneOf.find(({ properties }) => isLeaf(properties.type) && properties.type.default === type);
}

export function schemaOfItem(list: ListSchema, item: unknown): Schema | undefined {
  return itemSchema(list, () => (isSection(item) ? textAt(item, ['type']) : ''));
}
