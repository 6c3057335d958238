// Real processes, so this needs `npm run build`.
import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { forkRunProcess, launchRun, RUN_PROCESS_FILE } from '../../../src/workbench/run-process/launch.ts';
import { WarmProcesses } from '../../../src/workbench/run-process/warm-processes.ts';
import { ROOT } from '../../serve.ts';
import { newRun, query, runHere, SMALL_MEMORY, smallWith, textDigests } from './run-folders.ts';

const short = (seed) => newRun(smallWith({ runDays: 12 }), { seed });

function pool() {
  const children = [];
  const start = forkRunProcess(join(ROOT, 'dist'));
  const processes = new WarmProcesses((listener) => children[children.push(start(listener)) - 1]);
  onTestFinished(() => processes.close());
  return { children, launch: (folder, onProgress) => launchRun(processes.start, folder, SMALL_MEMORY, onProgress) };
}

test('a run in a process that has done others gives the bytes of a run by itself', async () => {
  const { children, launch } = pool();
  const folders = [1, 2, 3, 1].map(short);
  for (const folder of folders) expect((await launch(folder).ended).status).toBe('finished');
  expect(children.length).toBeLessThan(folders.length);
  const alone = short(1);
  await runHere(alone);
  expect(textDigests(folders[3])).toEqual(textDigests(alone));
  for (const table of ['histograms', 'trait_change', 'links'])
    expect(query(folders[3], `SELECT * FROM ${table}`)).toEqual(query(alone, `SELECT * FROM ${table}`));
});

// Linux calls it VmData. Windows counts the same memory against the page file.
test.runIf(process.platform === 'linux')('a process commits no more memory after each run', async () => {
  const committed = new Map();
  const processes = new WarmProcesses((listener) => {
    const child = fork(join(ROOT, 'dist', RUN_PROCESS_FILE), { execArgv: [] });
    committed.set(child.pid, []);
    child.on('exit', listener.exit).on('message', (message) => {
      const status = message.stays && readFileSync(`/proc/${child.pid}/status`, 'utf8');
      if (status) committed.get(child.pid).push(Number(/VmData:\s+(\d+)/.exec(status)[1]) / 1024);
      listener.message(message);
    });
    return child;
  });
  onTestFinished(() => processes.close());
  for (const seed of [1, 2, 3, 4, 5]) await launchRun(processes.start, short(seed), { memoryBytes: 2 ** 32 }).ended;
  const megabytes = [...committed.values()].sort((a, b) => b.length - a.length)[0];
  expect(megabytes.length).toBeGreaterThan(2);
  expect(Math.max(...megabytes) - megabytes[0]).toBeLessThan(150);
});

test('a crash takes down its own run alone, and the death of a waiting process none', async () => {
  const { children, launch } = pool();
  await launch(short(1)).ended;
  children.at(-1).kill();
  expect((await launch(short(2)).ended).status).toBe('finished');

  const doomed = launch(newRun({ ...smallWith({ runDays: 1_000_000 }), animals: [] }), () => children.at(-1).kill());
  await expect(doomed.ended).rejects.toThrow('stopped unexpectedly');
  expect((await launch(short(3)).ended).status).toBe('finished');
});

test('a pause that comes too late for one run does not reach the next', async () => {
  const { launch } = pool();
  const first = launch(short(1), ({ day }) => day === 12 && first.pause());
  await first.ended;
  first.pause();
  expect((await launch(short(2)).ended).status).toBe('finished');
});

test('a paused run says that it has stopped before it saves its place', async () => {
  const reports = [];
  const run = pool().launch(newRun({ ...smallWith({ runDays: 1_000_000 }), animals: [] }), (progress) => {
    reports.push(progress);
    run.pause();
  });
  const { summary } = await run.ended;
  expect(reports.filter(({ isSaving }) => isSaving)).toMatchObject([{ day: summary.days }]);
});
