// Which format of run_params a study needs. The schema says in which format each key arrived.
import { type DocumentNode, isSection, type Section } from './document.ts';
import type { Schema } from './schema/builders.ts';
import { schemaOfItem } from './spelling.ts';
import { tidy } from '../tables/values.ts';

/** The newest format. Its keys are also read from a file that has no `formatVersion`, or a lower one. */
export const FORMAT_VERSION = 3;

const isBlank = (node: DocumentNode): boolean => (typeof node === 'string' ? tidy(node) : (node ?? '')).length === 0;

/** The lowest format that has every key with a value. */
export function formatNeeded(node: DocumentNode | undefined, schema: Schema | undefined): number {
  if (!schema || node === undefined || isBlank(node)) return 1;
  let format = schema['x-since'] ?? 1;
  if (schema.type === 'array' && Array.isArray(node))
    for (const item of node) format = Math.max(format, formatNeeded(item, schemaOfItem(schema, item)));
  if (schema.type === 'object' && isSection(node))
    for (const [key, child] of Object.entries(schema.properties))
      format = Math.max(format, formatNeeded(node[key], child));
  return format;
}

/** Takes the format that a file names out of its tree. The writer puts it back for as long as it is needed. */
export function removeFormatMark(tree: Section): void {
  const format = Number(tree.formatVersion);
  if (Number.isInteger(format) && format > 1) delete tree.formatVersion;
}
