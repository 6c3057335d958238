import { type DocumentNode, isSection, type RunParams } from './document.ts';
import { isLeaf, type Schema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { schemaOfItem } from './spelling.ts';
import { standardText } from './values.ts';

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

/** Plain JSON with decimal points and the manual's keywords. Unknown keys and values in error are kept as they are. */
export function writeRunParams(document: RunParams): string {
  return `${JSON.stringify(standardised(document, RUN_PARAMS_SCHEMA), null, 2)}\n`;
}
