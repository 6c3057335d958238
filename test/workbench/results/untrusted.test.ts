import Database from 'better-sqlite3';
import { readdirSync, readFileSync, renameSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readCensus } from '../../../src/workbench/results/census.ts';
import { readResults, readResultsIfAny } from '../../../src/workbench/results/database.ts';
import { readMap } from '../../../src/workbench/results/maps.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { readHistogram } from '../../../src/workbench/results/traits.ts';
import { readWeb } from '../../../src/workbench/results/web.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { writeMadeUpResults } from './made-up-results.ts';

function altered(sql = '') {
  const folder = temporaryFolder();
  const nodes = [
    ['mite', 'hunter'],
    ['springtail', 'grazer'],
    ['mould', 'fungus'],
  ];
  writeMadeUpResults(folder, {
    nodes,
    diet: [
      [1, 0],
      [2, 1],
    ],
    days: 10,
  });
  const file = join(folder, 'results.sqlite');
  new Database(file).exec(sql).close();
  return { folder, file };
}

const readAll = (folder) =>
  readResults(folder, (results) => [
    readOutline(results),
    readCensus(results, 'population'),
    readWeb(results),
    readHistogram(results, 0, 0, 'growth'),
    readMap(results, 0, [0], null),
  ]);

test('a sound file is read and left as it was', () => {
  const { folder, file } = altered();
  const before = readFileSync(file);
  expect(readAll(folder)[0].lastDay).toBe(10);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(folder)).toEqual(['results.sqlite']);
});

test('a newer format is refused by name and left untouched', () => {
  const { folder, file } = altered('PRAGMA user_version = 7');
  const before = readFileSync(file);
  expect(() => readAll(folder)).toThrow(/results\.sqlite .* format 7, from a newer Weaver Desktop/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

test.each([
  [
    'a view in the place of a table',
    'ALTER TABLE census RENAME TO old; CREATE VIEW census AS SELECT * FROM old',
    /census\.day/,
  ],
  ['a computed column', 'ALTER TABLE links DROP kills; ALTER TABLE links ADD kills AS (day)', /links\.kills/],
  ['a missing table', 'DROP TABLE frames', /frames\.day/],
  ['text for a number', "UPDATE census SET biomass = 'many' WHERE node = 2", /place of a number/],
  ['an infinite amount', 'UPDATE links SET biomass = 9e999', /place of a number/],
  ['a negative amount', 'UPDATE links SET kills = -1', /negative/],
  ['a link to nobody', 'UPDATE links SET consumer = 99 WHERE consumer = 0', /unknown species, number 99/],
  ['a diet of nobody', 'INSERT INTO diet VALUES (-1, 0)', /unknown species/],
  ['a gap among the species', 'UPDATE nodes SET id = 5 WHERE id = 2', /list of species/],
  ['a fungus before an animal', "UPDATE nodes SET kind = 'fungus' WHERE id = 0", /list of species/],
  ['a gap in the census', 'DELETE FROM census WHERE day = 4', /gaps/],
  ['an absurd last day', 'UPDATE census SET day = 1e15 WHERE day = 10', /last day/],
  ['a short histogram', "UPDATE histograms SET counts = x'00'", /histogram of day 0/],
  ['an absurd world', 'UPDATE grid SET width = 1e9', /no usable size/],
  ['a map that is not compressed', "UPDATE maps SET voxels = x'010203'", /map of day 0/],
  [
    'a map larger than its world',
    `UPDATE maps SET voxels = x'${deflateSync(Buffer.alloc(1e6)).toString('hex')}'`,
    /map of day 0/,
  ],
])('%s is reported as damage', (_, sql, cause) => {
  const { folder } = altered(sql);
  expect(() => readAll(folder)).toThrow(/results\.sqlite of the run ".+" is damaged/);
  expect(() => readAll(folder)).toThrow(cause);
});

test('a file that is cut short, or is no database, is reported as damaged', () => {
  const { folder, file } = altered();
  truncateSync(file, 9000);
  expect(() => readAll(folder)).toThrow(/is damaged/);
  writeFileSync(file, 'day\tmite\n'.repeat(100));
  expect(() => readAll(folder)).toThrow(/is damaged: file is not a database/);
});

test.each(['', '-wal', '-shm'])('a symbolic link called results.sqlite%s is not followed', (ending) => {
  const { folder, file } = altered();
  const elsewhere = join(temporaryFolder(), 'elsewhere');
  if (ending === '') renameSync(file, elsewhere);
  symlinkSync(elsewhere, file + ending);
  expect(() => readAll(folder)).toThrow(/is a link or a folder/);
});

test('a run that has yet to write day 0 has no results, and is not called damaged', () => {
  const folder = temporaryFolder();
  expect(readResultsIfAny(folder, readOutline)).toBeUndefined();
  writeFileSync(join(folder, 'results.sqlite'), '');
  expect(readResultsIfAny(folder, readOutline)).toBeUndefined();
  expect(readResultsIfAny(altered('DELETE FROM census').folder, readOutline)).toBeUndefined();
});
