// What a factor's `parameter` means in a study, and setting it.
import {
  drawRandomWeb,
  nameOf,
  type ParameterText,
  respaceIslands,
  withMidpointsFollowed,
  withParameterAlone,
  withParameters,
} from '../../params/edits/index.ts';
import {
  type Field,
  fieldAt,
  getAt,
  type Path,
  RUN_PARAMS_SCHEMA,
  type RunParams,
  type Section,
  TRAIT_KEYS,
} from '../../params/index.ts';
import { quote, suggestion } from '../../params/problem.ts';
import type { Schema } from '../../params/schema/builders.ts';
import { knownKey, schemaOfItem } from '../../params/spelling.ts';

export interface Factor {
  parameter: string;
  label: string;
  unit: string;
  whole: boolean;
  /** The values that it sets; none for a built-in factor. */
  paths: Path[];
  /** Factors of different families cannot make each other's values invalid. */
  family: string;
  /** What a built-in factor does. It throws a plain Error where it cannot take the value. */
  edit?(document: RunParams, value: number, webSeed: number): RunParams;
}

/** The factors that decide whether a world fits in memory. */
const SIZE = 'size';

const BUILT_IN: Factor[] = [
  {
    parameter: 'connectance',
    label: 'Animal connectance',
    unit: '',
    whole: false,
    paths: [],
    family: 'diet',
    edit: drawRandomWeb,
  },
  {
    parameter: 'islandGap',
    label: 'Gap between islands',
    unit: 'cells',
    whole: true,
    paths: [],
    family: SIZE,
    edit: respaceIslands,
  },
];

interface Place {
  path: Path;
  schema: Schema;
  /** Whose value it is, for the label. */
  owners: string[];
}

const EVERY = new Map([
  ['animals', 'all species'],
  ['fungi', 'all fungi'],
  ['patches', 'all patches'],
]);

/** Follows `rest` from a place. A name can hold dots and brackets, so it is matched against the list, not parsed. */
function follow(document: RunParams, { path, schema, owners }: Place, rest: string): Place[] | string {
  if (rest === '') return [{ path, schema, owners }];
  if (schema.type === 'object') {
    const [step, written] = /^\.?([^.[]*)/.exec(rest) as string[];
    const key = knownKey(schema, written);
    if (key)
      return follow(
        document,
        { path: [...path, key], schema: schema.properties[key], owners },
        rest.slice(step.length),
      );
    const keys = [
      ...Object.keys(schema.properties),
      ...(path.length ? [] : BUILT_IN.map(({ parameter }) => parameter)),
    ];
    return `there is no ${quote(written)} there.${suggestion(written, keys)}`;
  }
  if (schema.type !== 'array') return `${quote(rest)} is left over.`;

  const items = getAt(document, path) as Section[];
  const names = items.map(nameOf);
  const [selector, inside] = /^\[([^\]]*)\]/.exec(rest) ?? [];
  if (selector === undefined) return `${path.at(-1)} needs [*] or a name in brackets after it.`;
  const fitting = names.filter((name) => name !== '' && rest.startsWith(`[${name}].`));
  const named = names.indexOf(fitting.sort((a, b) => b.length - a.length)[0]);
  const chosen = [...items.keys()].filter((index) =>
    named >= 0 ? index === named : inside === '*' || inside === String(index),
  );
  if (chosen.length === 0) return `${path.at(-1)} has no ${quote(inside)}.${suggestion(inside, names)}`;
  const reached = chosen.map((index) => {
    const owner = (inside === '*' && EVERY.get(String(path.at(-1)))) || names[index] || `patch ${index + 1}`;
    const item = {
      path: [...path, index],
      schema: schemaOfItem(schema, items[index]) as Schema,
      owners: [...owners, owner],
    };
    return follow(document, item, rest.slice(named >= 0 ? names[named].length + 2 : selector.length));
  });
  // Among patches of several shapes, those that have the key are meant.
  const places = reached.filter((result) => typeof result !== 'string').flat();
  return places.length > 0 ? places : reached[0];
}

function familyOf(path: Path, { key }: Field): string {
  if (['dimensions', 'moisture', 'ecosystemSize'].some((step) => path.includes(step))) return SIZE;
  return TRAIT_KEYS.find((trait) => trait === key) ?? key.replace(/^(min|max)/, '');
}

/** The factor, or why there is none. The document must be free of errors. */
export function resolveFactor(document: RunParams, parameter: string): Factor | string {
  const builtIn = BUILT_IN.find((factor) => factor.parameter.toLowerCase() === parameter.toLowerCase());
  if (builtIn) return builtIn;
  const places = follow(document, { path: [], schema: RUN_PARAMS_SCHEMA, owners: [] }, parameter);
  if (typeof places === 'string') return `${quote(parameter)} is not a parameter of this study: ${places}`;
  const [{ path, schema, owners }] = places;
  const field = fieldAt(path);
  if (!field || (field.kind !== 'number' && field.kind !== 'integer'))
    return `${quote(parameter)} is not a number, so it cannot be a factor.`;
  if (field.key === 'seed')
    return 'The seed cannot be a factor: each run has its own, derived from that of the experiment.';
  const isShared = field.key === 'ecosystemSize';
  return {
    parameter,
    label: owners.length > 0 && !isShared ? `${schema.title} (${owners.join(', ')})` : schema.title,
    unit: ('x-unit' in schema && schema['x-unit']) || '',
    whole: field.kind === 'integer',
    paths: isShared ? [path.with(-2, 0)] : places.map((place) => place.path),
    family: familyOf(path, field),
  };
}

/** Designs of format 1 keep the runs that they have always had: one value at a time, and no fungus follows its island. */
function withParametersOfFormat1(base: RunParams, given: readonly ParameterText[]): RunParams {
  return given.reduce((document, one) => withMidpointsFollowed(document, withParameterAlone(document, one)), base);
}

/** A study, and the factors that change it. */
export interface Variation {
  base: RunParams;
  factors: readonly Factor[];
  /** That of experiment.json. */
  formatVersion: number;
}

export function applyFactors(
  { base, factors, formatVersion }: Variation,
  values: readonly number[],
  webSeed = 0,
): RunParams {
  const given = factors.flatMap(({ paths }, index) => paths.map((path) => ({ path, text: String(values[index]) })));
  const edited = (formatVersion === 1 ? withParametersOfFormat1 : withParameters)(base, given);
  // Last, so that the gap is that between the islands as the other factors have left them.
  return factors.reduce((document, { edit }, index) => edit?.(document, values[index], webSeed) ?? document, edited);
}
