import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { readRunParams, withValue, writeRunParams } from '../../../src/params/index.ts';
import { lockRun } from '../../../src/workbench/run-folder/lock.ts';
import { freeSpace } from '../../../src/workbench/sharing/free-space.ts';
import { withoutPath } from '../../../src/workbench/sharing/own-paths.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { contentsOf, openZip, projectWithRun, share } from './projects.ts';
import { runExperiment, SMALL_DESIGN, smallStudy, writeExperimentFolder } from '../experiments/small-experiment.ts';
import { fileDigests, newRun, pauseOn, runHere, SMALL, smallWith, textDigests } from '../run-process/run-folders.ts';

const namesIn = (zip) => Object.keys(contentsOf(zip)).map((name) => name.replace('Ácaros/', ''));

test('each level holds what it says, and everything comes back byte for byte', async () => {
  const { home, project } = await projectWithRun();
  writeFileSync(join(project, 'private letter.txt'), 'mine');
  symlinkSync(join(project, 'private letter.txt'), join(project, 'outputs/first/link.txt'));
  expect(namesIn(await share(project, 'parameters', home))).toEqual(['run_params']);
  const shown = namesIn(await share(project, 'results', home));
  expect(shown).toContain('outputs/first/results.sqlite');
  expect(shown.filter((name) => /checkpoint|animal|Snapshots|mtx/.test(name))).toEqual([]);

  const progress = [];
  const zip = await share(project, 'everything', home, { onProgress: (done, total) => progress.push(done / total) });
  expect([zip, progress.at(-1)]).toEqual([join(home, 'Ácaros 3.zip'), 1]);
  const copy = await openZip(home, 'copy', zip);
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

  const zip = await share(project, 'everything', home);
  const leaks = Object.entries(contentsOf(zip)).filter(([, bytes]) =>
    [home, 'someone'].some((path) => strFromU8(bytes, true).includes(path)),
  );
  expect(leaks.map(([name]) => name)).toEqual([]);

  const copy = await openZip(home, 'copy', zip);
  for (const folder of [run, join(copy, 'outputs/first')])
    expect((await runHere(folder, { days: 12 })).status).toBe('finished');
  expect(textDigests(join(copy, 'outputs/first'))).toEqual(textDigests(run));
  expect((await runExperiment(join(copy, 'experiments/e'))).messages).toContain('4 of 4 runs are done');
});

test.each([
  ['The disk is full (C:\\Users\\lab (work)\\run.json).', 'The disk is full.'],
  [
    'The run’s folder is no longer at /Volumes/Lab/x. If it was moved…',
    'There was trouble with a file on the computer that ran it.',
  ],
  ['Past the limit (maxPopulation) of 10, and/or memory.', 'Past the limit (maxPopulation) of 10, and/or memory.'],
])('the reason %j is shared as %j', (reason, shared) => expect(withoutPath(reason)).toBe(shared));

test('a run that is going on is not shared, and a cancelled zip leaves nothing', async () => {
  const { home, project, run } = await projectWithRun();
  const unlock = lockRun(run);
  await expect(share(project, 'results', home)).rejects.toThrow('The run "first" is running');
  unlock();
  const cancel = new AbortController();
  await expect(
    share(project, 'everything', home, { signal: cancel.signal, onProgress: () => cancel.abort() }),
  ).rejects.toThrow(/abort/);
  expect(readdirSync(home)).toEqual(['Ácaros']);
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

test.each(['run_params.json', 'run_params.txt'])('a study stored as %s is shared, without its paths', async (name) => {
  const home = temporaryFolder();
  const project = join(home, 'Ácaros');
  const study = smallStudy().replace('"outputs/one_island"', '"/home/someone/out"');
  for (const folder of [project, writeExperimentFolder(join(project, 'experiments/e'), SMALL_DESIGN, study)]) {
    rmSync(join(folder, 'run_params'), { force: true });
    writeFileSync(join(folder, name), study);
  }
  const zip = await share(project, 'parameters', home);
  expect(namesIn(zip).sort()).toEqual(['experiments/e/experiment.json', `experiments/e/${name}`, name]);
  const copy = await openZip(home, 'copy', zip);
  expect(readFileSync(join(copy, name), 'utf8')).toBe(study.replace('/home/someone/out', 'outputs/out'));
});

test.skipIf(process.platform !== 'linux')('names that Windows or macOS would refuse or merge are changed', async () => {
  const { home, project, run } = await projectWithRun();
  for (const name of ['Trial 12:30', 'aux', 'First']) cpSync(run, join(project, 'outputs', name), { recursive: true });
  const renamed = join(home, 'aux');
  renameSync(project, renamed);
  const zip = await share(renamed, 'results', home);
  expect(zip).toBe(join(home, 'aux_.zip'));
  const runs = Object.keys(contentsOf(zip)).filter((name) => name.endsWith('/run.json'));
  const expected = ['First_2', 'Trial 12_30', 'aux_', 'first'];
  expect(runs.sort()).toEqual(expected.map((name) => `aux_/outputs/${name}/run.json`));
  expect(readdirSync(join(await openZip(home, 'copy', zip), 'outputs')).sort()).toEqual(expected);
});
