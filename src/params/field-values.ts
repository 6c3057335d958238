// Typed text as the value of one field of the schema.
import { foldKeyword, isAmbiguousWhole, parseBoolean, parseNumber, plainNumber, tidy } from '../tables/values.ts';
import type { LeafSchema } from './schema/builders.ts';

/** The value of a field, or its tidied text where it is not of the field's type. */
export function parseValue(text: string, schema: LeafSchema): number | boolean | string {
  switch (schema.type) {
    case 'integer':
      return (isAmbiguousWhole(text) ? undefined : parseNumber(text)) ?? tidy(text);
    case 'number':
      return parseNumber(text) ?? tidy(text);
    case 'boolean':
      return parseBoolean(text) ?? tidy(text);
    case 'string': {
      if (text === '' || schema.enum?.includes(text)) return text;
      const match = schema['x-choices']?.find(({ value, aliases = [] }) =>
        [value, ...aliases].some((spelling) => foldKeyword(spelling) === foldKeyword(text)),
      );
      return match?.value ?? tidy(text);
    }
  }
}

/** A value as the manual would write it. Digits stay as typed, and so does text that cannot be read. */
export function standardText(text: string, schema: LeafSchema): string {
  const value = parseValue(text, schema);
  return typeof value === 'number' ? plainNumber(text) : String(value);
}
