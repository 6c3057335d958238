// The schema as flat lists of fields, for forms, tables and the reference page.
import {
  type DocumentNode,
  type EventDocument,
  type FoodDocument,
  type FungusDocument,
  type PatchDocument,
  type Path,
  type RunParams,
  type Section,
  type SpeciesDocument,
} from './document.ts';
import {
  type Bounds,
  type Choice,
  isLeaf,
  type LeafSchema,
  type ListSchema,
  type Schema,
  type SectionSchema,
  type Standing,
} from './schema/builders.ts';
import { CLIMATE } from './schema/climate.ts';
import { EVENT_SCHEMAS } from './schema/events.ts';
import { FOOD } from './schema/food.ts';
import { PATCH_SCHEMAS, type PatchLayer, type PatchType } from './schema/patches.ts';
import { RUN_PARAMS_SCHEMA } from './schema/run-params.ts';
import { MODEL, SIMULATION } from './schema/simulation.ts';
import { FUNGUS, SOIL } from './schema/soil.ts';
import { SPECIES } from './schema/species.ts';
import type { EventType } from './study.ts';

export interface Field {
  key: string;
  /** From the species, fungus, food, patch or event for their fields; from the top of the document for all others. */
  path: string[];
  kind: 'number' | 'integer' | 'boolean' | 'choice' | 'text';
  label: string;
  /** Empty for a plain number. */
  unit: string;
  help: string;
  group: string;
  bounds: Bounds;
  /** What a new study starts with, and what an optional field means when it is absent or empty. */
  default?: string;
  choices?: Choice[];
  rare: boolean;
  optional: boolean;
  /** Read and kept, but without effect on a run. */
  inert: boolean;
  /** Beyond the manual's model, and off unless it is given. */
  added: boolean;
  standing?: Standing;
  schema: LeafSchema;
}

function fieldsOf(schema: Schema, path: string[] = [], outerGroup = ''): Field[] {
  const group = schema['x-group'] ?? outerGroup;
  if (schema.type === 'array') return [];
  if (schema.type === 'object') {
    return Object.entries(schema.properties).flatMap(([key, child]) => fieldsOf(child, [...path, key], group));
  }
  const { minimum, exclusiveMinimum, maximum } = schema;
  return [
    {
      key: path[path.length - 1],
      path,
      kind: schema.type !== 'string' ? schema.type : schema.enum ? 'choice' : 'text',
      label: schema.title,
      unit: schema['x-unit'] ?? '',
      help: schema.description,
      group,
      bounds: { minimum, exclusiveMinimum, maximum },
      default: schema.default?.toString(),
      choices: schema['x-choices'],
      rare: schema['x-rare'] ?? false,
      optional: schema['x-optional'] ?? false,
      inert: schema['x-inert'] ?? false,
      added: schema['x-since'] !== undefined,
      standing: schema['x-standing'],
      schema,
    },
  ];
}

// Each list is in the order of the file. Diets and lists of patches are not fields.
export const SOIL_FIELDS = fieldsOf(SOIL, ['world', 'soil']);
export const CLIMATE_FIELDS = fieldsOf(CLIMATE, ['world', 'climate']);
export const SIMULATION_FIELDS = fieldsOf(SIMULATION, ['simulation']);
export const MODEL_FIELDS = fieldsOf(MODEL, ['model']);
export const SPECIES_FIELDS = fieldsOf(SPECIES);
export const FUNGUS_FIELDS = fieldsOf(FUNGUS);
export const FOOD_FIELDS = fieldsOf(FOOD);

function dailyList(key: string): { title: string; entry: Field } {
  const { title, items } = CLIMATE.properties[key] as ListSchema;
  return { title, entry: fieldsOf(items as LeafSchema, [key])[0] };
}
export const DAILY_LISTS = { temperatures: dailyList('temperatures'), wetness: dailyList('wetness') };

function patchSchema(layer: PatchLayer, type: PatchType): SectionSchema {
  const schema = PATCH_SCHEMAS[layer][type];
  if (!schema) throw new RangeError(`The ${layer} layer has no ${type} patches.`);
  return schema;
}

export const patchFields = (layer: PatchLayer, type: PatchType): Field[] =>
  fieldsOf(patchSchema(layer, type), [], 'Patch');
export const eventFields = (type: EventType): Field[] => fieldsOf(EVENT_SCHEMAS[type], [], 'Event');

/** The field at a path from the top of a document. */
export function fieldAt(path: Path): Field | undefined {
  let candidates: Schema[] = [RUN_PARAMS_SCHEMA];
  let inner: string[] = [];
  let group = '';
  for (const step of path) {
    candidates = candidates.flatMap((schema): Schema[] => {
      if (schema.type === 'object') return Object.hasOwn(schema.properties, step) ? [schema.properties[step]] : [];
      if (schema.type !== 'array' || typeof step !== 'number') return [];
      return 'oneOf' in schema.items ? schema.items.oneOf : [schema.items];
    });
    inner = typeof step === 'number' ? [] : [...inner, step];
    group = candidates[0]?.['x-group'] ?? group;
  }
  const [found] = candidates;
  return found && isLeaf(found) && inner.length > 0 ? fieldsOf(found, inner, group)[0] : undefined;
}

/** `a number from 0 to 1`, `a whole number of at least 1`, `true or false` */
export function describeAllowed(schema: LeafSchema): string {
  if (schema.type === 'boolean') return 'true or false';
  if (schema.type === 'string') {
    const values = schema['x-choices']?.map(({ value }) => value);
    if (!values) return 'text';
    if (!schema.enum) values.push('the number of an instar');
    return `${values.slice(0, -1).join(', ')} or ${values.at(-1)}`;
  }
  const { minimum, exclusiveMinimum, maximum } = schema;
  const noun = schema.type === 'integer' ? 'a whole number' : 'a number';
  if (exclusiveMinimum !== undefined) {
    return `${noun} above ${exclusiveMinimum}${maximum === undefined ? '' : ` and at most ${maximum}`}`;
  }
  if (minimum === undefined) return noun;
  if (minimum === maximum) return String(minimum);
  return maximum === undefined ? `${noun} of at least ${minimum}` : `${noun} from ${minimum} to ${maximum}`;
}

/** Keys without effect are written too, because the original program expects them. */
function defaultsOf(schema: SectionSchema): Section {
  const entries = Object.entries(schema.properties)
    .filter(([, child]) => !child['x-optional'] || (child['x-inert'] && isLeaf(child)))
    .map(([key, child]): [string, DocumentNode] => [
      key,
      child.type === 'array' ? [] : child.type === 'object' ? defaultsOf(child) : String(child.default),
    ]);
  return Object.fromEntries(entries);
}

/** Dry soil with nothing living in it. */
export const defaultDocument = (): RunParams => defaultsOf(RUN_PARAMS_SCHEMA) as RunParams;
/** The manual's predatory mite, with nothing to eat. */
export const defaultSpecies = (name: string): SpeciesDocument => ({ ...defaultsOf(SPECIES), name }) as SpeciesDocument;
/** The manual's fungus, without patches. */
export const defaultFungus = (name: string): FungusDocument => ({ ...defaultsOf(FUNGUS), name }) as FungusDocument;
/** A food without patches. */
export const defaultFood = (name: string): FoodDocument => ({ ...defaultsOf(FOOD), name }) as FoodDocument;
export const defaultPatch = (layer: PatchLayer, type: PatchType): PatchDocument =>
  defaultsOf(patchSchema(layer, type)) as PatchDocument;
export const defaultEvent = (type: EventType): EventDocument => defaultsOf(EVENT_SCHEMAS[type]) as EventDocument;
