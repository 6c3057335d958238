// What users have stored must keep opening.
// test/fixtures/paused-study was saved by version 0.1.0. It stands for users' files, so it is never made again.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readRunParams } from '../../../src/params/index.ts';
import { createRun } from '../../../src/workbench/run-folder/create.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench, until } from '../page-end.ts';
import { launch, outcomeOf } from './run-folders.ts';

const FIXTURE = join(ROOT, 'test/fixtures/paused-study');
const { document } = readRunParams(readFileSync(join(FIXTURE, 'run_params')));

async function freshRun(parameters) {
  const folder = temporaryFolder();
  createRun(folder, parameters, { outputs: 'all' });
  await launch(folder).ended;
  return folder;
}

test('a project saved with a paused run opens, and the run goes on to the outputs of a fresh one', async () => {
  const home = temporaryFolder();
  cpSync(FIXTURE, join(home, 'study'), { recursive: true });
  const { call, heard } = openWorkbench(home);
  await call('projects.open', join(home, 'study'));
  expect(await call('runs.list')).toMatchObject([{ id: 'outputs/paused', record: { status: 'paused' } }]);
  await call('runs.resume', 'outputs/paused', {});
  await until(() => heard('runEnded').length > 0);
  expect(heard('runProgress')[0].progress.day).toBe(17);
  expect(outcomeOf(join(home, 'study/outputs/paused'))).toEqual(outcomeOf(await freshRun(document)));
});
