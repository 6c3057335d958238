import { expect, it } from 'vitest';
import { ANIMALS_PATH, SPECIES_FIELDS, textAt, withValue } from '../../../../src/params/index.ts';
import { readSpeciesTable, writeSpeciesTable } from '../../../../src/params/species-table.ts';
import { parseGrid } from '../../../../src/tables/grid.ts';
import { speciesField, TABLE_FIELDS } from '../../../../src/renderer/design/species/groups.ts';
import { blockText, pasteTarget, withBlock, withPasted } from '../../../../src/renderer/design/species/table.ts';
import { example } from '../../../params/edits/example.ts';

const document = example('one_island');
const shown = { species: [0, 1, 2, 3], fields: TABLE_FIELDS };
const block = (species, ...paths) => ({ species, fields: paths.map((path) => speciesField(...path.split('.'))) });
const column = (changed, path) => changed.world.life.animals.map((one) => textAt(one, path.split('.')));
const paste = (text, selected) => withPasted(document, parseGrid(text), pasteTarget(parseGrid(text), selected, shown));

it('has a column for every parameter but the name and the study’s founders', () => {
  expect(SPECIES_FIELDS.filter((field) => !TABLE_FIELDS.includes(field)).map(({ key }) => key)).toEqual([
    'name',
    'ecosystemSize',
  ]);
});

it('pastes a block from the corner of the selection, and leaves blank cells as they were', () => {
  const pasted = paste('0,1\t2\r\n\t3\r\n', block([1], 'A'));
  expect(column(pasted, 'A')).toEqual(['0.185', '0,1', '0.026', '0.01']);
  expect(column(pasted, 'B')).toEqual(['2.623', '2', '3', '2']);
});

it('repeats a value over a selection, and knows hunting modes by their labels', () => {
  expect(column(paste('Sit-and-wait hunter\n', block([0, 1], 'huntingMode')), 'huntingMode')).toEqual([
    'sit_and_wait',
    'sit_and_wait',
    'does_not_hunt',
    'does_not_hunt',
  ]);
});

it('refuses a block that does not fit, rather than cut it', () => {
  expect(() => paste('1\n2\n3\n', block([2], 'A'))).toThrow(
    'the block is 3 by 1 cells, and from here the table has room for 2',
  );
});

it('copies with either decimal mark, and takes its own copy back unchanged', () => {
  expect(blockText(document, block([0, 1], 'A', 'numberOfInstars'), ',')).toBe('0,185\t6\n0,053\t4\n');
  for (const mark of '.,') {
    expect(readSpeciesTable(blockText(document, shown, mark, true), document)).toEqual({
      document,
      added: [],
      updated: [],
      problems: [],
    });
  }
});

it('moves a midpoint with a range that was changed in a spreadsheet', () => {
  const table = 'name;maxTraitsRanges.growth;forDensitiesGrowth\nara1;1,45;1,3\naca1;1,55;1,9\n';
  const merged = readSpeciesTable(table, document).document;
  expect(column(merged, 'forDensitiesGrowth')).toEqual(['1.35', '1.9', '1.3', '1.35']);
});

const forest = example('forest_floor');
const withoutAnimals = withValue(forest, ANIMALS_PATH, []);

it.each([',', ';'])(
  'carries the additions through a table parted by "%s", into a study that lacks them',
  (delimiter) => {
    const { document: read, problems } = readSpeciesTable(writeSpeciesTable(forest, { delimiter }), withoutAnimals);
    expect(problems).toEqual([]);
    expect(read.world.life.animals).toEqual(forest.world.life.animals);
  },
);

it('takes an addition away where its cell is empty, in a file and in a pasted block', () => {
  const emptied = withBlock(forest, block([1], 'lifespan', 'reproduction', 'genetics.mutationRate'), () => '');
  expect(emptied.world.life.animals[1]).not.toHaveProperty('lifespan');
  expect(readSpeciesTable(writeSpeciesTable(emptied), forest)).toMatchObject({ updated: ['Litter_springtail'] });
  expect(readSpeciesTable(writeSpeciesTable(emptied), forest).document).toEqual(emptied);
  const pasted = withPasted(forest, parseGrid('5\n\n7\n'), block([0, 1, 2], 'founders'));
  expect(column(pasted, 'founders').slice(0, 3)).toEqual(['5', '', '7']);
});

it('puts the columns of the additions after those of 0.1.0, and knows each by its label', () => {
  const added = SPECIES_FIELDS.filter((field) => field.added);
  const headings = writeSpeciesTable(forest).split('\n')[0].split(',');
  expect(headings.slice(-added.length)).toEqual(added.map(({ path }) => path.join('.')));
  const labelled = ['name', ...added.map(({ label }) => label)].join('\t');
  const cleared = readSpeciesTable(`${labelled}\nPotworm${'\t'.repeat(added.length)}\n`, forest);
  expect(cleared.problems).toEqual([]);
  expect(added.map(({ path }) => textAt(cleared.document.world.life.animals[3], path)).join('')).toBe('');
});
