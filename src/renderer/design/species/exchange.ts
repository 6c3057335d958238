// The all-species table to and from a file.
import { writeTableWithCards } from '../../../analysis/life/table-columns.ts';
import { importSpeciesTable } from '../../../analysis/life/table-import.ts';
import { ANIMALS_PATH, describeProblem, type Problem } from '../../../params/index.ts';
import { editor } from '../../state/editor.svelte.ts';
import { saveFile } from '../../shared/files.ts';
import { tell, toast } from '../../shared/messages.svelte.ts';
import { pickTable } from '../../shared/pick-table.ts';
import { tableExport } from '../../shared/table-export.svelte.ts';

const PROBLEMS_SHOWN = 12;

function listed(problems: Problem[]): string {
  const more = problems.length > PROBLEMS_SHOWN ? [`…and ${problems.length - PROBLEMS_SHOWN} more.`] : [];
  return [...problems.slice(0, PROBLEMS_SHOWN).map(describeProblem), ...more].join('\n\n');
}

/** Merges a table with headings into the study by species name, or says why not. */
export async function mergeTable(table: Uint8Array | string, source: string): Promise<void> {
  const { document, summary, problems } = importSpeciesTable(table, editor.document);
  if (!document) return tell(`Nothing was taken from ${source}`, listed(problems));
  editor.replace(document, `Take species from ${source}`, { path: ANIMALS_PATH });
  return problems.length > 0
    ? tell('The table was read, with warnings', `${summary}\n\n${listed(problems)}`)
    : toast(summary);
}

export async function importTable(): Promise<void> {
  const file = await pickTable('.csv,.tsv,.txt,.xlsx');
  if (file) await mergeTable(file.contents, file.name);
}

export function exportTable(): void {
  saveFile('species.csv', writeTableWithCards(editor.document, { delimiter: tableExport.delimiter }));
}
