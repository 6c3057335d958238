import { range } from 'd3-array';
import type { Choice, Field } from '../../../params/index.ts';

const MOST_INSTARS = 250;

/** What a field's list offers. The list of a stage has its words, and then each instar before the adult. */
export function choicesOf({ choices, schema, default: usual }: Field, instars = NaN): Choice[] | undefined {
  if (!choices || schema.enum) return choices;
  const young = range(1, Math.min(instars, MOST_INSTARS) || 0).map((instar) => ({
    value: String(instar),
    label: instar === 1 ? 'Instar 1 (hatchlings)' : `Instar ${instar}`,
  }));
  return [...(usual === undefined ? [{ value: '', label: 'All, after a wait' }] : []), ...choices, ...young];
}
