// Checks one part of a document against the schema: types, bounds, and missing or unknown keys.
import { getAt, isSection, type Path, type Section, textAt } from '../document.ts';
import { describeAllowed } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, quote, removable, suggestion, warning } from '../../tables/problem.ts';
import { isLeaf, type LeafSchema, type Schema, type SectionSchema } from '../schema/builders.ts';
import { PARTS } from '../schema/run-params.ts';
import { VALIDATORS } from '../schema/validators.ts';
import { typeKeyOf, variantOf } from '../spelling.ts';
import { isAmbiguousWhole, parseNumber, tidy } from '../../tables/values.ts';
import { parseValue } from '../field-values.ts';
import { doubtAbout } from './implausible.ts';

/** A part's values in their types. One that is missing or in error is absent; lists are as in the document. */
export interface Values {
  [key: string]: number | boolean | string | unknown[] | Values | undefined;
}

/** NaN where the value is absent, so that every comparison with it is false and one mistake is reported once. */
export function numberAt(values: Values, ...path: string[]): number {
  const value: unknown = getAt(values, path);
  return typeof value === 'number' ? value : NaN;
}

export function listAt(values: Values, ...path: string[]): unknown[] {
  const list = getAt(values, path);
  return Array.isArray(list) ? list : [];
}

const schemaAt = (section: SectionSchema, path: string[]): Schema =>
  path.reduce<Schema>((outer, key) => (outer as SectionSchema).properties[key], section);

function toValues(node: Section, schema: SectionSchema, path: Path, problems: Problem[]): Values {
  const values: Values = {};
  for (const key of Object.keys(node)) {
    const written = node[key];
    if (!Object.hasOwn(schema.properties, key)) {
      if (written === undefined || problems.length > LIMITS.problems) continue;
      const nearest = suggestion(key, Object.keys(schema.properties));
      problems.push(
        removable(warning([...path, key], `The key ${quote(key)} is unknown here, and has no effect.${nearest}`)),
      );
      continue;
    }
    const child = schema.properties[key];
    if (written === undefined || written === null) continue;
    if (typeof written === 'object') {
      const descend = child.type === 'object' && isSection(written);
      values[key] = descend ? toValues(written, child, [...path, key], problems) : (written as Values);
    } else {
      const value = isLeaf(child) ? parseValue(String(written), child) : String(written);
      if (value === '' && isLeaf(child)) continue;
      const fault = typeof value === 'number' ? magnitudeFault(value, child as LeafSchema) : undefined;
      if (fault) problems.push(error([...path, key], `${child.title} is ${value}, which is ${fault}.`));
      const doubt = typeof value === 'number' && !fault && doubtAbout(key, child as LeafSchema, value);
      if (doubt) problems.push(warning([...path, key], doubt));
      values[key] = value;
    }
  }
  return values;
}

function magnitudeFault(value: number, { type, minimum, maximum, exclusiveMinimum }: LeafSchema): string | undefined {
  const unbounded = value > 0 ? maximum === undefined : (minimum ?? exclusiveMinimum) === undefined;
  if (type === 'number' && unbounded && Math.abs(value) > LIMITS.magnitude) {
    return `too large to compute with. The limit is ${LIMITS.magnitude}`;
  }
  const tiny = exclusiveMinimum === 0 && value > 0 && value * LIMITS.magnitude < 0.999;
  return tiny ? `too close to 0 to compute with. The limit is ${(1 / LIMITS.magnitude).toPrecision(1)}` : undefined;
}

function describeFound(node: unknown): string {
  if (Array.isArray(node)) return 'a list';
  if (isSection(node)) return 'a section in { }';
  const text = tidy(String(node ?? ''));
  if (text === '') return 'empty';
  return text.length < 30 && parseNumber(text) !== undefined ? text : quote(text);
}

/** What is wrong with a node that the schema does not allow. */
export function mismatch(schema: Schema, key: string | number, node: unknown): string {
  const allowed = isLeaf(schema)
    ? describeAllowed(schema)
    : schema.type === 'array'
      ? 'a list in [ ]'
      : 'a section in { }';
  if (node === undefined) return `${schema.title} is missing: ${quote(String(key))} must be given, as ${allowed}.`;
  const found = describeFound(node);
  if (schema.type === 'integer' && typeof node === 'string' && isAmbiguousWhole(node)) {
    return `${schema.title} is ${found}, where the separator could mark thousands or decimals. Write ${allowed} in digits alone.`;
  }
  if (found === 'empty' && allowed === 'text') return `${schema.title} is empty.`;
  return `${schema.title} is ${found}, but must be ${allowed}.`;
}

/** Problems come back with paths from the part. */
export function checkSection(node: unknown, part: SectionSchema): { values: Values; problems: Problem[] } {
  if (!isSection(node)) return { values: {}, problems: [error([], mismatch(part, '', node ?? ''))] };
  const problems: Problem[] = [];
  const values = toValues(node, part, [], problems);
  const validate = VALIDATORS[PARTS.indexOf(part)];
  const reported = new Set<string>();
  for (const { instancePath, params } of validate(values) ? [] : (validate.errors ?? [])) {
    const pointer = params.missingProperty ? `${instancePath}/${params.missingProperty}` : instancePath;
    if (reported.has(pointer)) continue;
    reported.add(pointer);
    const path = pointer.split('/').slice(1);
    const schema = schemaAt(part, path);
    const key = path[path.length - 1];
    const choices = isLeaf(schema) && schema.enum ? suggestion(textAt(node, path), schema.enum) : '';
    problems.push(error(path, mismatch(schema, key, getAt(node, path)) + choices));
    delete (getAt(values, path.slice(0, -1)) as Section)[key];
  }
  return { values, problems };
}

/** A list of patches or events. An item whose `type` is unknown leaves a hole. */
export function checkVariants(nodes: unknown[], variants: SectionSchema[]): { items: Values[]; problems: Problem[] } {
  const items: Values[] = [];
  const problems: Problem[] = [];
  for (const [index, node] of nodes.entries()) {
    if (problems.length > LIMITS.problems && problems.at(-1)?.severity === 'error') break;
    const written = textAt(node, ['type']);
    const variant = variantOf(variants, written);
    if (!variant && isSection(node)) {
      const types = variants.map((one) => String(typeKeyOf(one).default));
      const message = mismatch(typeKeyOf(variants[0]), 'type', getAt(node, ['type'])) + suggestion(written, types);
      problems.push(error([index, 'type'], message));
      continue;
    }
    const checked = checkSection(node, variant ?? variants[0]);
    problems.push(...under([index], checked.problems));
    if (variant) items[index] = checked.values;
  }
  return { items, problems };
}

export function tooMany(path: Path, count: number, limit: number, noun: string): Problem[] {
  return count > limit ? [error(path, `There are ${count} ${noun}, and the limit is ${limit}.`)] : [];
}

/** Those of these keys that have a value. */
export function given(values: Values, keys: string[]): Values {
  return Object.fromEntries(keys.filter((key) => values[key] !== undefined).map((key) => [key, values[key]]));
}

/** An error at the first of two fields where it lies above the second. */
export function checkOrder(
  section: SectionSchema,
  values: Values,
  low: string[],
  high: string[],
  strict = false,
): Problem[] {
  const [min, max] = [numberAt(values, ...low), numberAt(values, ...high)];
  if (!(min > max || (strict && min === max))) return [];
  const rule = strict ? 'must be below' : 'must not be above';
  return [
    error(
      low,
      `"${schemaAt(section, low).title}" is ${min}, but ${rule} "${schemaAt(section, high).title}" (${high.join('.')}), which is ${max}.`,
    ),
  ];
}

export function under(path: Path, problems: readonly Problem[], owner?: string): Problem[] {
  return problems.map((problem) => ({ ...problem, path: [...path, ...problem.path], ...(owner && { owner }) }));
}

/** Remembers the result for each frozen section or list. The editor freezes its documents deeply, so the result stays true. */
export function remembered<Result>(check: (node: unknown) => Result): (node: unknown) => Result {
  const results = new WeakMap<object, Result>();
  return (node) => {
    if (typeof node !== 'object' || node === null || !Object.isFrozen(node)) return check(node);
    if (!results.has(node)) results.set(node, check(node));
    return results.get(node) as Result;
  };
}
