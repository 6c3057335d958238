// Rows of results wait in a backlog, and are inserted while helper threads simulate.
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { migrate } from '../../../src/workbench/run-folder/results-versions.ts';
import { ResultsFile } from '../../../src/workbench/run-process/outputs/results-file.ts';
import { box } from '../../engine/worlds.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { newRun, outcomeOf, query, runHere, runUntil } from './run-folders.ts';

test('with a helper, rows are inserted in mid-day, a checkpoint is never ahead of them, and the results are the same', async () => {
  const design = { soil: box(20, 20, 10), founders: 2000, simulation: { runDays: 27 } };
  const [alone, helped] = [0, 1].map(() => newRun(design, { outputs: 'summary' }));
  const work = vi.spyOn(ResultsFile.prototype, 'workOnBacklog');
  onTestFinished(() => work.mockRestore());
  await runHere(alone, { threads: 1 });
  expect(work).not.toHaveBeenCalled();

  let daysOnDisk;
  const look = () => (daysOnDisk = query(helped, 'SELECT count(DISTINCT day) AS days FROM traits')[0].days);
  await runUntil(helped, 21, look, { threads: 2, checkpointDays: 10 });
  expect(daysOnDisk).toBe(21);
  expect(work).toHaveReturnedWith(true);
  expect(outcomeOf(helped)).toEqual(outcomeOf(alone));
});

test('after a statement fails in mid-day, nothing more is committed', () => {
  const folder = temporaryFolder();
  const file = new ResultsFile(join(folder, 'results.sqlite'), true);
  file.change((database) => migrate(database));
  file.commit();
  file.change(() => {
    for (const day of [1, 1]) file.add('frames', [day]);
    file.addAction(() => {});
  });
  expect(file.workOnBacklog()).toBe(false);
  expect(() => file.change(() => file.add('frames', [2]))).toThrow(/UNIQUE/);
  expect(() => file.commit()).toThrow(/UNIQUE/);
  file.close();
  expect(query(folder, 'SELECT * FROM frames')).toEqual([]);
});
