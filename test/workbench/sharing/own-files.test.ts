// Weaver deletes and sends only the files that it wrote.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { copyDoneRuns } from '../../../src/workbench/experiments/cluster/copy-runs.ts';
import { Experiment } from '../../../src/workbench/experiments/running/experiment.ts';
import { createBranch, readParent } from '../../../src/workbench/run-folder/branch.ts';
import { freeSpace } from '../../../src/workbench/sharing/free-space.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench } from '../page-end.ts';
import { fileDigests, runHere, smallWith } from '../run-process/run-folders.ts';
import { openZip, projectWithRun, share } from './projects.ts';

const RELEASED = join(import.meta.dirname, '../../fixtures/released-project');
const SHORT = smallWith({ runDays: 10 });

/** Most look much like files that a run writes. */
const USERS_FILES = [
  'Matrices/encountersMatrix.txt',
  'Matrices/mine.mtx',
  'Snapshots/mean_day_10.dat',
  'Snapshots/plot.R',
  'animals_each_day_end/adults_day_8.txt',
  'animals_each_day_end/old/animals_day_8.txt',
  'figures/run.json.png',
  'my-notes.txt',
];

function addFiles(folder, names = USERS_FILES) {
  for (const name of names) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), 'mine');
  }
}
const filesIn = (folder) => Object.keys(fileDigests(folder));
const usersFilesIn = (folder) => USERS_FILES.filter((name) => existsSync(join(folder, name)));

function releasedProject(home) {
  cpSync(RELEASED, join(home, 'study'), { recursive: true });
  return join(home, 'study');
}

test('sharing, branching, freeing space and repeating a run’s days leave the user’s files alone', async () => {
  const { home, project, run } = await projectWithRun(SHORT);
  addFiles(run);
  const copy = await openZip(home, 'copy', await share(project, 'everything', home));
  expect(usersFilesIn(join(copy, 'outputs/first'))).toEqual([]);

  await createBranch(readParent(run), join(home, 'branch'), { events: [], days: 11 });
  expect(usersFilesIn(join(home, 'branch'))).toEqual([]);

  await freeSpace(project, ['perAnimal', 'checkpoints']);
  expect(readdirSync(join(run, 'Snapshots')).sort()).toEqual(['mean_day_10.dat', 'plot.R']);
  expect((await runHere(run, { days: 11 })).status).toBe('finished');
  expect(usersFilesIn(run)).toEqual(USERS_FILES);
});

test('every file that a run writes is recognised, under the names that its study chose', async () => {
  const home = temporaryFolder();
  const { call } = openWorkbench(home);
  const { project, run } = await projectWithRun(smallWith({ runDays: 10, encountersMatrixFilename: 'réunions' }));
  expect(existsSync(join(run, 'Matrices/réunions.mtx'))).toBe(true);
  addFiles(run, ['.DS_Store', '.run.json.0123abcd.tmp', 'earlier_outputs_2/results.sqlite', 'run_params_original']);
  await call('projects.open', project);
  expect(await call('runs.remove', 'outputs/first')).toEqual([]);
  expect(existsSync(run)).toBe(false);
});

test('deleting a run or an experiment of 0.1.0 keeps the user’s files, and nothing else', async () => {
  const home = temporaryFolder();
  const project = releasedProject(home);
  const [run, experiment] = [join(project, 'outputs/finished'), join(project, 'experiments/half-done')];
  const inExperiment = ['analysis.R', 'runs/1/Matrices/mine.mtx', 'runs/2 backup/results.sqlite'];
  addFiles(run);
  addFiles(experiment, inExperiment);
  const { call } = openWorkbench(home);
  await call('projects.open', project);
  expect(await call('runs.remove', 'outputs/finished')).toContain('my-notes.txt');
  expect(await call('experiments.remove', 'half-done')).toContain('analysis.R');
  expect([filesIn(run), filesIn(experiment)]).toEqual([USERS_FILES, inExperiment]);
  expect(await call('experiments.list')).toEqual([]);
});

test('runs copied to or from a cluster bring none of the user’s files, and replace none', async () => {
  const folders = [0, 1].map(() => join(releasedProject(temporaryFolder()), 'experiments/half-done'));
  addFiles(join(folders[0], 'runs/1'), ['private.txt']);
  rmSync(join(folders[1], 'runs/1'), { recursive: true });
  const [from, to] = folders.map((folder) => new Experiment(folder));
  to.begin(1);
  addFiles(to.runFolder(1));
  await Promise.all([from.scan(), to.scan()]);
  expect(await copyDoneRuns(from, to)).toBe(1);
  expect((await to.refresh(1)).status).toBe('finished');
  expect(usersFilesIn(to.runFolder(1))).toEqual(USERS_FILES);
  expect(filesIn(to.folder).filter((name) => /private|\.tmp/.test(name))).toEqual([]);
});
