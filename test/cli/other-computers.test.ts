// The command on computers unlike this one, and called from other languages.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findPackagedNode } from '../../bin/packaged-node.js';
import { wholeNumber } from '../../src/cli/options.ts';
import { lockRun } from '../../src/workbench/run-folder/lock.ts';
import { WEAVER } from '../serve.ts';
import { newRun, outcomeOf, pauseOn, SMALL, undisturbed } from '../workbench/run-process/run-folders.ts';

/** Runs the command in a Node that `script` has first changed. */
const weaverAfter = (script, ...words) =>
  spawnSync(process.execPath, ['--import', `data:text/javascript,${encodeURIComponent(script)}`, WEAVER, ...words], {
    encoding: 'utf8',
  });

test("where SQLite's binary will not load, Node's own respects a lock and writes the same results", async () => {
  const oldGlibc = `process.dlopen = () => {
    console.log('refused');
    throw Object.assign(new Error('GLIBC_2.34 not found'), { code: 'ERR_DLOPEN_FAILED' });
  };`;
  const folder = newRun();
  await pauseOn(folder, 9);
  const unlock = lockRun(folder);
  expect(weaverAfter(oldGlibc, 'resume', folder).stderr).toMatch(/already running/);
  unlock();
  const { status, stdout, stderr } = weaverAfter(oldGlibc, 'resume', folder);
  expect([status, stdout]).toEqual([0, expect.stringContaining('refused')]);
  expect(stderr).not.toMatch(/went back/);
  expect(outcomeOf(folder)).toEqual(await undisturbed(SMALL));
});

test.skipIf(!findPackagedNode())('a recent Node without Node-API 10 hands over to the packaged one', () => {
  const node22 = `Object.defineProperty(process, 'versions', { value: { node: '22.12.0', napi: '9' } });
    process.dlopen = () => process.exit(139);`;
  const folder = newRun(SMALL, { days: 1 });
  expect(weaverAfter(node22, 'resume', folder).status).toBe(0);
  expect(existsSync(join(folder, 'results.sqlite'))).toBe(true);
});

test.each(['100000', '1e+05', '1E5', '100000.0', '1.0e+05', ' 100000 '])(
  'a flag takes "%s" as a whole number',
  (text) => {
    expect(wholeNumber(0, 1e6)(text)).toBe(100_000);
  },
);

test.each(['', '1.5', '1e-1', '1e+07', '1e999', '-1', '0x10', '1,000', 'NA', 'Inf'])('a flag refuses "%s"', (text) => {
  expect(() => wholeNumber(0, 1e6)(text)).toThrow('Give a whole number from 0 to 1000000.');
});
