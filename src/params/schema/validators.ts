// Builds replace this module with its compiled form (scripts/precompile-schema.ts): Ajv compiles with `new Function`,
// which is slow at start-up and which the window's content security policy forbids.
import { Ajv, type Options, type ValidateFunction } from 'ajv';
import { PARTS, withoutItems } from './run-params.ts';

export const AJV_OPTIONS: Options = { allErrors: true, messages: false, strictSchema: false, validateSchema: false };

const ajv = new Ajv(AJV_OPTIONS);

/** In the order of PARTS. */
export const VALIDATORS: ValidateFunction[] = PARTS.map((part) => ajv.compile(withoutItems(part)));
