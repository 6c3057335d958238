import { z } from 'zod';
import type { RunParams } from '../../params/index.ts';

/** One call of the API. The gateway runs `handle` only on arguments that fit `parameters`. */
export interface Call<Arguments extends unknown[] = never, Result = unknown> {
  parameters: z.ZodType;
  handle: (...values: Arguments) => Result;
}

/** Defines a call: `call([z.string(), z.number().optional()], (name, day) => …)`. */
export function call<const Schemas extends [] | [z.ZodType, ...z.ZodType[]], Result>(
  schemas: Schemas,
  handle: (...values: z.output<z.ZodTuple<Schemas, null>>) => Result,
): Call<z.output<z.ZodTuple<Schemas, null>>, Result> {
  return { parameters: z.tuple(schemas as [z.ZodType]), handle };
}

/** A group of calls as the renderer sees it. */
export type Client<Group> = {
  [Name in keyof Group]: Group[Name] extends Call<infer Arguments, infer Result>
    ? (...values: Arguments) => Promise<Awaited<Result>>
    : never;
};

export const pathArgument = z
  .string()
  .min(1)
  .max(4096)
  .refine((path) => !path.includes('\0'), 'A path cannot hold a null character');

const MAX_DEPTH = 32;

function isTree(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || value === null) return true;
  if (typeof value !== 'object' || ArrayBuffer.isView(value) || depth > MAX_DEPTH) return false;
  return Object.values(value).every((child) => isTree(child, depth + 1));
}

/** A run_params document. It is checked in place, since zod's copy would drop a key called __proto__. */
export const documentArgument = z.custom<RunParams>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value) && isTree(value, 1),
  'Expected a run_params document whose values are all text',
);
