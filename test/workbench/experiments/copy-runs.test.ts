import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { bringBack } from '../../../src/workbench/experiments/cluster/cluster.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { copyExample } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench } from '../page-end.ts';
import { rowsOf, runExperiment, smallStudy, summaryOf, writeExperimentFolder } from './small-experiment.ts';

const write = (folder) => writeExperimentFolder(folder, { replicates: 2, seed: 1, factors: [] }, smallStudy(3));
let finished;

beforeAll(async () => {
  finished = write(fs.mkdtempSync(join(tmpdir(), 'weaver-test-')));
  expect((await runExperiment(finished)).status).toBe(0);
  return () => fs.rmSync(finished, { recursive: true });
});

/** Listings call every entry a link, as they do in a OneDrive folder on Windows. */
function imitateCloudFolders() {
  const asLinks = (entries) =>
    entries.map((entry) =>
      typeof entry === 'string' ? entry : new fs.Dirent(entry.name, fs.constants.UV_DIRENT_LINK, entry.parentPath),
    );
  const [readdirSync, readdir] = [fs.readdirSync, fs.promises.readdir];
  vi.spyOn(fs, 'readdirSync').mockImplementation((...details) => asLinks(readdirSync(...details)));
  vi.spyOn(fs.promises, 'readdir').mockImplementation(async (...details) => asLinks(await readdir(...details)));
  syncBuiltinESMExports();
  onTestFinished(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });
}

/** An experiment whose first run has begun here. */
async function begun(folder) {
  const experiment = new Experiment(write(folder));
  await experiment.prepare();
  experiment.begin(1);
  return experiment;
}

test('in a cloud folder, experiments are listed and results come back whole, also into an empty folder', async () => {
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'project'));
  const { folder } = await begun(join(project, 'experiments/e'));
  fs.mkdirSync(join(folder, 'runs/2'));
  const { call } = openWorkbench(home);
  await call('projects.open', project);
  imitateCloudFolders();
  expect(await call('experiments.list')).toEqual(['e']);
  expect(await call('experiments.bringBack', 'e', finished)).toBe(2);
  expect(summaryOf(folder)).toBe(summaryOf(finished));
  expect(fs.readdirSync(join(folder, 'runs'))).toEqual(['1', '2', 'origin.json']);
});

test.each([
  ['missing', (file) => fs.rmSync(file)],
  ['cut short', (file) => fs.truncateSync(file, 5000)],
])('a run whose results are %s replaces nothing, and the others still come back', async (_, spoil) => {
  const partial = temporaryFolder();
  fs.cpSync(finished, partial, { recursive: true });
  spoil(join(partial, 'runs/1/results.sqlite'));
  const experiment = await begun(temporaryFolder());
  const record = () => fs.readFileSync(join(experiment.runFolder(1), 'run.json'), 'utf8');
  const before = record();
  await expect(bringBack(experiment, partial)).rejects.toThrow(/1 of the 2 finished runs .*\nRun 1: .*results.sqlite/);
  expect(record()).toBe(before);
  expect(rowsOf(summaryOf(experiment.folder)).map(({ status }) => status)).toEqual(['interrupted', 'finished']);
  expect(fs.readdirSync(join(experiment.folder, 'runs'))).toEqual(['1', '2', 'origin.json']);
});
