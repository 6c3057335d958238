// Values in a design that may be written by hand. The file's reader gives every value as text.
import { z } from 'zod';
import { getAt, type Path, type Problem, type Section } from '../../../params/index.ts';
import { error, quote, suggestion, warning } from '../../../tables/problem.ts';
import { isAmbiguousWhole, parseBoolean, parseNumber } from '../../../tables/values.ts';

const MOST_LISTED = 20;

export const number = z.preprocess(
  (value) => (typeof value === 'string' ? parseNumber(value) : value),
  z.number('a number'),
);

export const level = z.preprocess(
  (value) => (typeof value === 'string' ? (parseNumber(value) ?? value) : value),
  z.union([z.number(), z.string().max(100)], 'a number or the name of a level'),
);
export const flag = z.preprocess(
  (value) => (typeof value === 'string' ? parseBoolean(value) : value),
  z.boolean('true or false'),
);

export function whole(min: number, max: number): z.ZodType<number> {
  const allowed = `a whole number from ${min} to ${max}, in digits alone`;
  return z.preprocess(
    (value) => (typeof value === 'string' && !isAmbiguousWhole(value) ? parseNumber(value) : value),
    z.int(allowed).min(min, allowed).max(max, allowed),
  );
}

function wrongValue(tree: Section, path: Path, allowed: string): Problem {
  const node = getAt(tree, path);
  const found = node === undefined ? 'missing' : typeof node === 'string' ? quote(node) : 'something else';
  return error(path, `The value is ${found}, but must be ${allowed}.`);
}

export const without = (section: Section, known: string[]): Section =>
  Object.fromEntries(Object.entries(section).filter(([key]) => !known.includes(key)));

export function unknownKeys(section: Section, path: Path, known: string[]): Problem[] {
  return Object.keys(without(section, known))
    .slice(0, MOST_LISTED)
    .map((key) =>
      warning([...path, key], `The key ${quote(key)} is unknown, and has no effect.${suggestion(key, known)}`),
    );
}

/** The schemas here say, as their message, what a value must be. A refinement gives a whole sentence. */
export const wrongValues = (tree: Section, mismatch: z.ZodError | undefined): Problem[] =>
  (mismatch?.issues ?? [])
    .slice(0, MOST_LISTED)
    .map(({ code, path, message }) =>
      code === 'custom' ? error([], message) : wrongValue(tree, path as Path, message),
    );
