// How a call names a response of an experiment.
import { z } from 'zod';
import { CENSUS_MEASURES } from '../../analysis/census.ts';
import { celsiusFault } from '../../analysis/life/typed.ts';
import type { ResponseQuery } from '../../analysis/experiments/responses.ts';

const index = z.int().min(0);
const word = z.string().max(100);

export const countingSchema = z.object({ measure: z.enum(CENSUS_MEASURES), perSquareMetre: z.boolean() });

const query = z.object({
  id: word,
  species: index.optional(),
  window: z.enum(['whole', 'end']).optional(),
  days: z.object({ from: index, to: index }).optional(),
  period: z.enum(['last day', 'days']).optional(),
  counting: countingSchema.optional(),
  prey: index.optional(),
  celsius: z
    .number()
    .refine((celsius) => !celsiusFault(celsius))
    .optional(),
  event: z.string().max(1000).optional(),
});

/** Version 0.2.0 named a response by its kind and some further keys. */
const byKind = query
  .omit({ id: true })
  .extend({ kind: word, among: word, of: word, key: word, trait: word, variation: z.boolean(), from: index, to: index })
  .extend({ factor: index, control: z.number() })
  .partial()
  .required({ kind: true })
  .transform(
    ({ kind, among, of, key, trait, variation, from = 0, to, species, window, factor, control }): ResponseQuery => {
      const ids = new Map([
        ['alive', among],
        ['crossings', `${among} crossings`],
        ['window', variation ? 'variation' : 'amount'],
        ['setback', of === 'days' ? 'recovery' : of],
        ['metric', key],
        ['trait', trait],
      ]);
      const counting = { measure: of === 'biomass' ? of : 'population', perSquareMetre: false } as const;
      const days = to === undefined ? undefined : { from, to };
      const against = days && factor !== undefined && control !== undefined ? { factor, control, ...days } : undefined;
      return { id: ids.get(kind) ?? kind, species, counting, window, days, against };
    },
  );

export const responseArgument = z.union([query, byKind]);
