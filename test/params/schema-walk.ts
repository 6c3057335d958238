// Every value that a document has or could have, and other values to put in its place.
import { checkDocument, formatPath, frozen, getAt, RUN_PARAMS_SCHEMA, withValue } from '../../src/params/index.ts';
import { schemaOfItem } from '../../src/params/spelling.ts';

/** Each key of the schema, once for each species, patch and event of the document. A diet or daily list is one leaf. */
export function leavesOf(document, schema = RUN_PARAMS_SCHEMA, path = []) {
  if (schema.type === 'object')
    return Object.entries(schema.properties).flatMap(([key, child]) => leavesOf(document, child, [...path, key]));
  if (schema.type !== 'array' || !('oneOf' in schema.items || schema.items.type === 'object'))
    return [{ path, schema, name: formatPath(path) }];
  return (getAt(document, path) ?? []).flatMap((item, index) =>
    leavesOf(document, schemaOfItem(schema, item), [...path, index]),
  );
}

function candidatesFor(document, { path, schema }) {
  const given = getAt(document, path);
  const { animals, fungi, foods = [] } = document.world.life;
  const names = [...animals, ...fungi, ...foods].map(({ name }) => name);
  if (schema.type === 'array')
    return schema.items.type === 'string'
      ? [...(given?.length ? [given.slice(1)] : []), ...names.map((name) => [name])]
      : [['0.75', ...(given ?? [])]];
  const now = String(given ?? schema.default ?? '');
  if (schema.type === 'boolean') return [String(now !== 'true')];
  if (schema.type === 'string')
    return (schema.enum ?? [...names, '2031-05-06', '1', 'adult']).filter((text) => text !== now);
  const number = Number(now);
  const numbers =
    schema.type === 'integer'
      ? [number + 1, number - 1, 7]
      : [1.25 * number, 0.75 * number, 1.01 * number, 0.99 * number, 0.37, 0.07, 27.5];
  return numbers.map((value) => String(Number(value.toPrecision(6)))).filter((text) => !now || Number(text) !== number);
}

/** The document with another valid value at the leaf, its study, and that value. Undefined where none is found. */
export function withAnotherValue(document, leaf) {
  for (const value of candidatesFor(document, leaf)) {
    const changed = frozen(withValue(document, leaf.path, value));
    const { study } = checkDocument(changed);
    if (study) return { changed, study, value };
  }
}
