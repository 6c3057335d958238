// The places in a study that a factor's `parameter` leads to.
import { nameOf } from '../../../params/edits/index.ts';
import { getAt, type Path, RUN_PARAMS_SCHEMA, type RunParams, type Section } from '../../../params/index.ts';
import { quote, suggestion } from '../../../tables/problem.ts';
import type { Schema } from '../../../params/schema/builders.ts';
import { knownKey, schemaOfItem } from '../../../params/spelling.ts';

export interface Place {
  path: Path;
  schema: Schema;
  /** Whose value it is, for the label. */
  owners: string[];
}

/** By the key of a list: the words for one of its items, and for all. */
const ITEMS: Record<string, [string, string]> = {
  animals: ['species', 'all species'],
  fungi: ['fungus', 'all fungi'],
  foods: ['food', 'all foods'],
  patches: ['patch', 'all patches'],
  warmPatches: ['warm patch', 'all warm patches'],
  obstacles: ['obstacle', 'all obstacles'],
  events: ['event', 'all events'],
};

const EVENT_WORDS = new Map<unknown, string>([
  ['heat', 'heat or cold'],
  ['drought', 'drought'],
  ['remove', 'removal'],
  ['introduce', 'introduction'],
]);

const describeUnnamed = ({ type }: Section, place: string): string =>
  EVENT_WORDS.has(type) ? `${EVENT_WORDS.get(type)}, ${place}` : place;

/** Follows `rest` from a place. A name can hold dots and brackets, so it is matched against the list, not parsed. */
function follow(
  document: RunParams,
  { path, schema, owners }: Place,
  rest: string,
  builtIn: string[],
): Place[] | string {
  if (rest === '') return [{ path, schema, owners }];
  if (schema.type === 'object') {
    const [step, written] = /^\.?([^.[]*)/.exec(rest) as string[];
    const key = knownKey(schema, written);
    if (key)
      return follow(
        document,
        { path: [...path, key], schema: schema.properties[key], owners },
        rest.slice(step.length),
        [],
      );
    return `there is no ${quote(written)} there.${suggestion(written, [...Object.keys(schema.properties), ...builtIn])}`;
  }
  const [one, all] = ITEMS[String(path.at(-1))] ?? [];
  if (schema.type !== 'array' || !one) return `${quote(rest)} is left over.`;

  const items = (getAt(document, path) ?? []) as Section[];
  const names = items.map(nameOf);
  const [selector, inside] = /^\[([^\]]*)\]/.exec(rest) ?? [];
  if (selector === undefined) return `${path.at(-1)} needs [*] or a name in brackets after it.`;
  const fitting = names.filter((name) => name !== '' && `${rest}.`.startsWith(`[${name}].`));
  const name = fitting.sort((a, b) => b.length - a.length).at(0);
  // Several events may bear one name.
  const chosen = [...items.keys()].filter((index) =>
    name !== undefined ? names[index] === name : inside === '*' || inside === String(index),
  );
  if (chosen.length === 0) return `${path.at(-1)} has no ${quote(inside)}.${suggestion(inside, names)}`;
  const reached = chosen.map((index) => {
    const owner = inside === '*' ? all : names[index] || describeUnnamed(items[index], `${one} ${index + 1}`);
    const item = {
      path: [...path, index],
      schema: schemaOfItem(schema, items[index]) as Schema,
      owners: [...owners, owner],
    };
    return follow(document, item, rest.slice(name !== undefined ? name.length + 2 : selector.length), []);
  });
  // Among patches of several shapes, those that have the key are meant.
  const places = reached.filter((result) => typeof result !== 'string').flat();
  return places.length > 0 ? places : reached[0];
}

/** The places, or why there are none. `builtIn` are further words to suggest for a first step that is unknown. */
export const placesOf = (document: RunParams, parameter: string, builtIn: string[] = []): Place[] | string =>
  follow(document, { path: [], schema: RUN_PARAMS_SCHEMA, owners: [] }, parameter, builtIn);
