import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readStoredCounts, removeCounts, storeCounts } from '../../src/workbench/projects/stored-counts.ts';
import { listProject } from '../../src/workbench/sharing/contents.ts';
import { filesAt } from '../../src/workbench/sharing/write-zip.ts';
import { copyExample } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';

const layout = { shape: 'wide', headingRow: 1, roles: ['time', 'count'], labelRows: {} };
const RECORD = { source: 'a.csv', importedAt: '', headings: [], layout, answers: {}, treatments: [], earlierNames: [] };
const TABLE = Buffer.from('day,species,count\n1,col1,3\n');
const newProject = () => copyExample('one_island', join(temporaryFolder(), 'study'));
const shared = async (project, withCounts) =>
  filesAt('everything', await listProject(project), withCounts)
    .map(({ name }) => name)
    .sort();

test('counts are stored, and are shared only when that is asked for', async () => {
  const project = newProject();
  storeCounts(project, RECORD, TABLE);
  expect(readStoredCounts(project)).toEqual({ record: RECORD, table: TABLE });
  expect(await shared(project)).toEqual(['run_params']);
  expect(await shared(project, true)).toEqual(['imported_counts.csv', 'imported_counts.json', 'run_params']);
});

test('a file of the user’s with the same name is not replaced, deleted or sent', async () => {
  const project = newProject();
  const file = join(project, 'imported_counts.csv');
  writeFileSync(file, 'mine');
  expect(() => storeCounts(project, RECORD, TABLE)).toThrow('Weaver did not write');
  removeCounts(project);
  expect([readFileSync(file, 'utf8'), await shared(project, true)]).toEqual(['mine', ['run_params']]);
});
