import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomInt, randomLcg } from 'd3-random';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../temporary-folder.ts';
import { smallStudy } from '../experiments/small-experiment.ts';
import { fileDigests } from '../run-process/run-folders.ts';
import { openZip, share } from './projects.ts';

const FIXTURES = join(import.meta.dirname, '../../fixtures');
const openFixture = (name) => openZip(temporaryFolder(), 'copy', join(FIXTURES, 'zips', name));

const params = strToU8(smallStudy());
const zipOf = (files, options) => Buffer.from(zipSync({ 'study/run_params': params, ...files }, options));
/** Changes the size that the last file is said to have. */
function claiming(zip, bytes) {
  zip.writeUInt32LE(bytes, zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return zip;
}
function withMethod(zip, method) {
  zip.writeUInt16LE(method, 8);
  zip.writeUInt16LE(method, zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 10);
  return zip;
}
const flipped = (zip, at) => zip.fill(zip[at] ^ 1, at, at + 1);
const many = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`study/${index}`, params.subarray(0, 9)]));
function allClaiming(zip, bytes) {
  for (let at = 0; (at = zip.indexOf('PK\x01\x02', at + 1, 'latin1')) > 0;) zip.writeUInt32LE(bytes, at + 24);
  return zip;
}

test.each([
  ['climbs out', () => zipOf({ 'study/../../out.txt': params }), /outside the project's folder/],
  ['climbs out with backslashes', () => zipOf({ 'study\\..\\..\\out.txt': params }), /outside the project's folder/],
  ['has an absolute path', () => zipOf({ '/out.txt': params }), /outside the project's folder/],
  ['has a link', () => zipOf({ 'study/link': [strToU8('..'), { os: 3, attrs: 0o120777 * 2 ** 16 }] }), /symbolic link/],
  ['uses a rare compression', () => withMethod(zipOf({}), 14), /not opened: .* method that Weaver cannot read/],
  ['has a file in the place of a folder', () => zipOf({ 'study/run_params/x': params }), /same name/],
  ['would fill the disk', () => allClaiming(zipOf(many), 0xfffffff0), /would unpack to .* GB, more than half/],
  [
    'is larger than it says',
    () => claiming(zipOf({ 'study/big': new Uint8Array(1e7) }), 100),
    /damaged: big is not as it was packed/,
  ],
  ['is cut short', () => zipOf({}).subarray(0, 900), /damaged: it is cut short/],
  ['has a changed byte', () => flipped(zipOf({}, { level: 0 }), 500), /damaged: run_params is not as it was packed/],
  ['is empty', () => Buffer.alloc(0), /cut short, or is no zip/],
  ['is no project', () => zipSync({ 'photo.jpg': params }), /has no run_params/],
  ['is two projects', () => zipOf({ 'other/run_params': params }), /several projects/],
])('a zip that %s is refused, and leaves nothing', async (_, make, message) => {
  const home = temporaryFolder();
  writeFileSync(join(home, 'sent.zip'), make());
  mkdirSync(join(home, 'projects'));
  await expect(openZip(join(home, 'projects'), 'new', join(home, 'sent.zip'))).rejects.toThrow(message);
  expect(readdirSync(home, { recursive: true }).sort()).toEqual(['projects', 'sent.zip']);
});

test('a zip made by hand, flat or with a Mac’s litter, opens too', async () => {
  const home = temporaryFolder();
  for (const [name, zip] of Object.entries({
    flat: zipSync({ run_params: params }),
    mac: zipOf({ '__MACOSX/study/run_params': params, 'study/.DS_Store': params }),
  })) {
    writeFileSync(join(home, 'sent.zip'), zip);
    expect(readdirSync(await openZip(home, name, join(home, 'sent.zip')))).toEqual(['run_params']);
  }
});

test('a study named run_params.txt, an entry "/" and the names that Finder writes are all read', async () => {
  expect(readdirSync(await openFixture('txt-name.zip'))).toEqual(['run_params.txt']);
  expect(readdirSync(await openFixture('root-entry.zip'))).toEqual(['run_params']);
  const [name] = readdirSync(join(await openFixture('finder-names.zip'), 'experiments'));
  expect(name.normalize()).toBe('été');
});

test('a file compressed with Deflate64 comes out whole', async () => {
  expect(fileDigests(await openFixture('deflate64.zip'))).toEqual({ run_params: 'cc30acd26eb1b26f' });
});

test('names from another system are made safe and distinct, and every file keeps its contents', async () => {
  const names = {
    'Trial 12:30/a': 'Trial 12_30_2/a',
    'Trial 12_30/a': 'Trial 12_30/a',
    'aux/NUL.txt': 'aux_/NUL_.txt',
    'warm 1.5/a': 'warm 1.5/a',
    'Warm 1.5/a': 'Warm 1.5_2/a',
    'notes.txt': 'notes.txt',
    'Notes.txt': 'Notes_2.txt',
    RUN_PARAMS: 'RUN_PARAMS_2',
    '\u00e9/a': '\u00e9/a',
    'e\u0301/a': 'e\u0301_2/a',
    'etc./a': 'etc_/a',
    './dotted': 'dotted',
    'back\\slash': 'back/slash',
  };
  const home = temporaryFolder();
  const files = Object.fromEntries(Object.keys(names).map((name) => [`study/${name}`, strToU8(name)]));
  writeFileSync(join(home, 'sent.zip'), zipOf(files));
  const copy = await openZip(home, 'copy', join(home, 'sent.zip'));
  for (const [sent, unpacked] of Object.entries(names)) expect(readFileSync(join(copy, unpacked), 'utf8')).toBe(sent);
});

test.each(['directory-short.zip', 'directory-wrong-name.zip'])('%s is refused as damaged', (name) =>
  expect(openFixture(name)).rejects.toThrow('This zip is damaged'),
);

test('of 100 zips with a damaged directory, each is refused or opens whole', async () => {
  const home = temporaryFolder();
  const file = await share(join(FIXTURES, 'released-project'), 'parameters', home);
  const [sound, whole] = [readFileSync(file), fileDigests(await openZip(home, 'whole', file))];
  const random = randomInt.source(randomLcg(22));
  const [place, change] = [random(sound.indexOf('PK\x01\x02', 0, 'latin1'), sound.length), random(1, 256)];
  let refused = 0;
  for (let trial = 0; trial < 100; trial++) {
    const damaged = Buffer.from(sound);
    damaged[place()] ^= change();
    writeFileSync(file, damaged);
    const result = await openZip(home, `copy ${trial}`, file).catch((error) => error);
    if (result instanceof Error) {
      expect(result.message).toMatch(/^This zip (is damaged|was not opened): /);
      refused++;
    } else expect(fileDigests(result)).toEqual(whole);
  }
  expect(refused).toBeGreaterThan(50);
});
