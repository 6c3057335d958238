import { z } from 'zod';
import type { ApiEvents } from '../app/events.ts';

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

/** One folder of `experiments` or `fits`, and so never a way out of it. */
export const folderNameArgument = z
  .string()
  .max(255)
  .regex(/^[^./\\\0][^/\\\0]*$/);

export const jobsArgument = z.int().min(1).max(1024).optional();

/** The two ends of a connection. */
export interface WorkbenchSide {
  call(group: string, name: string, values: unknown[]): Promise<unknown>;
}
export interface PageSide {
  event(name: keyof ApiEvents, payload: unknown): void;
}

export const bytesArgument = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes');
