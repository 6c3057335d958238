// Every table that the user saves or copies is written here, in the form that their spreadsheet expects.
import { type CsvCell, readOwnCsv, withDecimalComma, writeCsv } from '../../tables/csv.ts';
import { api } from '../state/api.svelte.ts';
import { saveFile } from './files.ts';
import type { MenuItem } from './Menu.svelte';

type Rows = readonly (readonly CsvCell[])[];

class TableExport {
  #decimalComma = $state(false);

  get delimiter(): ',' | ';' {
    return this.#decimalComma ? ';' : ',';
  }

  /** The setting, for each menu that exports a table. */
  get menuItem(): MenuItem {
    return {
      label: 'Use semicolons and decimal commas',
      hint: '0,25;0,5',
      checked: this.#decimalComma,
      keepsOpen: true,
      action: () => api.desktop.setPreferences({ decimalComma: (this.#decimalComma = !this.#decimalComma) }),
    };
  }

  async load(): Promise<void> {
    this.#decimalComma = (await api.desktop.preferences()).decimalComma;
  }

  /** `name` has no ending. */
  save(name: string, rows: Rows): void {
    saveFile(`${name}.csv`, writeCsv(this.#withDecimalMark(rows), { delimiter: this.delimiter }));
  }

  /** For a table that the workbench also keeps as a file, where it always has commas. */
  saveCsv(name: string, csv: string): void {
    this.save(name, readOwnCsv(csv));
  }

  copy(rows: Rows): Promise<void> {
    return navigator.clipboard.writeText(writeCsv(this.#withDecimalMark(rows), { delimiter: '\t' }));
  }

  #withDecimalMark(rows: Rows): Rows {
    return this.#decimalComma ? rows.map((cells) => cells.map(withDecimalComma)) : rows;
  }
}

export const tableExport = new TableExport();
