import { error, type Problem } from '../../tables/problem.ts';
import { parseNumber } from '../../tables/values.ts';
import type { LeafSchema } from '../schema/builders.ts';
import { mismatch, type Values } from './section.ts';

/**
 * The stage under this key, as one of the schema's words or the number of an instar. It is absent where the key is
 * absent or in error. `instars` is NaN where it is not known.
 */
export function checkStage(
  values: Values,
  key: string,
  schema: LeafSchema,
  instars: number,
): { stage?: string | number; problems: Problem[] } {
  const text = values[key];
  if (typeof text !== 'string') return { problems: [] };
  if (schema['x-choices']?.some(({ value }) => value === text)) return { stage: text, problems: [] };
  const instar = parseNumber(text) ?? NaN;
  if (!Number.isInteger(instar) || instar < 1) return { problems: [error([key], mismatch(schema, key, text))] };
  if (instar > instars) {
    const message = `${schema.title} is instar ${instar}, but the last instar of the species is ${instars} (numberOfInstars).`;
    return { problems: [error([key], message)] };
  }
  return { stage: instar, problems: [] };
}
