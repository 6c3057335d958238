// What a study has beyond format 1 of run_params: weather, events, boxes, obstacles and the species' biology.
import { type DocumentNode, isSection, type Path, type RunParams, withValue } from './document.ts';
import type { Schema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { schemaOfItem } from './spelling.ts';
import { tidy } from '../tables/values.ts';

const isBlank = (node: DocumentNode): boolean => (typeof node === 'string' ? tidy(node) : (node ?? '')).length === 0;

function added(node: DocumentNode | undefined, schema: Schema | undefined, path: Path): Path[] {
  if (!schema || node === undefined || isBlank(node)) return [];
  if (schema['x-since']) return [path];
  if (schema.type === 'array' && Array.isArray(node))
    return node.flatMap((item, index) => added(item, schemaOfItem(schema, item), [...path, index]));
  if (schema.type !== 'object' || !isSection(node)) return [];
  return Object.entries(schema.properties).flatMap(([key, child]) => added(node[key], child, [...path, key]));
}

export const additionsIn = (document: RunParams): Path[] => added(document, RUN_PARAMS_SCHEMA, []);

/** The study as version 0.1.0 ran it, to which these keys were unknown. */
export const withoutAdditions = (document: RunParams): RunParams =>
  additionsIn(document).reduceRight((rest, path) => withValue(rest, path, undefined), document);
