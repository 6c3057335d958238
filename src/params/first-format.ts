// A run_params as version 0.1.0 took it. To that version the additions were unknown keys, kept as typed and ignored.
import { type DocumentNode, isSection, type RunParams } from './document.ts';
import { complete, readTree } from './read.ts';
import type { Schema, SectionSchema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { schemaOfItem } from './spelling.ts';
import { standardised } from './write.ts';

function withoutAddedKeys(section: SectionSchema): SectionSchema {
  const entries = Object.entries(section.properties).flatMap(([key, child]): [string, Schema][] => {
    if (child['x-since']) return [];
    if (child.type === 'object') {
      const inner = withoutAddedKeys(child);
      return Object.keys(inner.properties).length > 0 ? [[key, inner]] : [];
    }
    const holdsSections = child.type === 'array' && 'properties' in child.items;
    return [[key, holdsSections ? { ...child, items: withoutAddedKeys(child.items as SectionSchema) } : child]];
  });
  return { ...section, properties: Object.fromEntries(entries) };
}

const FIRST_SCHEMA = withoutAddedKeys(RUN_PARAMS_SCHEMA);

function knownPart(node: DocumentNode, schema: Schema | undefined): DocumentNode {
  if (Array.isArray(node) && schema?.type === 'array')
    return node.map((item) => knownPart(item, schemaOfItem(schema, item)));
  if (!isSection(node) || schema?.type !== 'object') return node;
  const known = Object.entries(node).filter(([key]) => Object.hasOwn(schema.properties, key));
  return Object.fromEntries(known.map(([key, child]) => [key, knownPart(child ?? null, schema.properties[key])]));
}

/** The text that it wrote for this file, and the study that it ran. Undefined where it would have refused the file. */
export function readAsFirstFormat(bytes: Uint8Array): { text: string; document: RunParams } | undefined {
  const { tree } = readTree(bytes, FIRST_SCHEMA);
  if (!tree || Number(tree.formatVersion) > 1 || !complete(tree, FIRST_SCHEMA)) return undefined;
  return {
    text: `${JSON.stringify(standardised(tree, FIRST_SCHEMA), null, 2)}\n`,
    document: knownPart(tree, FIRST_SCHEMA) as RunParams,
  };
}
