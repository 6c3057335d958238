// Run processes that are paused, killed, orphaned or doubled.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Purpose, Random } from '../../../src/engine/math/random.ts';
import { isRunLocked } from '../../../src/workbench/run-folder/lock.ts';
import { readRunRecord } from '../../../src/workbench/run-folder/record.ts';
import { box, range } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';
import { has, launch, newRun, outcomeOf, SMALL_MEMORY, smallWith, undisturbed } from './run-folders.ts';

const LONGER = { ...smallWith({ runDays: 40, animalsEachDayPeriodicity: 7 }), soil: box(8, 8, 6), founders: 1500 };

/** Settles at the process's first report, when it holds the lock and has written day 0. */
async function started(folder, options) {
  const { promise, resolve } = Promise.withResolvers();
  const run = launch(folder, options, resolve);
  onTestFinished(run.kill);
  await Promise.race([promise, run.ended]);
  return run;
}

async function expectResumes(folder) {
  await launch(folder).ended;
  expect(outcomeOf(folder)).toEqual(await undisturbed(LONGER));
}

test('Pause ends the process, and the run goes on later', async () => {
  const folder = newRun(LONGER);
  const run = await started(folder);
  run.pause();
  expect((await run.ended).status).toBe('paused');
  expect(isRunLocked(folder)).toBe(false);
  await expectResumes(folder);
});

test('a run killed before its first checkpoint shows as interrupted, and resumes from day 0', async () => {
  const folder = newRun(LONGER);
  const run = await started(folder);
  run.kill();
  await expect(run.ended).rejects.toThrow(/stopped unexpectedly.*can be resumed/);
  expect([readRunRecord(folder).status, has(folder, 'checkpoint')]).toEqual(['interrupted', false]);
  await expectResumes(folder);
});

test('a second process is turned away from a run that is going on', async () => {
  const folder = newRun(LONGER, { days: 1_000_000 });
  const first = await started(folder);
  await expect(launch(folder).ended).rejects.toThrow(/already running/);
  expect(readRunRecord(folder).status).toBe('running');
  first.pause();
  expect((await first.ended).status).toBe('paused');
});

test('of three processes started at once on one run, no two write it', async () => {
  const folder = newRun(LONGER);
  const results = await Promise.allSettled(range(3).map(() => launch(folder, { checkpointDays: 5 }).ended));
  for (const { value, reason } of results)
    expect(value?.status ?? reason.message).toMatch(/^finished$|already running/);
  expect(outcomeOf(folder)).toEqual(await undisturbed(LONGER));
});

test('when its parent is killed, a run saves its place and follows', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows ends a process together with its parent');
  const folder = newRun(LONGER);
  const script = `const [file, start] = process.argv.slice(1);
    const child = require('node:child_process').fork(file, { execArgv: [] });
    child.on('message', () => process.kill(process.pid, 'SIGKILL')).send(JSON.parse(start));`;
  const start = JSON.stringify({ type: 'start', folder, options: SMALL_MEMORY });
  const parent = spawn(process.execPath, ['-e', script, join(ROOT, 'dist/run-process.js'), start]);
  // The run process has inherited the pipes, so they close only once it has gone too.
  parent.stdout.resume();
  expect(await once(parent, 'close')).toEqual([null, 'SIGKILL']);
  await vi.waitUntil(() => !isRunLocked(folder));
  expect(readRunRecord(folder).status).toBe('paused');
  await expectResumes(folder);
});

describe('SIGKILL at a seeded moment', () => {
  const KILLS = import.meta.env.MODE === 'long' ? 50 : 5;
  const MOMENTS = ['checkpoint.partial', 'checkpoint', 'checkpoint.partial', 'run.json', 'results.sqlite-wal'];

  let duringCheckpoints = 0;

  /** Kills the process just as it touches a file for the nth time, or some milliseconds later. */
  async function kill(folder, name, nth, delay) {
    const run = launch(folder, { checkpointDays: 2 });
    const watcher = watch(folder, async (_, touched) => {
      if (touched !== name || --nth !== 0) return;
      if (delay > 0) await sleep(delay);
      run.kill();
    });
    await expect(run.ended.finally(() => watcher.close())).rejects.toThrow(/stopped unexpectedly/);
    expect(readRunRecord(folder).status).toBe('interrupted');
    if (has(folder, 'checkpoint.partial')) duringCheckpoints++;
  }

  test.for(range(KILLS))('kill %i resumes to the same outputs', async (number, { skip }) => {
    skip(process.platform === 'darwin', 'macOS reports changes to files too late, and merged, to aim a kill by');
    const random = new Random().key(number, 0, Purpose.Patches).open(0);
    const folder = newRun(LONGER);
    const name = MOMENTS[number % MOMENTS.length];
    const duringCheckpoint = number % MOMENTS.length < 2;
    await kill(folder, name, 1 + random.below(11), duringCheckpoint ? 0 : random.below(40));
    // Every other run is killed again while it cuts its outputs back.
    if (number % 2 === 1) await kill(folder, 'run.reserve', 1, random.below(12));
    await expectResumes(folder);
  });

  test.runIf(KILLS >= 50)('some of them left a checkpoint half written', () => {
    console.log(`${duringCheckpoints} kills came during a checkpoint.`);
    expect(duringCheckpoints).toBeGreaterThan(0);
  });
});
