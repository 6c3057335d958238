// A run_params as an earlier release read it. That release kept the keys of later formats as typed, and ignored them.
import { FORMAT_VERSION, removeFormatMark } from './additions.ts';
import { checkDocument } from './check/document.ts';
import { type DocumentNode, isSection, type RunParams } from './document.ts';
import { complete, readRunParams, readTree } from './read.ts';
import type { ListSchema, Schema, SectionSchema } from './schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { knownKey, schemaOfItem } from './spelling.ts';
import type { Study } from './study.ts';
import { writeRunParams } from './write.ts';

/** The formats before today's, newest first, each with the releases that knew no later one. */
export const EARLIER_FORMATS = [
  { format: 2, release: '0.2.0 or earlier' },
  { format: 1, release: '0.1.0' },
];

/** A section without a format of its own arrived with its first key. */
function formatOfArrival(schema: Schema): number {
  if (schema['x-since']) return schema['x-since'];
  return schema.type === 'object' ? Math.min(...Object.values(schema.properties).map(formatOfArrival)) : 1;
}

function itemsOfFormat({ items }: ListSchema, format: number): ListSchema['items'] {
  if ('oneOf' in items) return { oneOf: items.oneOf.map((variant) => sectionOfFormat(variant, format)) };
  return items.type === 'object' ? sectionOfFormat(items, format) : items;
}

function sectionOfFormat(section: SectionSchema, format: number): SectionSchema {
  const entries = Object.entries(section.properties).flatMap(([key, child]): [string, Schema][] => {
    if (formatOfArrival(child) > format) return [];
    if (child.type === 'object') return [[key, sectionOfFormat(child, format)]];
    return [[key, child.type === 'array' ? { ...child, items: itemsOfFormat(child, format) } : child]];
  });
  return { ...section, properties: Object.fromEntries(entries) };
}

/** Adds the name of each key that it leaves out to `ignored`. Keys that are unknown today as well are kept. */
function withoutLaterKeys(
  node: DocumentNode,
  schema: Schema | undefined,
  format: number,
  ignored: Set<string>,
): DocumentNode {
  if (Array.isArray(node) && schema?.type === 'array')
    return node.map((item) => withoutLaterKeys(item, schemaOfItem(schema, item), format, ignored));
  if (!isSection(node) || schema?.type !== 'object') return node;
  const kept = Object.entries(node).flatMap(([written, child = null]) => {
    const key = knownKey(schema, written);
    if (key === undefined) return [[written, child]];
    if (formatOfArrival(schema.properties[key]) <= format)
      return [[written, withoutLaterKeys(child, schema.properties[key], format, ignored)]];
    const inner = isSection(child) ? Object.keys(child) : [];
    ignored.add(inner.length > 0 ? `${key} (${inner.join(', ')})` : key);
    return [];
  });
  return Object.fromEntries(kept);
}

export interface EarlierReading {
  /** The study that the release ran. It is not checked yet. */
  document: RunParams;
  /** The text that the release wrote for the file, with the ignored keys in it. */
  text: string;
  ignoredKeys: string[];
}

/**
 * Reads a file as a release did whose newest format was this one. An ignored key may hold anything. Undefined where
 * that release would have refused the file, or ignored none of today's keys in it.
 */
export function readAsEarlierFormat(bytes: Uint8Array | string, format: number): EarlierReading | undefined {
  if (format >= FORMAT_VERSION) return undefined;
  const schema = sectionOfFormat(RUN_PARAMS_SCHEMA, format);
  const { tree } = readTree(bytes, schema);
  if (!tree || Number(tree.formatVersion) > format || !complete(tree, schema)) return undefined;
  removeFormatMark(tree);
  const ignored = new Set<string>();
  const document = withoutLaterKeys(tree, RUN_PARAMS_SCHEMA, format, ignored) as RunParams;
  if (ignored.size === 0) return undefined;
  return { document, text: writeRunParams(tree as RunParams, schema), ignoredKeys: [...ignored] };
}

/** The study as the newest release reads it that finds no error in the file. */
export const studyOfAnyRelease = (bytes: Uint8Array): Study | undefined =>
  EARLIER_FORMATS.reduce(
    (study, { format }) => study ?? checkDocument(readAsEarlierFormat(bytes, format)?.document).study,
    readRunParams(bytes).study,
  );
