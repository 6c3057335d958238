// A run's parameters as a flat list, for reports and for comparing two runs. The schema says which there are.
import { extent } from 'd3-array';
import {
  type DocumentNode,
  formatPath,
  isSection,
  type Path,
  type RunParams,
  type Section,
  type Standing,
} from '../../params/index.ts';
import { isLeaf, type LeafSchema, type ListSchema, type SectionSchema } from '../../params/schema/builders.ts';
import { RUN_PARAMS_SCHEMA } from '../../params/schema/run-params.ts';
import { FUNGUS } from '../../params/schema/soil.ts';
import { SPECIES } from '../../params/schema/species.ts';
import { schemaOfItem } from '../../params/spelling.ts';
import { tidy } from '../../tables/values.ts';
import { parseValue } from '../../params/field-values.ts';
import { conditionOf } from './use.ts';
import { mean } from '../statistics/summaries.ts';

export interface Parameter {
  /** The species or fungus that it belongs to; empty for the world, the simulation and the model. */
  owner: string;
  /** Its path in the file, from its owner if it has one. */
  key: string;
  label: string;
  unit: string;
  /** With its default filled in. Empty where it has neither. */
  value: string;
  /** `off` is an optional rule left at its default, and `idle` a value that other parameters keep from acting. */
  use: 'used' | 'off' | 'idle';
  /** For a constant of the model: where its default comes from, and that default. */
  standing?: { of: Standing; usual: string };
  /** It belongs to one of the optional rules. */
  isAdded?: boolean;
  /** What `value` sums up: the fields of a patch or an event, or a list's number for each day. */
  parts?: string[];
  daily?: number[];
}

/** New names by old. */
export type Renames = ReadonlyMap<string, string>;

interface Scope {
  document: RunParams;
  owner: string;
  renames: Renames;
}

const MOST_DAYS_LISTED = 7;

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
      const parts = ofSection(item, variant, [], scope)
        .filter(({ use }) => use === 'used')
        .map(({ key, label, value, unit }) => {
          const text = key === 'species' ? (renames.get(value) ?? value) : value;
          return key === 'type' ? text : `${label}: ${text} ${unit === 'day of the run' ? '' : unit}`.trim();
        });
      const [key, label] = [formatPath([...path, index]), `${schema.title}, no. ${index + 1}`];
      return { ...list, key, label, value: parts.join('; '), parts };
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
    if (child['x-inert'] || formatPath(at) === 'world.life') return [];
    if (child.type === 'object') return ofSection(section[key], child, at, scope);
    const applies = conditionOf(key, child['x-group'])?.(section, scope.document);
    if (child.type === 'array') {
      const found = ofList(section[key], child, at, scope);
      return applies === false ? found.map((one) => ({ ...one, use: 'idle' })) : found;
    }
    const value = valueOf(section[key], child);
    // The model's constants are optional too, but act at their defaults.
    const isOff = child['x-optional'] && path[0] !== 'model' && !applies && value === valueOf(undefined, child);
    const use = applies === false ? 'idle' : isOff ? 'off' : 'used';
    const parameter = {
      owner: scope.owner,
      key: formatPath(at),
      label: child.title,
      unit: child['x-unit'] ?? '',
      value,
      use,
    } as const;
    const of = child['x-standing'];
    return [of ? { ...parameter, standing: { of, usual: valueOf(undefined, child) } } : parameter];
  };
  return Object.entries(schema.properties).flatMap((entry) =>
    ofChild(entry).map((parameter) => (entry[1]['x-since'] ? { ...parameter, isAdded: true } : parameter)),
  );
}

/** Every parameter that the model can read. With `renames`, species and fungi go by their new names throughout. */
export function listParameters(document: RunParams, renames: Renames = new Map()): Parameter[] {
  const { animals, fungi } = document.world.life;
  const ofMember = (member: Section & { name: string }, schema: SectionSchema): Parameter[] => {
    const name = tidy(member.name);
    return ofSection(member, schema, [], { document, owner: renames.get(name) ?? name, renames });
  };
  const ofAnimals = animals.flatMap((species) => ofMember(species, SPECIES));
  // The file repeats it in every species. Only the first counts, and only for those with no founders of their own.
  const isTotal = ({ key }: Parameter): boolean => key === 'ecosystemSize';
  const total = ofAnimals.find(isTotal);
  const isShared = animals.some(({ founders }) => !founders);
  const general = ofSection(document, RUN_PARAMS_SCHEMA, [], { document, owner: '', renames });
  const isOfWorld = ({ key }: Parameter): boolean => key.startsWith('world.');
  return [
    ...general.filter(isOfWorld),
    ...(total ? [{ ...total, owner: '', use: isShared ? 'used' : 'idle' } as const] : []),
    ...ofAnimals.filter((parameter) => !isTotal(parameter)),
    ...fungi.flatMap((fungus) => ofMember(fungus, FUNGUS)),
    ...general.filter((parameter) => !isOfWorld(parameter)),
  ];
}
