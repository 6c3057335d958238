import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDocument, hasErrors, readRunParams, withValue, writeRunParams } from '../../src/params/index.ts';
import { readSpeciesTable, writeSpeciesTable } from '../../src/params/species-table.ts';
import { readPredationMatrix } from '../../src/tables/predation-matrix.ts';
import { DOCUMENT, TEXT } from './examples.ts';

const RUNS = { seed: 2014, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const SCRAPS = [
  ...'{}[]",:;\\/*#\t\n\r \0“”-.e09',
  'null',
  '1e999',
  '"__proto__":',
  '\\u',
  '\ud800',
  'name',
  '[]',
  '{}',
];

/** The text with a few stretches replaced by scraps of syntax, or by stretches from elsewhere in it. */
function damaged(text) {
  const place = fc.noBias(fc.nat(text.length));
  const insertion = fc.oneof(
    fc.constantFrom('', ...SCRAPS),
    fc.tuple(place, fc.nat(60)).map(([from, length]) => text.slice(from, from + length)),
  );
  return fc
    .array(fc.tuple(place, fc.nat(6), insertion), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      Buffer.from(
        edits.reduce((now, [from, length, added]) => now.slice(0, from) + added + now.slice(from + length), text),
      ),
    );
}

function expectResultOrLocatedError(result, problems) {
  expect(hasErrors(problems)).toBe(result === undefined);
  for (const { line, message } of problems) {
    if (!/^The file is/.test(message)) expect(line, message).toBeGreaterThan(0);
    expect(message).not.toMatch(/undefined|NaN|\[object|\n/);
  }
}

function expectFinite(value) {
  if (typeof value === 'object') Object.values(value).forEach(expectFinite);
  else if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) expect.fail(`Found ${value}`);
}

function pathsOf(node, path = []) {
  if (typeof node !== 'object') return [path];
  return [
    path,
    ...Object.entries(node).flatMap(([key, child]) =>
      pathsOf(child, [...path, Array.isArray(node) ? Number(key) : key]),
    ),
  ];
}

function expectSound(bytes) {
  const { document, study, problems } = readRunParams(bytes);
  expectResultOrLocatedError(study, problems);
  if (document) writeSpeciesTable(document);
  if (!study) return;
  expectFinite(study);
  expect(readRunParams(writeRunParams(document)).study).toEqual(study);
}

test('damaged run_params text', async () => {
  await fc.assert(
    fc.property(
      fc.oneof({ arbitrary: damaged(TEXT), weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 }),
      expectSound,
    ),
    RUNS,
  );
});

test('run_params with any value in any place', async () => {
  const paths = pathsOf(DOCUMENT).slice(1);
  const structural = paths.filter((path) => path.length <= 4 || !path.includes('animals'));
  const path = fc.noBias(fc.oneof(fc.constantFrom(...paths), fc.constantFrom(...structural)));
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(undefined, null, '', [], {}, [null], [[]], '0', '-1', '1e400'),
  );
  const property = fc.property(path, value, (place, junk) => {
    const document = withValue(DOCUMENT, place, junk);
    expectSound(Buffer.from(JSON.stringify(document)));
    const { study, problems } = checkDocument(document);
    expect(hasErrors(problems)).toBe(study === undefined);
  });
  await fc.assert(property, RUNS);
});

test('a damaged species table', async () => {
  const tables = [
    writeSpeciesTable(DOCUMENT),
    writeSpeciesTable(DOCUMENT, { delimiter: ';' }),
    'name,aca1,new\nB,2,3\nA,1,2\n',
  ];
  const property = fc.property(fc.oneof(...tables.map(damaged), fc.uint8Array()), (bytes) => {
    const { document, problems } = readSpeciesTable(bytes, DOCUMENT);
    expectResultOrLocatedError(document, problems);
    if (document) expectFinite(checkDocument(document).study);
  });
  await fc.assert(property, RUNS);
});

test('a damaged predation matrix', async () => {
  const text = 'prey\tara1\taca1\tcol1\nara1\t10\t0\t0\naca1\t250\t3\t0\ncol1\t7\t4096\t0\n';
  const property = fc.property(
    fc.oneof(damaged(text), damaged(text.replaceAll('\t', ' ').slice(4)), fc.uint8Array()),
    (bytes) => {
      const { matrix, problems } = readPredationMatrix(bytes);
      expectResultOrLocatedError(matrix, problems);
      if (!matrix) return;
      expectFinite(matrix.counts);
      expect(matrix.counts.map((row) => row.length)).toEqual(
        matrix.names.map(() => matrix.names.length - (matrix.resources?.length ?? 0)),
      );
    },
  );
  await fc.assert(property, RUNS);
});
