import { describe, expect, test } from 'vitest';
import { ANIMALS_PATH, checkDocument, describeProblem, readRunParams, withValue } from '../../src/params/index.ts';
import { readSpeciesTable, writeSpeciesTable } from '../../src/params/species-table.ts';
import { readPredationMatrix } from '../../src/tables/predation-matrix.ts';
import { parseGrid } from '../../src/tables/grid.ts';
import { writeCsv } from '../../src/tables/csv.ts';
import { aca1, DOCUMENT, edited, ENCODINGS, TEXT } from './examples.ts';

describe('writeCsv', () => {
  test('defuses formulas and leaves negative numbers alone', () => {
    const row = ['=1+1', ' @x', '+A1', '-2+3', '\tx', -2.5, '-2.5', 'a,"b"', 'a;=1', null];
    expect(writeCsv([row])).toBe(`'=1+1,' @x,'+A1,'-2+3,"'\tx",-2.5,-2.5,"a,""b""","a;=1",\n`);
  });

  test('pairs semicolons with decimal commas', () => {
    expect(writeCsv([['a.b', -0.5, NaN]], { delimiter: ';', missing: 'NA' })).toBe('a.b;-0,5;NA\n');
  });
});

test('a block from a spreadsheet keeps its blank cells', () => {
  expect(parseGrid('0,5\t\r\n"a\tb"\t 2\r\n')).toEqual([
    ['0,5', ''],
    ['a\tb', '2'],
  ]);
});

describe('the species table', () => {
  const { document: accented } = readRunParams(
    TEXT.replaceAll('ara1', 'araña; grande').replace('RHO": "0.1', 'RHO": "-0.1'),
  );
  const emptied = withValue(accented, ANIMALS_PATH, []);
  const refusal = (text) => {
    const { document, problems } = readSpeciesTable(text, DOCUMENT);
    expect(document).toBeUndefined();
    return problems.filter(({ severity }) => severity === 'error').map(describeProblem);
  };

  test.each([',', ';', '\t'])('comes back whole with %j, in every encoding', (delimiter) => {
    const text = writeSpeciesTable(accented, { delimiter }).slice(1).replaceAll('\n', '\r\n');
    expect(text).toContain(delimiter === ';' ? ';-0,1;' : '-0.1');
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      expect(readSpeciesTable(encode(text), emptied)).toEqual({
        document: accented,
        added: ['araña; grande', 'aca1', 'col1', 'enc1'],
        updated: [],
        problems: encoding === 'Windows-1252' ? [expect.objectContaining({ severity: 'warning', line: 2 })] : [],
      });
    }
  });

  test.each([
    'name,restrict,NumberOfLoci\naca1,0.5,7',
    'sep=;\nMy mites;;\n\nName;RESTRICT;genetics.NumberOfLoci;\n;;;\n aca1 ;0,5;7;\n',
    'Species\t\tGenetic variability restriction\tLoci per trait\tB\raca1\t\t.5\t7\t',
    '"","name","restrict","NumberOfLoci"\n"1","aca1","0,5",7',
    'name,aca1\nrestrict,0.5\nNumberOfLoci,7',
  ])('changes only what it lists: %j', (text) => {
    const document = edited([aca1('restrict'), '0.5'], [aca1('genetics', 'NumberOfLoci'), '7']);
    const result = readSpeciesTable(text, DOCUMENT);
    expect(checkDocument(result.document)).toEqual(checkDocument(document));
    expect(result).toMatchObject({ added: [], updated: ['aca1'], problems: [] });
  });

  test('does not count another way of writing the same number as a change', () => {
    const document = edited([aca1('restrict'), '0,5'], [aca1('A'), '1e-5']);
    const result = readSpeciesTable('name,restrict,A\naca1,0.50,0.00001', document);
    expect(result).toEqual({ document, added: [], updated: [], problems: [] });
    expect(readSpeciesTable(writeSpeciesTable(document), document).updated).toEqual([]);
    expect(readSpeciesTable('name,restrict\naca1,0.51', document).updated).toEqual(['aca1']);
  });

  test('adds a species, and warns of a column that it cannot use', () => {
    const { document, problems } = readSpeciesTable(
      'name;edibleAnimalSpecies;restrct\n__proto__;col1, __proto__;1',
      DOCUMENT,
    );
    expect(checkDocument(document).study.species[4]).toMatchObject({ name: '__proto__', prey: [2, 4], restrict: 0.01 });
    expect(problems).toMatchObject([
      { severity: 'warning', line: 1, column: 3, message: expect.stringContaining('Did you mean "restrict"?') },
    ]);
  });

  test('is not held up by an error elsewhere in the study', () => {
    expect(readSpeciesTable('name,B\naca1,3', edited([aca1('restrict'), '9'])).updated).toEqual(['aca1']);
  });

  test.each([
    ['name,restrict\n\naca1,2', /line 3, column 2, .*restrict \(aca1\): .* is 2, but must be a number from 0 to 1/],
    ['name,note,B\nara1,"two\nlines",3\naca1,,x', /line 4, column 3/],
    ['name,restrict\naca1,0,5', /line 2, column 3: "5" has no heading/],
    ['name,A,B\naca1,1', /line 2, column 2: This row has 2 cells, but there are 3 headings/],
    ['name,A,meanSizeXSize\naca1,0.5,"1,200"', /line 2, column 3: .* different decimal mark/],
    ['name;A;meanSizeXSize\naca1;0,5;1.200', /line 2, column 3: .* different decimal mark/],
    ['name,maxTraitsRanges.pheno\naca1,2', /line 2, column 1, .*must not be above .*maxTraitsRanges.pheno/],
    ['name,edibleAnimalSpecies\naca1,col2', /line 2, column 2, .*Did you mean "col1"/],
    ["name\n'=1+1", /line 2, column 1, .*starts with =/],
    ['name,A\naca1,1\naca1,2', /line 3, column 1: .* twice/],
    ['name,A,a\naca1,1,2', /line 1, column 3: .* repeated/],
    ['name,A\n"aca1,1', /line 2: A quote/],
    ['A,B\n1,2', /line 1: No heading "name"/],
    [`name\n${'x\n'.repeat(251)}`, /251 species, and the limit is 250/],
    [','.repeat(600_000), /more than 250000 cells/],
    ['x\r\n'.repeat(10_001), /more than 10000 lines/],
  ])('locates an error (%#)', (text, message) => {
    expect(refusal(text)).toEqual([expect.stringMatching(message)]);
  });
});

describe('a predation matrix', () => {
  const MATRIX = {
    names: ['araña', 'mite'],
    counts: [
      [1, 2],
      [30, 0],
    ],
  };

  test.each([
    ['prey\taraña\tmite\naraña\t1\t2\nmite\t30\t0\n', 'prey'],
    ['predator,araña,mite\naraña,1,2\nmite,30,0', 'predators'],
    ['\taraña\tmite\t\r\naraña\t1\t2\t\r\nmite\t30\t0\t\r\n', undefined],
    ['araña\tmite\t\naraña\t1\t2\t\nmite\t30\t0\t\n', undefined],
    ['      araña  mite\naraña     1     2\nmite     30     0', undefined],
    ['"araña" "mite"\n"mite" 3e1 0\n"araña" 1 2', undefined],
    ['Kills in run 3;;\n\n;ARAÑA;;MITE\naraña;1,0;;2\nmite;30;;0', undefined],
    [',araña,mite,Total\naraña,1,2,3\nmite,30,0,30\nTotal,31,2,33', undefined],
  ])('reads %j in every encoding', (text, rows) => {
    for (const encode of Object.values(ENCODINGS))
      expect(readPredationMatrix(encode(text)).matrix).toEqual({ ...MATRIX, rows });
  });

  test.each([
    ['prey\tprey\tred mite\nprey\t1\t2\nred mite\t30\t0', ['prey', 'red mite']],
    ['1 2\n1 1 2\n2 30 0', ['1', '2']],
  ])('tells awkward names from the corner and the counts: %j', (text, names) => {
    expect(readPredationMatrix(text).matrix).toMatchObject({ ...MATRIX, names });
  });

  test('a later release has prey in rows, resources among them, and a column for each animal', () => {
    const text = 'prey\\predator\tMite\tSpringtail\nFungus\t0\t40\nMite\t2\t0\nSpringtail\t17\t0\n';
    const matrix = {
      names: ['Mite', 'Springtail', 'Fungus'],
      resources: ['Fungus'],
      counts: [
        [2, 0],
        [17, 0],
        [0, 40],
      ],
      rows: 'prey',
    };
    expect(readPredationMatrix(text)).toEqual({ matrix, problems: [] });

    const unmarked = readPredationMatrix(`${text.replace('prey\\predator', '')}Total\t19\t40`);
    expect(unmarked.matrix).toEqual(matrix);
    expect(unmarked.problems.map(describeProblem)).toEqual([
      'warning at line 2, column 1: The row "Fungus" has no column, so it is taken for a resource, such as a fungus.',
      'warning at line 5, column 1: The row "Total" has no column, so it is left out.',
    ]);
  });

  test.each([
    ['predator a\na 1\nb 2', 'error at line 3, column 1: "b" has no column. Both edges must name the same species.'],
    ['a b\na 1 -2\nb 3 4', 'error at line 2, column 3: The count is "-2", but must be a number of at least 0.'],
    ['a b\na 1\nb 3 4', 'error at line 2, column 1: The row of "a" has 1 values, but there are 2 species.'],
    ['a b\na 1 2', 'error at line 1, column 2: "b" has no row. Both edges must name the same species.'],
    ['a b\na 1 2\nb 3 4\nb 5 6', 'error at line 4, column 1: The name "b" is repeated.'],
    [
      'a b\na 1 2,500\nb 3 4',
      'error at line 2, column 3: In 2,500, the separator could mark thousands or decimals. Write counts in digits alone.',
    ],
    [
      'day\tx\n0\t5\n1\t6',
      'error at line 1: This is not a predation matrix, which has the same species names along its top and down its left side.',
    ],
  ])('refuses %j', (text, message) => {
    const { matrix, problems } = readPredationMatrix(text);
    expect(matrix).toBeUndefined();
    expect(problems.map(describeProblem)).toEqual([message]);
  });
});
