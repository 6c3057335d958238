import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { speciesIn, STAGES } from '../../../src/tables/counts/count.ts';
import { readTidyCounts, writeTidyCounts } from '../../../src/tables/counts/tidy-csv.ts';

test('written counts are read back unchanged', async () => {
  const name = fc.constantFrom(
    'warm',
    '20',
    '1,5',
    '=A1',
    '-N',
    'a; b',
    'été, wet',
    '5" pot',
    'NA',
    'a  b',
    'ダニ（大）',
    '1 2 3 4 5 6 7 8',
  );
  const count = fc.record(
    {
      treatment: fc.oneof(name, fc.constant('')),
      replicate: name,
      day: fc.nat(5000),
      species: name,
      stage: fc.constantFrom(...STAGES),
      count: fc.oneof(fc.constantFrom(null, 1.125, 1e-7), fc.nat(1e7)),
      area: fc.constantFrom(19.635, 900),
    },
    { requiredKeys: ['treatment', 'replicate', 'day', 'species', 'stage', 'count'] },
  );
  const property = fc.property(fc.array(count, { minLength: 1 }), (counts) => {
    expect(readTidyCounts(writeTidyCounts(counts))).toEqual(counts);
  });
  await fc.assert(property, { seed: 1 });
});

test('only the day, the species and the count are needed, and a blank is not a zero', () => {
  const row = { treatment: '', replicate: '', day: 7, species: 'mite', stage: 'animals' };
  expect(
    readTidyCounts('Jars\r\n\r\nDay;Species;Count;notes\r\n7;mite;2,5\r\n7;mite;;lost\r\n7;mite;1.200\r\n'),
  ).toEqual([2.5, null, 1200].map((count) => ({ ...row, count })));
});

test.each([
  ['day,species\n1,a', 'There is no column "count"'],
  ['day,species,count,stages\n1,a,2,eggs', 'Did you mean "stage"?'],
  ['day,species,count\n1,a,2\n1,a,<1', 'Row 3, column 3 (count): "<1" is not a number'],
  ['day,species,count\n1,a,-1', 'Row 2, column 3 (count): "-1" is negative'],
  ['day,species,count\n1,a,2,5', 'Line 2: The row has 4 cells'],
  ['day,species,count\n1.5,a,1', '"1.5" is not a whole number of days'],
  ['day;species;count\n1;a;1,250', '"1,250" may be 1250 or about 1'],
  ['day,species,count,area\n1,a,1,0', '"0" is not an area above 0'],
  ['day,species,count,stage\n1,a,1,pupae', '"pupae" is not one of animals, adults, juveniles, eggs'],
])('%j is refused', (text, message) => {
  expect(() => readTidyCounts(text)).toThrow(message);
});

test('species that were counted together are split, but a known name with a plus sign is not', () => {
  expect(speciesIn('a + b + c', ['a', 'c'])).toEqual(['a', 'b', 'c']);
  expect(speciesIn('a + b + c', ['a + b', 'c'])).toEqual(['a + b', 'c']);
});
