import { expect, test } from 'vitest';
import { describeProblem, readRunParams, readTree } from '../../src/params/index.ts';
import { readSpeciesTable } from '../../src/params/species-table.ts';
import { readPredationMatrix } from '../../src/tables/predation-matrix.ts';
import { DOCUMENT, ENCODINGS, messages, TEXT } from './examples.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');
const ofEncoding = (problems) => problems.filter(({ message }) => message.includes('not UTF-8'));

/** Each reader, given a file with this name in it. */
const READERS = {
  run_params: (name) => readRunParams(bytesOf(TEXT.replaceAll('ara1', name))).problems,
  'a file with broken punctuation': (name) => readRunParams(bytesOf(`{"name": "${name}" "a"}`)).problems,
  'experiment.json': (name) => readTree(bytesOf(`// r\xe9sum\xe9\n{"name": "${name}"}`)).locate([]),
  'a species table': (name) => readSpeciesTable(bytesOf(`name,restrict\n${name},0.5`), DOCUMENT).problems,
  'a species table in error': (name) => readSpeciesTable(bytesOf(`name,restrict\n${name},9`), DOCUMENT).problems,
  'a predation matrix': (name) => readPredationMatrix(bytesOf(`prey\t${name}\n${name}\t1`)).problems,
};

test.each(Object.entries(READERS))('%s in another code page gets a warning with the name as read', (_, read) => {
  // "Клещ" in Windows-1251.
  expect(ofEncoding(read('\xca\xeb\xe5\xf9'))).toEqual([
    expect.objectContaining({ severity: 'warning', message: expect.stringContaining('which gives "Êëåù". If') }),
  ]);
});

test('a stray byte in UTF-8 garbles no other name', () => {
  const table = bytesOf('name,restrict\nFolsomia c\xc3\xa1ndida,0.5\n\xe1caro,0.5\n');
  const { added, problems } = readSpeciesTable(table, DOCUMENT);
  expect(added).toEqual(['Folsomia cándida', 'ácaro']);
  expect(ofEncoding(problems).map(describeProblem)).toEqual([
    expect.stringMatching(/^warning at line 3: Some of the file is not UTF-8.* gives "ácaro"\./),
  ]);
});

test('Windows-1252 that looks like UTF-8 in one place is still read as Windows-1252', () => {
  expect(readTree(ENCODINGS['Windows-1252']('{“name”: “CAFÉ”}')).tree).toEqual({ name: 'CAFÉ' });
});

test.each(Object.entries(ENCODINGS))('a study in %s opens, and only a guess is warned of', (encoding, encode) => {
  const { document, study, problems } = readRunParams(encode(TEXT.replaceAll('ara1', 'araña')));
  expect([document.world.life.animals[0].name, study.species[0].name]).toEqual(['araña', 'araña']);
  expect(messages(problems)).toEqual(encoding === 'Windows-1252' ? [expect.stringContaining('gives "araña".')] : []);
});
