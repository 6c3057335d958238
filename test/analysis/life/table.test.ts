// The species table with the life card's figures.
import { expect, test } from 'vitest';
import { addSpecies, figuresIn, withFigures } from '../../../src/analysis/life/edits.ts';
import { withScalesFollowingDiets } from '../../../src/analysis/life/proposals.ts';
import { SPECIES_TYPES } from '../../../src/analysis/life/species-types.ts';
import { writeTableWithCards } from '../../../src/analysis/life/table-columns.ts';
import { importSpeciesTable } from '../../../src/analysis/life/table-import.ts';
import { livingSoil, rename } from '../../../src/params/edits/index.ts';
import { ANIMALS_PATH, checkDocument, describeProblem, SOIL_PATH, withValue } from '../../../src/params/index.ts';
import { writeSpeciesTable } from '../../../src/params/species-table.ts';
import { writeCsv } from '../../../src/tables/csv.ts';
import { parseGrid } from '../../../src/tables/grid.ts';
import { FOREST } from './forest.ts';

const withCellSide = (document, text) => withValue(document, [...SOIL_PATH, 'dimensions', 'cellMillimetres'], text);
const SOIL = withCellSide(livingSoil(), '10');
const THREE = [0, 4, 5].reduce((document, type) => addSpecies(document, SPECIES_TYPES[type]), SOIL);
const SPIDER = 2;
const animals = (document) => document.world.life.animals;
/** A prey was edited by hand, so the hunters' scales are no longer centred on their prey. */
const EDITED = withValue(FOREST, [...ANIMALS_PATH, 0, 'numberOfInstars'], '7');

/** The exported table of a study, with one cell changed. */
function exportedWith(document, index, heading, text) {
  const rows = parseGrid(writeTableWithCards(document, { delimiter: '\t' }).slice(1));
  rows[index + 1][rows[0].indexOf(heading)] = text;
  return writeCsv(rows);
}

test.each([',', ';'])(
  'a table exported with "%s" changes nothing, and gives its species to another study',
  (delimiter) => {
    for (const document of [THREE, EDITED]) {
      const table = writeTableWithCards(document, { delimiter });
      expect(importSpeciesTable(table, document)).toMatchObject({ document, updated: [], problems: [] });
      const copied = importSpeciesTable(table, withValue(document, ANIMALS_PATH, []));
      expect([animals(copied.document), copied.problems]).toEqual([animals(document), []]);
    }
  },
);

test('the figures come after the parameters', () => {
  const [headings, , , spider] = parseGrid(
    writeTableWithCards(withFigures(THREE, SPIDER, { lifespan: 300 }, 20), { delimiter: '\t' }),
  );
  expect(headings.join(',').startsWith(writeSpeciesTable(THREE).slice(1).split('\n')[0])).toBe(true);
  expect(Object.fromEntries(headings.map((heading, index) => [heading, spider[index]]))).toMatchObject({
    'genetics.heritability': '0.3',
    'maxTraitsRanges.thermal_shift': '3',
    'card.celsius': '20',
    'card.lifespan': '300',
    'card.daysToFirstEggs': '60',
  });
});

test.each([
  ['refuge', '0.5'],
  ['metabolicScale', '0.2'],
])('one changed cell (%s) changes one value', (heading, text) => {
  const { document, summary } = importSpeciesTable(exportedWith(EDITED, 5, heading, text), EDITED);
  expect(document).toEqual(withValue(EDITED, [...ANIMALS_PATH, 5, heading], text));
  expect(summary).toBe('0 species added and 1 changed.');
});

test('renaming a prey changes no hunting scale', () => {
  const renamed = rename(EDITED, 'animals', 0, 'Folsomia');
  expect(withScalesFollowingDiets(EDITED, renamed)).toEqual(renamed);
});

test('a changed figure acts as typing it would, and the summary says that parameters followed', () => {
  const { document, summary } = importSpeciesTable(exportedWith(THREE, SPIDER, 'card.eggsInLife', '90'), THREE);
  expect(document).toEqual(withFigures(THREE, SPIDER, { eggsInLife: 90 }, 13));
  expect(summary).toMatch(/^0 species added and 1 changed\. To match the table, \d+ other parameters changed too\.$/);
});

test('a table of new species keeps their lengths, densities and roles', () => {
  const table = [
    'Species;Body length (mm);Density (ind/m²);Role;Lifespan;Temperature (°C)',
    'Folsomia;1,8;20000;;190;20',
    'Oppiella;0,2;5000;Oribatid mite;NA;',
    'Lithobius;8;100;predator;1800;15',
  ].join('\n');
  const { document, problems } = importSpeciesTable(table, SOIL);
  const { species, soil } = checkDocument(document).study;
  const squareMetres = (soil.size.width * soil.size.length) / 10_000;
  expect(problems).toEqual([]);
  expect(species).toMatchObject([
    { huntingMode: 'does_not_hunt', fungi: [0], founders: Math.round(20000 * squareMetres) },
    { huntingMode: 'does_not_hunt', fungi: [0], founders: Math.round(5000 * squareMetres) },
    { huntingMode: 'active_hunting', fungi: [], founders: Math.round(100 * squareMetres) },
  ]);
  expect([20, 13, 15].map((celsius, index) => figuresIn(document, index)(celsius))).toMatchObject([
    { adultLength: expect.closeTo(1.8, 2), lifespan: 190 },
    { adultLength: expect.closeTo(0.2, 3) },
    { adultLength: expect.closeTo(8, 2), lifespan: 1800 },
  ]);
});

test('a new species of parameters alone hunts only if it has prey', () => {
  const { document } = importSpeciesTable('name,edibleAnimalSpecies,edibleFungusSpecies\na,,fungus\nb,a,', SOIL);
  expect(animals(document).map(({ huntingMode }) => huntingMode)).toEqual(['does_not_hunt', 'active_hunting']);
});

test.each([
  ['name,length\nspider,0.2', /^error at line 2, column 2.*“Hatchling length” is 0.558/],
  ['name,eggs in a life\nspider,"1,500"', /^error at line 2, column 2.*whole number/],
  ['name,length,temperature\nspider,3,99', /^error at line 2, column 3.*from -20 to 60/],
  ['name,type\nnew,Centipeed', /^error at line 2, column 2.*Did you mean "Centipede"/],
  ['name,density\nspider,many', /^error at line 2, column 2.*at least 0/],
  ['name,density\nspringtail,"47,000"', /^warning at line 2, column 2.*read as 47\./],
  ['name,days to first eggs\nspider,90', /^warning at line 2, column 1.*fitted at 13 °C/],
  ['name,eggCost,eggs in a life\nspider,9,150', /^warning at line 2, column 2.*the fit changed eggCost/],
])('a doubtful cell is named: %j', (table, words) => {
  expect(importSpeciesTable(table, THREE).problems.map(describeProblem)).toEqual([expect.stringMatching(words)]);
});

test('a density needs a world with a real size', () => {
  const document = withCellSide(THREE, undefined);
  expect(importSpeciesTable('name,density\nspider,500', document)).toMatchObject({
    document,
    problems: [{ message: expect.stringMatching(/no real size/) }],
  });
});
