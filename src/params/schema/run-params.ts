// The JSON Schema of run_params. It describes the values once read: "0,25" in a file is the number 0.25 here.
import { LIMITS } from '../limits.ts';
import { list, type Schema, section, type SectionSchema } from './builders.ts';
import { CLIMATE } from './climate.ts';
import { EVENT_SCHEMAS } from './events.ts';
import { FOOD, FOODS } from './food.ts';
import { PATCH_SCHEMAS } from './patches.ts';
import { MODEL, SIMULATION } from './simulation.ts';
import { FUNGUS, SOIL } from './soil.ts';
import { SPECIES } from './species.ts';
import { TYPED_FIGURE } from './typed-figures.ts';

export const RUN_PARAMS_SCHEMA = section('run_params', {
  world: section('World', {
    soil: SOIL,
    life: section('Life', {
      animals: list('Animal species', 'The species of the food web.', SPECIES, LIMITS.species),
      fungi: list('Fungi', 'The resources at the base of the food web.', FUNGUS, LIMITS.fungi),
      foods: FOODS,
    }),
    climate: CLIMATE,
  }),
  simulation: SIMULATION,
  model: MODEL,
});

/** The sections that are validated on their own, so that an edit to one species rechecks only that species. */
export const PARTS: SectionSchema[] = [
  RUN_PARAMS_SCHEMA,
  SPECIES,
  FUNGUS,
  FOOD,
  TYPED_FIGURE,
  ...Object.values(PATCH_SCHEMAS).flatMap((shapes) => Object.values(shapes)),
  ...Object.values(EVENT_SCHEMAS),
];

/** A part as Ajv compiles it: the items of its lists are other parts. */
export function withoutItems(schema: Schema): object {
  if (schema.type === 'array') return { type: 'array' };
  if (schema.type !== 'object') return schema;
  const properties = Object.entries(schema.properties).map(([key, child]) => [key, withoutItems(child)]);
  return { ...schema, properties: Object.fromEntries(properties) };
}
