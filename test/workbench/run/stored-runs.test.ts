// What users have stored must keep opening, and a seed must keep its results.
// test/fixtures/paused-study was saved by version 0.1.0. It stands for users' files, so it is never made again.
import { createHash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODEL_VERSION } from '../../../src/engine/version.ts';
import { ANIMALS_PATH, readRunParams, withValue } from '../../../src/params/index.ts';
import { createRun } from '../../../src/workbench/run/create.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { openWorkbench, until } from '../page-end.ts';
import { fileDigests, launch, outcomeOf } from './run-folders.ts';

const FIXTURE = join(ROOT, 'test/fixtures/paused-study');
const { document } = readRunParams(readFileSync(join(FIXTURE, 'run_params')));

async function freshRun(parameters, days = undefined) {
  const folder = temporaryFolder();
  createRun(folder, parameters, { outputs: 'all', days });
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

/** A line is added for each model version, and none is ever changed. */
const RESULTS_BY_MODEL_VERSION = {
  1: { small: '0c2d48456227e00b', crowded: '4848401ac670ff88' },
};

test('results change only when MODEL_VERSION goes up', async () => {
  const hashOf = (folder) =>
    createHash('sha256')
      .update(JSON.stringify(fileDigests(folder, /\.(txt|mtx)$/)))
      .digest('hex')
      .slice(0, 16);
  // Enough animals that the phases are cut into slices.
  const crowded = withValue(document, [...ANIMALS_PATH, 0, 'ecosystemSize'], '20000');
  expect({ small: hashOf(await freshRun(document)), crowded: hashOf(await freshRun(crowded, 20)) }).toEqual(
    RESULTS_BY_MODEL_VERSION[MODEL_VERSION],
  );
});
