// The all-species table to and from a file.
import { ANIMALS_PATH, describeProblem, type Problem } from '../../../params/index.ts';
import { readSpeciesTable, writeSpeciesTable } from '../../../params/species-table.ts';
import { editor } from '../../state/editor.svelte.ts';
import { saveFile } from '../../shared/files.ts';
import { tell, toast } from '../../shared/messages.svelte.ts';
import { pickTable } from '../../shared/pick-table.ts';
import { tableExport } from '../../shared/table-export.svelte.ts';
import { withMidpointsFollowed } from './table.ts';

const PROBLEMS_SHOWN = 12;

function listed(problems: Problem[]): string {
  const more = problems.length > PROBLEMS_SHOWN ? [`…and ${problems.length - PROBLEMS_SHOWN} more.`] : [];
  return [...problems.slice(0, PROBLEMS_SHOWN).map(describeProblem), ...more].join('\n\n');
}

/** Merges a table with headings into the study by species name, or says why not. */
export async function mergeTable(table: Uint8Array | string, source: string): Promise<void> {
  const { document, added, updated, problems } = readSpeciesTable(table, editor.document);
  if (!document) return tell(`Nothing was taken from ${source}`, listed(problems));
  editor.edit(`Take species from ${source}`, (before) => withMidpointsFollowed(before, document), {
    path: ANIMALS_PATH,
  });
  const outcome = `${added.length} species added and ${updated.length} changed`;
  return problems.length > 0 ? tell(`${outcome}, with warnings`, listed(problems)) : toast(`${outcome}.`);
}

export async function importTable(): Promise<void> {
  const file = await pickTable('.csv,.tsv,.txt,.xlsx');
  if (file) await mergeTable(file.contents, file.name);
}

export function exportTable(): void {
  saveFile('species.csv', writeSpeciesTable(editor.document, { delimiter: tableExport.delimiter }));
}
