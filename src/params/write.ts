import { additionsIn } from './additions.ts';
import { type DocumentNode, isSection, type RunParams } from './document.ts';
import { FORMAT_VERSION } from './other-formats.ts';
import { isLeaf, type Schema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { schemaOfItem } from './spelling.ts';
import { standardText } from './field-values.ts';

export function standardised(node: DocumentNode | undefined, schema: Schema | undefined): DocumentNode | undefined {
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
 * Version 0.1.0 would run a study without its additions, so one that has any gets a format that it refuses.
 */
export function writeRunParams(document: RunParams): string {
  const mark = additionsIn(document).length > 0 ? { formatVersion: String(FORMAT_VERSION) } : {};
  // Twice, so that the mark stands first and also replaces an older one.
  return `${JSON.stringify(standardised({ ...mark, ...document, ...mark }, RUN_PARAMS_SCHEMA), null, 2)}\n`;
}
