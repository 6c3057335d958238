// Writes docs/parameters.md from the schema: `npm run docs:parameters`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import {
  ALL_TRAIT_KEYS,
  CLIMATE_FIELDS,
  DAILY_LISTS,
  describeAllowed,
  eventFields,
  type EventType,
  type Field,
  FOOD_FIELDS,
  FUNGUS_FIELDS,
  MODEL_FIELDS,
  PATCH_TYPES,
  patchFields,
  SIMULATION_FIELDS,
  SOIL_FIELDS,
  SPECIES_FIELDS,
  TRAITS,
} from '../src/params/index.ts';
import { CLIMATE } from '../src/params/schema/climate.ts';
import { PATCH_TYPE } from '../src/params/schema/patches.ts';
import { SPECIES } from '../src/params/schema/species.ts';
import type { ListSchema } from '../src/params/schema/builders.ts';

export const REFERENCE_FILE = join(import.meta.dirname, '../docs/parameters.md');

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const withUnit = (label: string, unit: string): string => (unit ? `${label} (${unit})` : label);

/** What is allowed, in few enough words for a column. */
const allowed = (schema: Field['schema']): string =>
  describeAllowed(schema)
    .replace(/^a number$/, 'any')
    .replace(/^a number (from )?/, '')
    .replace(/^a whole number (from )?/, 'whole, ')
    .replace('of at least ', '≥ ')
    .replace('above ', '> ');

/** A meaning that the table has already given is not written out again. */
function meaning(field: Field, table: Field[]): string {
  const first = table.find(({ help }) => help === field.help)!;
  return first === field ? field.help : `As \`${first.key}\`.`;
}

/** `depth` is how many keys of a field's path the heading above the table has already given. */
function fieldTable(fields: Field[], depth: number): string {
  const rows = fields.map((field) => [
    `${withUnit(field.label, field.unit)}<br>\`${field.path.slice(depth).join('.')}\`${field.optional ? ', optional' : ''}`,
    allowed(field.schema),
    field.default ?? 'none',
    meaning(field, fields),
    ...(field.standing ? [field.standing] : []),
  ]);
  return table(['Parameter', 'Allowed', 'Default', 'Meaning', ...(fields[0].standing ? ['Standing'] : [])], rows);
}

function byGroup(fields: Field[], depth: number): string[] {
  return [...Map.groupBy(fields, ({ group }) => group)].flatMap(([group, members]) => [
    `### ${group}`,
    fieldTable(members, depth),
  ]);
}

function patches(): string[] {
  return PATCH_TYPES.flatMap((type) => [
    `### ${PATCH_TYPE['x-choices']?.find(({ value }) => value === type)?.label} (\`${type}\`)`,
    fieldTable(patchFields('moisture', type).slice(1), 0),
  ]);
}

function dailyLists(): string {
  const rows = Object.entries(DAILY_LISTS).map(([key, { title, entry }]) => [
    `${withUnit(title, entry.unit)}<br>\`${key}\`, optional`,
    `a list, each ${allowed(entry.schema)}`,
    (CLIMATE.properties[key] as ListSchema).description,
  ]);
  return table(['Parameter', 'Allowed', 'Meaning'], rows);
}

function events(): string[] {
  const types = eventFields('heat').find(({ key }) => key === 'type')!.choices!;
  const fieldsOf = (type: string): Field[] => eventFields(type as EventType).filter(({ key }) => key !== 'type');
  const isCommon = ({ key }: Field): boolean =>
    types.every(({ value }) => fieldsOf(value).some((one) => one.key === key));
  return [
    fieldTable(fieldsOf('heat').filter(isCommon), 0),
    ...types.flatMap(({ value, label }) => [
      `### ${label} (\`${value}\`)`,
      fieldTable(
        fieldsOf(value).filter((field) => !isCommon(field)),
        0,
      ),
    ]),
  ];
}

function speciesLists(allowed: string, ...keys: string[]): string {
  const rows = keys.map((key) => {
    const { title, description } = SPECIES.properties[key] as ListSchema;
    return [`${title}<br>\`${key}\``, allowed, description];
  });
  return table(['Parameter', 'Allowed', 'Meaning'], rows);
}

function traits(): string {
  const rows = ALL_TRAIT_KEYS.map((key) => {
    const { label, unit, help, defaults } = TRAITS[key];
    const { schema } = SPECIES_FIELDS.find((field) => field.key === key) as Field;
    const [from, to, lower, upper] = defaults;
    return [
      `${withUnit(label, unit)}<br>\`${key}\``,
      allowed(schema),
      `${from} to ${to}`,
      `${lower} to ${upper}`,
      help,
    ];
  });
  return table(['Trait', 'Allowed', 'Default range', 'Default limits', 'Meaning'], rows);
}

export async function parameterReference(): Promise<string> {
  const blocks = [
    '<!-- Made from src/params/schema by `npm run docs:parameters`. Edit the schema, not this page. -->',
    '# Parameters',
    'Every parameter of a study, with its name in the app and its key in [`run_params`](run-params.md). A default is what a new study, species, fungus or patch starts with. Only a key marked optional can be left out of the file. [The model](model.md) has the formulas.',
    '## World',
    'In the file, these are in `world.soil`.',
    ...byGroup(SOIL_FIELDS, 2),
    '## Patches',
    'Patches paint moisture, in `world.soil.moisture.patches`, and the starting fungus, in the `patches` of each fungus. The `type` of a patch gives its shape. Where patches overlap, the largest value wins.',
    'The tables are for moisture. In a fungus patch, `value`, `amplitude` and `maxAmplitude` are instead the share of its capacity that a moist cell starts with, where 1 or more is full.',
    ...patches(),
    '### Obstacles and warm patches',
    'An obstacle, in `world.soil.obstacles`, is a `sphere` or a `box` with no `value`. A warm patch, in `world.climate.warmPatches`, is a `sphere`, a `box` or `homogeneous`. Its `value` is °C, of either sign, and where warm patches overlap they add up.',
    '## Weather',
    'In the file, these are in the optional `world.climate`.',
    fieldTable(CLIMATE_FIELDS, 2),
    dailyLists(),
    '## Events',
    'Each item of the optional list `simulation.events` has a `type`, these keys, and those of its type.',
    ...events(),
    '## Fungi',
    'Each item of `world.life.fungi` has these, and its `patches`.',
    ...byGroup(FUNGUS_FIELDS, 0),
    '## Foods',
    'Each item of the optional list `world.life.foods` has these, and its `patches`. A food lies in the moist cells where they paint more than 0.',
    fieldTable(FOOD_FIELDS, 0),
    '## Animal species',
    'Each item of `world.life.animals` has these.',
    ...byGroup(
      SPECIES_FIELDS.filter(({ group }) => group !== 'Traits'),
      0,
    ),
    '### Diet',
    speciesLists('a list of names', 'edibleAnimalSpecies', 'edibleFungusSpecies'),
    '### Life card',
    speciesLists('an optional list', 'typedFigures'),
    '### Traits',
    'Each trait has four values. Founders are drawn from its range, `minTraitsRanges` to `maxTraitsRanges`, narrowed by `restrict`. Their descendants can leave that range, but not its limits, `minTraitLimits` to `maxTraitLimits`. The range must lie within the limits. A species has `thermal_shift` only where `NumberOfTraits` is 14.',
    traits(),
    '## Run settings',
    'In the file, these are in `simulation`.',
    ...byGroup(SIMULATION_FIELDS, 1),
    '## Model constants',
    'In the file, these are in the optional `model` section. [The model](model.md) explains their standing.',
    ...byGroup(MODEL_FIELDS, 1),
  ];
  return format(blocks.join('\n\n'), { ...(await resolveConfig(REFERENCE_FILE)), filepath: REFERENCE_FILE });
}

if (import.meta.main) writeFileSync(REFERENCE_FILE, await parameterReference());
