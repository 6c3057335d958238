import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readCellTable } from '../../../src/tables/cell-table.ts';
import { coreArea, isOpen } from '../../../src/tables/counts/choices.ts';
import { guessLayout, headingsOf, layoutAgain } from '../../../src/tables/counts/guess.ts';
import { readCounts } from '../../../src/tables/counts/import.ts';
import { Refusal } from '../../../src/tables/refusal.ts';

/** The rows of `text` are parted by bars. */
const tableOf = (text) => readCellTable(text.replaceAll('|', '\n'));

function read(text, answers = {}) {
  const table = tableOf(text);
  const reading = readCounts(table, guessLayout(table).layout, answers);
  return {
    ...reading,
    open: [...reading.needs, ...reading.questions.filter((one) => isOpen(one, answers)).map(({ key }) => key)],
    rows: reading.counts
      .map((count) =>
        Object.values(count)
          .map(String)
          .filter((cell) => cell && cell !== 'animals')
          .join(' '),
      )
      .sort(),
  };
}

const ROWS = ['warm 1 0 mite 2', 'warm 1 0 worm 1', 'warm 1 14 mite 4', 'warm 1 14 worm 3'];

test.each([
  'treatment,replicate,day,species,count|warm,1,0,worm,1|warm,1,0,mite,2|warm,1,14,worm,3|warm,1,14,mite,4',
  'Jars of 2024, "final|Treatment;Jar;Day;worm;mite;Total;Notes|;;d;ind/m2;;;|warm;1;0;1;2;3;|warm;1;14;3;4;7;dry|Total;;;4;6;10;',
  'treatment\tjar\tspecies\tDay 0\tDay 14|warm\t1\tworm\t1\t3|warm\t1\tmite\t2\t4',
  'treatment,jar,species,0,14|warm,1,worm,1,3|warm,1,mite,2,4',
  ',,Day 0,,Week 2,|treatment,jar,worm,mite,worm,mite|warm,1,1,2,3,4',
  'treatment,warm,,|jar,1,1,|species,d0,d14,|worm,1,3,|mite,2,4,',
  'treatment,box,week,worm,mite|warm,1,0,1,2|warm,1,2,3,4',
  'treatment,box,date,worm,mite|warm,1,20.2.2024,1,2|warm,1,5 March 2024,3,4',
  'treatment,box,date,worm,mite|warm,1,45342,1,2|warm,1,45356,3,4',
  'treatment,box,day,month,year,worm,mite|warm,1,20,2,2024,1,2|warm,1,5,3,2024,3,4',
  '"treatment" "box" "day" "worm" "mite"|"1" "warm" 1 0 1 2|"2" "warm" 1 14 3 4',
])('%j needs no further answer', (text) => {
  expect(read(text, { dayZero: '2024-02-20' })).toMatchObject({ rows: ROWS, open: [] });
});

describe('what changes a mean is asked', () => {
  const SPARSE = 'jar,day,species,count|a,7,worm,6|a,7,mite,2|b,7,worm,4|a,9,worm,1';
  const REPEATED = 'jar,day,species,count|a,7,worm,6|a,7,worm,2';
  const GIVEN = ['a 7 mite 2', 'a 7 worm 6', 'a 9 worm 1', 'b 7 worm 4'];
  const ZEROS = [...GIVEN, 'a 9 mite 0', 'b 7 mite 0'];
  test.each([
    [SPARSE, 'absentRows', 'not-counted', GIVEN],
    [SPARSE, 'absentRows', 'zeros', ZEROS],
    [SPARSE, 'absentRows', 'zeros-and-empty-samples', [...ZEROS, 'b 9 mite 0', 'b 9 worm 0']],
    [REPEATED, 'repeatedRows', 'replicates', ['a 7 worm 2', 'a 7 worm 6']],
    [REPEATED, 'repeatedRows', 'add', ['a 7 worm 8']],
    [REPEATED, 'repeatedRows', 'average', ['a 7 worm 4']],
    ['day;worm|7;1,250', 'decimalMark', '.', ['7 worm 1250']],
    ['day;worm|7;1,250', 'decimalMark', ',', ['7 worm 1.25']],
    ['treatment,day,worm|warm,1,5|,2,6', 'blankLabels', 'leave-out', ['warm 1 worm 5']],
    ['treatment,day,worm|warm,1,5|,2,6', 'blankLabels', 'copy-down', ['warm 1 worm 5', 'warm 2 worm 6']],
    ['treatment,day,worm|wet,1,5|Wet.,2,6', 'spellings', 'same', ['wet 1 worm 5', 'wet 2 worm 6']],
    ['time,worm|3,5', 'timeUnit', 'weeks', ['21 worm 5']],
    ['date,worm|4/5/2016,5', 'dateOrder', 'mdy', ['4 worm 5']],
    ['date,worm|4/5/2016,5', 'dateOrder', 'dmy', ['33 worm 5']],
    ['day,species,density,area (m2)|1,worm,500,0.002', 'unit', 'per-m2', ['1 worm 1 20']],
    ['day,species,count,Area sampled|1,worm,5,0.5', 'areaUnit', 'm2', ['1 worm 5 5000']],
  ])('%j: %s %s', (text, key, answer, rows) => {
    const dayZero = '2016-04-01';
    expect(read(text, { dayZero }).open).toEqual([key]);
    expect(read(text, { dayZero, [key]: answer })).toMatchObject({ rows: rows.toSorted(), open: [] });
  });
});

test('a blank is missing, and the number of blanks is stated', () => {
  const { rows, questions } = read('day,worm,mite|1,,NA|2,0,3');
  expect(rows).toEqual(['1 mite null', '1 worm null', '2 mite 3', '2 worm 0']);
  expect(questions.map(({ text }) => text)).toContain('2 cells are blank or NA.');
  expect(read('day,worm,mite|1,,3', { blankCounts: 'zeros' }).rows).toEqual(['1 mite 3', '1 worm 0']);
});

test('names are added together, stand for several species, or are left out', () => {
  const names = [
    { name: 'A', species: ['worm'] },
    { name: 'B', species: ['worm'] },
    { name: 'C', species: ['mite', 'tick'], stage: 'adults' },
    { name: 'D', species: [] },
  ];
  const { rows, notes } = read('day,A,B,C,D|1,1,2,4,8|2,1,,4,9|3,1,1,1,<1', { names });
  expect(rows.slice(0, 4)).toEqual(['1 mite + tick adults 4', '1 worm 3', '2 mite + tick adults 4', '2 worm null']);
  expect(notes).toEqual([expect.stringContaining('from row 3')]);
});

test('a sample that holds only a name that is left out is still a zero for the others', () => {
  const answers = { names: [{ name: 'ant', species: [] }], absentRows: 'zeros' };
  expect(read('jar,day,species,count|a,1,worm,4|b,1,ant,2', answers).rows).toEqual(['a 1 worm 4', 'b 1 worm 0']);
});

test('stages come from a column, from headings or from names, and an unknown one is asked about', () => {
  const rows = ['1 worm adults 3', '1 worm juveniles 4'];
  const text = 'day,species,stage,count|1,worm,male,1|1,worm,female,2|1,worm,pupa,4';
  expect(read(text).open).toEqual(['stages']);
  expect(read(text, { stages: [{ word: 'pupa', stage: 'juveniles' }] })).toMatchObject({ rows, open: [] });
  expect(read('day,species,adults,juveniles|1,worm,3,4').rows).toEqual(rows);
  expect(read('day,worm eggs|1,3').rows).toEqual(['1 worm eggs eggs 3']);
});

test('a density is turned back into the count of a core', () => {
  const text = 'day,species,ind./m²|1,worm,5093';
  expect(read(text, { unit: 'per-m2' }).open).toEqual(['area']);
  const [{ count, area }] = read(text, { unit: 'per-m2', area: coreArea(5) }).counts;
  expect([count, area]).toEqual([expect.closeTo(10, 3), 19.635]);
});

test.each([
  [
    'day,species,count|1,a,3|1,b,<1|1,c,12?|1,d,-2',
    /Row 3, column 3 \(count\): "<1".*\nRow 4.*"12\?".*\nRow 5.*"-2" is negative/,
  ],
  ['day,worm|1,3|2,5|1.5,2', /Row 4, column 1 \(day\): "1.5" is not a whole number/],
  ['date,worm|2024-02-19,3', /Row 2, column 1 \(date\): "2024-02-19" is before day 0/],
  ['date,worm|2024-02-30,3', /"2024-02-30" is not a date/],
  ['day,worm|1,3|2,4|3,5|last,4', /Row 5, column 1 \(day\): "last" is not a day/],
  ['day,species,count|1,a,2,5', /Row 2 has 4 cells, but there are 3 headings/],
  ['day,species,count,area|1,a,2,9|1,b,2,', /Row 3, column 4 \(area\): The blank cell gives no area/],
])('%j is refused', (text, message) => {
  expect(read(text, { dayZero: '2024-02-20' }).problem).toMatch(message);
});

test('any jumble of cells gives valid counts or a refusal', async () => {
  const cell = fc.constantFrom(
    ...'day,date,species,count,area,stage,jar,Day 7,1,0,2.5,-1,,NA,2024-03-01,4/5/24,a,"'.split(','),
  );
  const rows = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 });
  const property = fc.property(rows, fc.constantFrom(undefined, 'long', 'wide', 'dates-across'), (cells, shape) => {
    try {
      const table = readCellTable(cells.map((row) => row.join(';')).join('\n'));
      for (const { day, count } of readCounts(table, guessLayout(table, { shape }).layout).counts) {
        expect([Number.isInteger(day) && day >= 0, count === null || count >= 0]).toEqual([true, true]);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a table past the limit is refused before it is split', () => {
  expect(() => readCellTable('"\n'.repeat(1_000_002))).toThrow('more than 1,000,000 rows');
});

test('a corrected file keeps the roles of its columns, even where they have moved', () => {
  const first = tableOf('x,day,species,a,b|1,1,worm,2,3');
  const layout = {
    shape: 'long',
    headingRow: 1,
    roles: ['treatment', 'time', 'species', 'ignored', 'count'],
    labelRows: {},
  };
  const again = (text) => layoutAgain(tableOf(text), layout, headingsOf(first, 1));
  expect(again('Title|b,new,day,species,x|3,9,1,worm,1')).toMatchObject({
    headingRow: 2,
    roles: ['count', 'ignored', 'time', 'species', 'treatment'],
  });
  expect(again('x,day,species,a|1,1,worm,2')).toBeUndefined();
});
