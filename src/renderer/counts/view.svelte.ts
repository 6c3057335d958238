// What the Counts screen shows. It outlasts a visit to another screen, but not the project.
import { readCellTable } from '../../tables/cell-table.ts';
import { READING_LIMITS } from '../../tables/limits.ts';
import { readPickedFile } from '../shared/files.ts';
import { messageOf, tell } from '../shared/messages.svelte.ts';
import { type PickedTable, pickTable, tableIn } from '../shared/pick-table.ts';
import { onEvent } from '../state/api.svelte.ts';
import { counts } from '../state/counts.svelte.ts';
import { ImportDraft } from './import/draft.svelte.ts';

export const TABS = [
  { id: 'treatments', label: 'Treatments' },
  { id: 'comparison', label: 'Counts and simulation' },
  { id: 'fit', label: 'Fit' },
] as const;

class View {
  tab = $state<(typeof TABS)[number]['id']>('comparison');
  /** Present while a table is being imported. */
  draft = $state.raw<ImportDraft>();

  constructor() {
    onEvent('project', () => ([this.draft, this.tab] = [undefined, 'comparison']));
  }

  async startImport(picked: PickedTable | undefined): Promise<void> {
    if (!picked) return;
    try {
      // A file that was corrected in the middle of an import keeps the choices that were made so far.
      this.draft = new ImportDraft(
        picked.name,
        readCellTable(picked.contents),
        this.draft?.choices ?? counts.current?.record,
      );
    } catch (error) {
      await tell(`${picked.name} cannot be imported`, messageOf(error));
    }
  }

  chooseFile = async (): Promise<void> => this.startImport(await pickTable('', READING_LIMITS.countsBytes));

  async importFile(file: File): Promise<void> {
    await this.startImport(await tableIn(await readPickedFile(file, READING_LIMITS.countsBytes)));
  }
}

export const view = new View();
