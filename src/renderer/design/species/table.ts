// Reading and writing a block of cells of the all-species table.
import { withEach, withMidpointsFollowed } from '../../../params/edits/index.ts';
import { ANIMALS_PATH, type Field, parseNumber, type RunParams, textAt, withValue } from '../../../params/index.ts';
import { writeCsv } from '../../../tables/csv.ts';
import { plainNumber } from '../../../tables/values.ts';
import { standardText } from '../../../params/field-values.ts';

/** Species by their index in the study, and parameters. */
export interface Block {
  species: number[];
  fields: Field[];
}

/** A cell for which there is no text keeps its value. An empty text takes an addition away. */
export function withBlock(
  document: RunParams,
  { species, fields }: Block,
  textFor: (row: number, column: number) => string | undefined,
): RunParams {
  const filled = withEach(document, ANIMALS_PATH, (one, index) => {
    const row = species.indexOf(index);
    if (row < 0) return one;
    return fields.reduce((changed, field, column) => {
      const text = textFor(row, column);
      if (text === undefined) return changed;
      if (field.added && text.trim() === '') return withValue(changed, field.path, undefined);
      const choice = field.choices?.find(({ label }) => label.toLowerCase() === text.toLowerCase());
      return withValue(changed, field.path, field.choices ? (choice?.value ?? standardText(text, field.schema)) : text);
    }, one);
  });
  return withMidpointsFollowed(document, filled);
}

export function withDecimalMark(text: string, mark: string): string {
  return parseNumber(text) === undefined ? text : plainNumber(text).replace('.', mark);
}

/** As a spreadsheet puts it on the clipboard. `labelled` adds the names and keys, by which it can be pasted back. */
export function blockText(document: RunParams, { species, fields }: Block, mark: string, labelled = false): string {
  const rows = species.map((index) => {
    const one = document.world.life.animals[index];
    return [
      ...(labelled ? [textAt(one, ['name'])] : []),
      ...fields.map(({ path }) => withDecimalMark(textAt(one, path), mark)),
    ];
  });
  const headings = labelled ? [['name', ...fields.map(({ path }) => path.join('.'))]] : [];
  return writeCsv([...headings, ...rows], { delimiter: '\t' });
}

export const hasHeadings = (grid: string[][]): boolean =>
  grid[0]?.some((cell) => /^(name|species)$/i.test(cell)) ?? false;

/** Where a pasted grid goes: over a selection that it tiles, as in a spreadsheet, or else from the selection's corner. */
export function pasteTarget(grid: string[][], selected: Block, shown: Block): Block {
  const [rows, columns] = [grid.length, grid.reduce((most, row) => Math.max(most, row.length), 0)];
  if (selected.species.length % rows === 0 && selected.fields.length % columns === 0) return selected;
  const species = shown.species.slice(shown.species.indexOf(selected.species[0]));
  const fields = shown.fields.slice(shown.fields.indexOf(selected.fields[0]));
  if (rows > species.length || columns > fields.length) {
    throw new Error(
      `Nothing was pasted: the block is ${rows} by ${columns} cells, and from here the table has room for ${species.length} by ${fields.length}. To add species, paste rows under headings, one of them "name".`,
    );
  }
  return { species: species.slice(0, rows), fields: fields.slice(0, columns) };
}

/** As in an imported table, a blank cell leaves its value as it is, unless it is an addition's. */
export function withPasted(document: RunParams, grid: string[][], target: Block): RunParams {
  const columns = grid.reduce((most, row) => Math.max(most, row.length), 0);
  return withBlock(document, target, (row, column) => {
    const text = grid[row % grid.length][column % columns];
    return text || (target.fields[column].added ? text : undefined);
  });
}
