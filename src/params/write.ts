import { formatNeeded } from './additions.ts';
import { type DocumentNode, isSection, type RunParams } from './document.ts';
import { isLeaf, type Schema, type SectionSchema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { schemaOfItem } from './spelling.ts';
import { standardText } from './field-values.ts';

function standardised(node: DocumentNode | undefined, schema: Schema | undefined): DocumentNode | undefined {
  if (!schema || node === undefined || node === null) return node;
  if (Array.isArray(node)) {
    return schema.type === 'array' ? node.map((item) => standardised(item, schemaOfItem(schema, item)) ?? null) : node;
  }
  if (isSection(node)) {
    if (schema.type !== 'object') return node;
    const { properties } = schema;
    const entries = Object.entries(node).map(([key, child]) => [
      key,
      standardised(child, Object.hasOwn(properties, key) ? properties[key] : undefined),
    ]);
    return Object.fromEntries(entries);
  }
  if (!isLeaf(schema)) return node;
  const text = standardText(String(node), schema);
  return text === '' && schema['x-optional'] ? undefined : text;
}

/**
 * Plain JSON with decimal points and the manual's keywords. Unknown keys and values in error are kept as they are.
 * An earlier release would ignore newer keys, so the file is marked with the lowest format that has all of its keys.
 */
export function writeRunParams(document: RunParams, schema: SectionSchema = RUN_PARAMS_SCHEMA): string {
  const format = formatNeeded(document, schema);
  const mark = format > 1 ? { formatVersion: String(format) } : {};
  // Twice, so that the mark stands first and also replaces an older one.
  return `${JSON.stringify(standardised({ ...mark, ...document, ...mark }, schema), null, 2)}\n`;
}
