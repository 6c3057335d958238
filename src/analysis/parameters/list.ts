// A run's parameters as a flat list, for reports and for comparing two runs. The schema says which there are.
import { extent } from 'd3-array';
import { noEffectOf } from '../../params/effects/index.ts';
import {
  ANIMALS_PATH,
  checkDocument,
  type DocumentNode,
  FUNGI_PATH,
  FOODS_PATH,
  formatPath,
  isSection,
  type Path,
  type RunParams,
  type Section,
  type Standing,
  type Study,
} from '../../params/index.ts';
import { isLeaf, type LeafSchema, type ListSchema, type SectionSchema } from '../../params/schema/builders.ts';
import { FOOD } from '../../params/schema/food.ts';
import { RUN_PARAMS_SCHEMA } from '../../params/schema/run-params.ts';
import { FUNGUS } from '../../params/schema/soil.ts';
import { SPECIES } from '../../params/schema/species.ts';
import { schemaOfItem } from '../../params/spelling.ts';
import { tidy } from '../../tables/values.ts';
import { parseValue } from '../../params/field-values.ts';
import { mean } from '../statistics/summaries.ts';

export interface Parameter {
  /** The species, fungus or food that it belongs to; empty for the world, the simulation and the model. */
  owner: string;
  /** Its path in the file, from its owner if it has one. */
  key: string;
  label: string;
  unit: string;
  /** With its default filled in. Empty where it has neither. */
  value: string;
  /** `off` is an optional rule left at its default, and `unused` a value that nothing reads in this study. */
  use: 'used' | 'off' | 'unused';
  /** It only chooses which files are written. */
  isOutput?: boolean;
  /** For a constant of the model: where its default comes from, and that default. */
  standing?: { of: Standing; usual: string };
  /** It belongs to one of the optional rules. */
  isAdded?: boolean;
  /** What `value` sums up: the fields of a patch or an event, or a list's number for each day. */
  fields?: Parameter[];
  daily?: number[];
}

/** New names by old. */
export type Renames = ReadonlyMap<string, string>;

interface Scope {
  study?: Study;
  /** From the top of the document to where the keys start. */
  root: Path;
  owner: string;
  renames: Renames;
}

const MOST_DAYS_LISTED = 7;

/** The default of most optional keys switches a rule off. That of these keys is a value like any other. */
const ACTS_AT_DEFAULT = /^model\.|warmestDay$|^femaleShare$/;

/** One field of a patch or an event, as in `Radius: 5 cells`. */
export const describeField = ({ key, label, value, unit }: Parameter): string =>
  key === 'type' ? value : `${label}: ${value} ${unit === 'day of the run' ? '' : unit}`.trim();

function valueOf(node: DocumentNode | undefined, schema: LeafSchema): string {
  const value = typeof node === 'string' && tidy(node) !== '' ? parseValue(node, schema) : schema.default;
  return schema['x-choices']?.find((choice) => choice.value === value)?.label ?? String(value ?? '');
}

function summarise(daily: number[]): string {
  if (daily.length <= MOST_DAYS_LISTED) return daily.join(', ');
  const [least, greatest] = extent(daily);
  return `${daily.length} days, from ${least} to ${greatest}, mean ${Number(mean(daily)?.toPrecision(4))}`;
}

function ofList(node: DocumentNode | undefined, schema: ListSchema, path: Path, scope: Scope): Parameter[] {
  const items = Array.isArray(node) ? node : [];
  const { owner, renames } = scope;
  const list = {
    owner,
    key: formatPath(path),
    label: schema.title,
    unit: '',
    use: items.length > 0 ? 'used' : 'off',
  } as const;
  if ('oneOf' in schema.items || !isLeaf(schema.items)) {
    return items.flatMap((item, index) => {
      const variant = schemaOfItem(schema, item);
      if (variant?.type !== 'object') return [];
      const fields = ofSection(item, variant, [], { ...scope, root: [...scope.root, ...path, index] })
        .filter(({ use }) => use === 'used')
        .map((field) =>
          ['species', 'food'].includes(field.key)
            ? { ...field, value: renames.get(field.value) ?? field.value }
            : field,
        );
      const [key, label] = [formatPath([...path, index]), `${schema.title}, no. ${index + 1}`];
      return { ...list, key, label, value: fields.map(describeField).join('; '), fields };
    });
  }
  const entry = schema.items;
  const values = items.map((item) => valueOf(item, entry));
  // A diet is one value, whose order means nothing.
  if (entry.type === 'string') {
    const foods = new Set(values.map((name) => renames.get(name) ?? name));
    return [{ ...list, value: [...foods].sort().join(', ') }];
  }
  const daily = values.map(Number);
  return [{ ...list, unit: schema['x-unit'] ?? entry['x-unit'] ?? '', value: summarise(daily), daily }];
}

function ofSection(node: DocumentNode | undefined, schema: SectionSchema, path: Path, scope: Scope): Parameter[] {
  const section: Section = isSection(node) ? node : {};
  const ofChild = ([key, child]: [string, SectionSchema['properties'][string]]): Parameter[] => {
    const at = [...path, key];
    if (formatPath(at) === 'world.life') return [];
    if (child.type === 'object') return ofSection(section[key], child, at, scope);
    const noEffect = noEffectOf(scope.study, [...scope.root, ...at])?.kind;
    if (child.type === 'array') {
      const found = ofList(section[key], child, at, scope);
      return noEffect === 'unused' ? found.map((one) => ({ ...one, use: noEffect })) : found;
    }
    const value = valueOf(section[key], child);
    const isOff = child['x-optional'] && !ACTS_AT_DEFAULT.test(formatPath(at)) && value === valueOf(undefined, child);
    const parameter = {
      owner: scope.owner,
      key: formatPath(at),
      label: child.title,
      unit: child['x-unit'] ?? '',
      value,
      use: noEffect === 'unused' ? noEffect : isOff ? 'off' : 'used',
      isOutput: noEffect === 'output',
    } as const;
    const of = child['x-standing'];
    return [of ? { ...parameter, standing: { of, usual: valueOf(undefined, child) } } : parameter];
  };
  return Object.entries(schema.properties).flatMap((entry) =>
    ofChild(entry).map((parameter) => (entry[1]['x-since'] ? { ...parameter, isAdded: true } : parameter)),
  );
}

/** Every parameter of the schema. With `renames`, species and fungi go by their new names throughout. */
export function listParameters(document: RunParams, renames: Renames = new Map()): Parameter[] {
  const { animals, fungi, foods = [] } = document.world.life;
  const { study } = checkDocument(document);
  const ofMember = (member: Section & { name: string }, schema: SectionSchema, root: Path): Parameter[] => {
    const name = tidy(member.name);
    return ofSection(member, schema, [], { study, root, owner: renames.get(name) ?? name, renames });
  };
  const ofAnimals = animals.flatMap((species, index) => ofMember(species, SPECIES, [...ANIMALS_PATH, index]));
  // The file repeats it in every species, but it belongs to the whole study.
  const isTotal = ({ key }: Parameter): boolean => key === 'ecosystemSize';
  const total = ofAnimals.find(isTotal);
  const general = ofSection(document, RUN_PARAMS_SCHEMA, [], { study, root: [], owner: '', renames });
  const isOfWorld = ({ key }: Parameter): boolean => key.startsWith('world.');
  return [
    ...general.filter(isOfWorld),
    ...(total ? [{ ...total, owner: '' }] : []),
    ...ofAnimals.filter((parameter) => !isTotal(parameter)),
    ...fungi.flatMap((fungus, index) => ofMember(fungus, FUNGUS, [...FUNGI_PATH, index])),
    ...foods.flatMap((food, index) => ofMember(food, FOOD, [...FOODS_PATH, index])),
    ...general.filter((parameter) => !isOfWorld(parameter)),
  ];
}
