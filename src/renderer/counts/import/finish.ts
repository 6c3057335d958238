import type { CountsRecord } from '../../../workbench/api/types.ts';
import type { ImportedCounts } from '../../state/renamed-counts.ts';
import type { ImportDraft } from './draft.svelte.ts';

/** What is stored of a complete draft. A treatment keeps the meaning that it had in the `earlier` import. */
export function finishImport(
  { source, reading, choices, matchOf }: ImportDraft,
  earlier?: CountsRecord,
): ImportedCounts {
  const { counts, names } = reading;
  const { layout, headings, answers } = choices;
  const treatments = [...new Set(counts.flatMap(({ treatment, count }) => (count === null ? [] : treatment)))]
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => earlier?.treatments.find((one) => one.name === name) ?? { name, set: {} });
  const record = {
    source,
    importedAt: new Date().toISOString(),
    headings,
    layout,
    answers: { ...answers, names: names.map(matchOf) },
    treatments,
    earlierNames: earlier?.earlierNames ?? [],
  };
  return { record, counts };
}
