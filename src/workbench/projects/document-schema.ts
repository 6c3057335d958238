import { z } from 'zod';
import type { RunParams } from '../../params/index.ts';

const MAX_DEPTH = 32;

function isTree(value: unknown, depth: number): boolean {
  if (typeof value === 'string' || value === null) return true;
  if (typeof value !== 'object' || ArrayBuffer.isView(value) || depth > MAX_DEPTH) return false;
  return Object.values(value).every((child) => isTree(child, depth + 1));
}

/** A run_params document. It is checked in place, since zod's copy would drop a key called __proto__. */
export const documentSchema = z.custom<RunParams>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value) && isTree(value, 1),
  'Expected a run_params document whose values are all text',
);
