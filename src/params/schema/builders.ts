// The subset of JSON Schema that describes run_params, and shorthands for writing it. Keywords that start with `x-`
// are notes for the forms, the reader and the reference page; the validator ignores them.

/** Where a constant comes from: the manual, the authors' later source, the manual's numbers, or our assumption. */
export type Standing = 'stated' | 'later source' | 'derived' | 'assumed';

export interface Bounds {
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

export interface Choice {
  value: string;
  label: string;
  /** Other spellings that the reader takes. */
  aliases?: string[];
}

export interface Notes {
  'x-unit'?: string;
  'x-group'?: string;
  'x-rare'?: boolean;
  'x-optional'?: boolean;
  /** Read and kept, but without effect on a run. */
  'x-inert'?: boolean;
  /** The format of run_params in which the key arrived, if not the first. A file that has the key is saved in that format. */
  'x-since'?: number;
  'x-standing'?: Standing;
  /** Other spellings of the key. */
  'x-aliases'?: string[];
}

export interface LeafSchema extends Bounds, Notes {
  type: 'number' | 'integer' | 'boolean' | 'string';
  title: string;
  description: string;
  default?: number | boolean | string;
  enum?: string[];
  /** Without an `enum`, the number of an instar is allowed besides these. */
  'x-choices'?: Choice[];
}

export interface SectionSchema extends Notes {
  type: 'object';
  title: string;
  properties: Record<string, Schema>;
  required: string[];
}

/** Sections told apart by their `type` key. */
export interface VariantsSchema {
  oneOf: SectionSchema[];
}

export interface ListSchema extends Notes {
  type: 'array';
  title: string;
  description: string;
  items: SectionSchema | VariantsSchema | LeafSchema;
  maxItems?: number;
}

export type Schema = LeafSchema | SectionSchema | ListSchema;

export const ANY: Bounds = {};
export const POSITIVE: Bounds = { exclusiveMinimum: 0 };
export const NOT_NEGATIVE: Bounds = { minimum: 0 };
export const FRACTION: Bounds = { minimum: 0, maximum: 1 };
export const CELSIUS: Bounds = { minimum: -20, maximum: 60 };
export const POSITIVE_FRACTION: Bounds = { exclusiveMinimum: 0, maximum: 1 };
export const between = (minimum: number, maximum: number): Bounds => ({ minimum, maximum });

/** The largest count that the engine's 32-bit columns hold. */
export const MAX_COUNT = 2 ** 31 - 1;

export const RARE: Notes = { 'x-rare': true };
export const OPTIONAL: Notes = { 'x-optional': true };
/** An optional key that arrived in this format of run_params. */
export const since = (format: number): Notes => ({ ...OPTIONAL, 'x-since': format });
export const INERT: Notes = { ...RARE, ...OPTIONAL, 'x-inert': true };

export function real(
  title: string,
  unit: string,
  bounds: Bounds,
  usual: number | undefined,
  description: string,
  notes: Notes = {},
): LeafSchema {
  return { type: 'number', title, description, default: usual, 'x-unit': unit, ...bounds, ...notes };
}

export function whole(...details: Parameters<typeof real>): LeafSchema {
  return { ...real(...details), type: 'integer' };
}

export function flag(title: string, usual: boolean, description: string, notes: Notes = {}): LeafSchema {
  return { type: 'boolean', title, description, default: usual, ...notes };
}

export function text(title: string, usual: string | undefined, description: string, notes: Notes = {}): LeafSchema {
  return { type: 'string', title, description, default: usual, ...notes };
}

export function choice(title: string, choices: Choice[], description: string, notes: Notes = {}): LeafSchema {
  const values = choices.map(({ value }) => value);
  return { ...text(title, values[0], description, notes), enum: values, 'x-choices': choices };
}

/** One of these words, or the number of an instar. The checker reads it, because it knows the species' instars. */
export function stage(
  title: string,
  words: Choice[],
  usual: string | undefined,
  description: string,
  notes: Notes,
): LeafSchema {
  return { ...text(title, usual, description, notes), 'x-choices': words };
}

export function section(title: string, properties: Record<string, Schema>, notes: Notes = {}): SectionSchema {
  const required = Object.keys(properties).filter((key) => !properties[key]['x-optional']);
  return { type: 'object', title, properties, required, ...notes };
}

export function list(
  title: string,
  description: string,
  items: ListSchema['items'],
  maxItems?: number,
  notes: Notes = {},
): ListSchema {
  return { type: 'array', title, description, items, maxItems, ...notes };
}

/** The section for one value of a `type` key that has several. */
export function variant(
  title: string,
  key: LeafSchema,
  type: string,
  properties: Record<string, Schema>,
  notes: Notes = {},
): SectionSchema {
  return section(title, { type: { ...key, enum: [type], default: type }, ...properties }, notes);
}

export function grouped(group: string, properties: Record<string, Schema>): Record<string, Schema> {
  return Object.fromEntries(Object.entries(properties).map(([key, one]) => [key, { ...one, 'x-group': group }]));
}

export function isLeaf(schema: Schema): schema is LeafSchema {
  return schema.type !== 'object' && schema.type !== 'array';
}
