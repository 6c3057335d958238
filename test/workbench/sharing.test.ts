import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readRunParams, withValue, writeRunParams } from '../../src/params/index.ts';
import { createFromZip } from '../../src/workbench/sharing/unpack.ts';
import { lockRun } from '../../src/workbench/run-folder/lock.ts';
import { freeSpace } from '../../src/workbench/sharing/free-space.ts';
import { withoutPath } from '../../src/workbench/sharing/own-paths.ts';
import { writeZip } from '../../src/workbench/sharing/write-zip.ts';
import { copyExample } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { runExperiment, SMALL_DESIGN, smallStudy, writeExperimentFolder } from './experiments/small-experiment.ts';
import { fileDigests, newRun, pauseOn, runHere, SMALL, smallWith, textDigests } from './run-process/run-folders.ts';

async function projectWithRun(design = SMALL) {
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'Ácaros'));
  const run = newRun(design, {}, join(project, 'outputs', 'first'));
  await runHere(run);
  return { home, project, run };
}

const contentsOf = (zip) => unzipSync(readFileSync(zip));
const namesIn = (zip) => Object.keys(contentsOf(zip)).map((name) => name.replace('Ácaros/', ''));

test('each level holds what it says, and everything comes back byte for byte', async () => {
  const { home, project } = await projectWithRun();
  writeFileSync(join(project, 'private letter.txt'), 'mine');
  symlinkSync(join(project, 'private letter.txt'), join(project, 'outputs/first/link.txt'));
  expect(namesIn(await writeZip(project, 'parameters', home))).toEqual(['run_params']);
  const shown = namesIn(await writeZip(project, 'results', home));
  expect(shown).toContain('outputs/first/results.sqlite');
  expect(shown.filter((name) => /checkpoint|animal|Snapshots|mtx/.test(name))).toEqual([]);

  const progress = [];
  const zip = await writeZip(project, 'everything', home, { onProgress: (done, total) => progress.push(done / total) });
  expect([zip, progress.at(-1)]).toEqual([join(home, 'Ácaros 3.zip'), 1]);
  const copy = await createFromZip(home, 'copy', zip);
  expect(fileDigests(copy)).toEqual(fileDigests(project, /^(?!private|.*(run\.lock|-shm)$)/));
});

test('no path of the sender’s is shared, and runs and experiments that held one still go on', async () => {
  const source = '/home/someone/secret place/logger.csv';
  const { home, project, run } = await projectWithRun({
    ...smallWith({ runDays: 8 }),
    climate: { warming: 1, source },
  });
  writeFileSync(
    join(project, 'run_params'),
    smallStudy().replace('"outputs/one_island"', JSON.stringify('C:\\Users\\someone\\out')),
  );
  for (const folder of [project, run]) expect(readFileSync(join(folder, 'run_params'), 'utf8')).toContain('someone');
  const record = JSON.parse(readFileSync(join(run, 'run.json'), 'utf8'));
  writeFileSync(
    join(run, 'run.json'),
    JSON.stringify({ ...record, reason: `The disk is full (${run}/results.sqlite).` }),
  );
  const study = writeRunParams(
    withValue(readRunParams(smallStudy(2)).document, ['world', 'climate', 'source'], source),
  );
  const experiment = writeExperimentFolder(join(project, 'experiments/e'), SMALL_DESIGN, study);
  expect((await runExperiment(experiment, '--only', '1')).status).toBe(0);

  const zip = await writeZip(project, 'everything', home);
  const leaks = Object.entries(contentsOf(zip)).filter(([, bytes]) =>
    [home, 'someone'].some((path) => strFromU8(bytes, true).includes(path)),
  );
  expect(leaks.map(([name]) => name)).toEqual([]);

  const copy = await createFromZip(home, 'copy', zip);
  for (const folder of [run, join(copy, 'outputs/first')])
    expect((await runHere(folder, { days: 12 })).status).toBe('finished');
  expect(textDigests(join(copy, 'outputs/first'))).toEqual(textDigests(run));
  expect((await runExperiment(join(copy, 'experiments/e'))).messages).toContain('4 of 4 runs are done');
});

test.each([
  ['The disk is full (C:\\Users\\Ana (work)\\run.json).', 'The disk is full.'],
  [
    'The run’s folder is no longer at /Volumes/Ana/x. If it was moved…',
    'There was trouble with a file on the computer that ran it.',
  ],
  ['Past the limit (maxPopulation) of 10, and/or memory.', 'Past the limit (maxPopulation) of 10, and/or memory.'],
])('the reason %j is shared as %j', (reason, shared) => expect(withoutPath(reason)).toBe(shared));

test('a run that is going on is not shared, and a cancelled zip leaves nothing', async () => {
  const { home, project, run } = await projectWithRun();
  const unlock = lockRun(run);
  await expect(writeZip(project, 'results', home)).rejects.toThrow('The run "first" is going on');
  unlock();
  const cancel = new AbortController();
  await expect(
    writeZip(project, 'everything', home, { signal: cancel.signal, onProgress: () => cancel.abort() }),
  ).rejects.toThrow(/abort/);
  expect(readdirSync(home)).toEqual(['Ácaros']);
});

const params = strToU8(smallStudy());
const zipOf = (files, options) => Buffer.from(zipSync({ 'study/run_params': params, ...files }, options));
/** Changes the size that the last file is said to have. */
function claiming(zip, bytes) {
  zip.writeUInt32LE(bytes, zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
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
  ['names a device', () => zipOf({ 'study/NUL.txt': params }), /not a safe name/],
  ['has a file in the place of a folder', () => zipOf({ 'study/run_params/x': params }), /same name/],
  ['would fill the disk', () => allClaiming(zipOf(many), 0xfffffff0), /would unpack to .* GB, more than half/],
  [
    'is larger than it says',
    () => claiming(zipOf({ 'study/big': new Uint8Array(1e7) }), 100),
    /damaged: too many bytes/,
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
  await expect(createFromZip(join(home, 'projects'), 'new', join(home, 'sent.zip'))).rejects.toThrow(message);
  expect(readdirSync(home, { recursive: true }).sort()).toEqual(['projects', 'sent.zip']);
});

test('a zip made by hand, flat or with a Mac’s litter, opens too', async () => {
  const home = temporaryFolder();
  for (const [name, zip] of Object.entries({
    flat: zipSync({ run_params: params }),
    mac: zipOf({ '__MACOSX/study/run_params': params, 'study/.DS_Store': params }),
  })) {
    writeFileSync(join(home, 'sent.zip'), zip);
    expect(readdirSync(await createFromZip(home, name, join(home, 'sent.zip')))).toEqual(['run_params']);
  }
});

test('freeing space spares a paused run and all that the app shows, and the run can still be extended', async () => {
  const { project, run } = await projectWithRun();
  const paused = newRun(SMALL, {}, join(project, 'outputs', 'paused'));
  await pauseOn(paused, 5);
  const [before, shown] = [fileDigests(paused), fileDigests(run, /sqlite$|Summary|OnSpecies/)];
  expect(await freeSpace(project, ['perAnimal'])).toBeGreaterThan(10_000);
  expect(existsSync(join(run, 'checkpoint'))).toBe(true);
  await freeSpace(project, ['checkpoints']);
  expect(fileDigests(run, /checkpoint|animal|Snapshots|mtx/)).toEqual({});
  expect([fileDigests(paused), fileDigests(run, /sqlite$|Summary|OnSpecies/)]).toEqual([before, shown]);
  for (const folder of [run, paused]) await runHere(folder, { days: 55 });
  expect(textDigests(run)).toEqual(textDigests(paused));
});
