// What goes wrong around a run: its folder moves, its process never starts, its memory runs out.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { OutOfRoom, ThreadCrew } from '../../../src/engine/index.ts';
import { readRunRecord } from '../../../src/workbench/run-folder/record.ts';
import { launchRun } from '../../../src/workbench/run-process/launch.ts';
import { runMemoryBytes } from '../../../src/workbench/run-process/resources.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { documentOf } from '../../engine/worlds.ts';
import { openWorkbench, until } from '../page-end.ts';
import { has, newRun, outcomeOf, runHere, runUntil, smallWith, undisturbed } from './run-folders.ts';

const SHORT = smallWith({ runDays: 12 });

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

async function openProject(shell) {
  const home = temporaryFolder();
  const run = newRun(SHORT, {}, join(home, 'study/outputs/first'));
  writeFileSync(join(home, 'study/run_params'), readFileSync(join(run, 'run_params')));
  const page = openWorkbench(home, shell);
  await page.call('projects.open', join(home, 'study'));
  return { ...page, folder: page.workbench.host.projectFolder(), run };
}

describe('a project that is moved', () => {
  beforeEach(({ skip }) => skip(process.platform === 'win32', 'Windows does not move a folder whose files are open'));

  test.each([
    ['the next day’s file', 6],
    ['its matrices', 12],
  ])('before a run writes %s is not made again, and the run resumes at the new place', async (_, day) => {
    const design = day === 6 ? SHORT : smallWith({ runDays: 12, animalsEachDayPeriodicity: 0 });
    const project = join(temporaryFolder(), 'study');
    const folder = newRun(design, {}, join(project, 'first'));
    const record = await runUntil(folder, day, () => renameSync(project, `${project} 2`), { checkpointDays: 5 });
    expect(record).toMatchObject({ status: 'failed', reason: expect.stringMatching(/no longer at .*where it now is/) });
    expect(existsSync(project)).toBe(false);

    const moved = join(`${project} 2`, 'first');
    expect(readRunRecord(moved).status).toBe('interrupted');
    const days = [];
    await runHere(moved, {}, { onProgress: ({ day }) => days.push(day) });
    expect(days[0]).toBe(day === 6 ? 5 : 10);
    expect(outcomeOf(moved)).toEqual(await undisturbed(design));
  });

  test('while it is open is not made again by Run', async () => {
    const { call, folder } = await openProject();
    renameSync(folder, `${folder} 2`);
    await expect(call('runs.start', documentOf(SHORT))).rejects.toThrow(/no longer at .*open it at its new place/);
    expect(existsSync(folder)).toBe(false);
  });
});

describe('a run process that never starts', () => {
  const silent = () => ({ send() {}, kill() {} });

  test('does not keep the app from quitting', async () => {
    const { workbench, call } = await openProject({ startRunProcess: silent });
    await call('runs.resume', 'outputs/first');
    vi.useFakeTimers();
    const quitting = workbench.host.pauseEverything();
    await vi.advanceTimersByTimeAsync(21_000);
    await quitting;
    expect(workbench.host.runningCount).toBe(0);
  });

  test('is given up on, whereas one that is only slow is left alone', async () => {
    vi.useFakeTimers();
    const ended = launchRun(silent, 'run').ended.catch((error) => error.message);
    const kill = vi.fn();
    launchRun((listener) => ({ send: () => listener.message({ type: 'started' }), kill }), 'run').pause();
    await vi.advanceTimersByTimeAsync(131_000);
    expect(await ended).toMatch(/could not be started/);
    expect(kill).not.toHaveBeenCalled();
  });

  test('because the system refuses it is reported', async () => {
    const { call, heard } = await openProject({ startRunProcess: () => expect.unreachable() });
    await call('runs.resume', 'outputs/first');
    await until(() => heard('runEnded').length > 0);
    expect(heard('runEnded')[0].problem).toMatch(/could not be started/);
  });
});

test('an event that cannot be encoded is logged, and the next one is sent', async () => {
  const { workbench, heard } = await openProject();
  workbench.host.emit('runningCount', new Map());
  workbench.host.emit('runningCount', 7);
  await until(() => heard('runningCount').length > 0 && has(dirname(workbench.host.logFile), 'weaver.log'));
  expect(heard('runningCount')).toEqual([7]);
  expect(readFileSync(workbench.host.logFile, 'utf8')).toMatch(/"runningCount" could not be sent/);
});

test('a run.json nested too deeply to send is listed as damaged', async () => {
  const { call, run } = await openProject();
  const file = join(run, 'run.json');
  writeFileSync(file, readFileSync(file, 'utf8').replace('{', `{"extra": ${'['.repeat(9000)}${']'.repeat(9000)},`));
  expect(await call('runs.list')).toMatchObject([{ problem: expect.stringMatching(/damaged: its "extra"/) }]);
});

test.each([
  [undefined, /too suddenly.*starts again from day 0/, 0],
  [4, /too suddenly.*goes back to its checkpoint of day 4/, 4],
  [3, /^After day 6 .* Resume it on a computer with more memory/, 6],
])(
  'with a checkpoint every %s days, a lack of memory on day 7 says where Resume begins',
  async (checkpointDays, advice, day) => {
    const folder = newRun(SHORT);
    let today = 0;
    const onLap = (name) => {
      if (name === 'evening' && ++today === 7) throw new OutOfRoom('the eggs of one day');
    };
    expect(await runHere(folder, { checkpointDays }, { onLap })).toMatchObject({
      reason: expect.stringMatching(advice),
      summary: { days: 6 },
    });
    const days = [];
    await runHere(folder, {}, { onProgress: ({ day }) => days.push(day) });
    expect(days[0]).toBe(day);
    expect(outcomeOf(folder)).toEqual(await undisturbed(SHORT));
  },
);

test('the results are closed and run.json is written before the threads are ended', async () => {
  const folder = newRun(SHORT, { days: 2 });
  const seen = [];
  vi.spyOn(ThreadCrew.prototype, 'dismiss').mockImplementation(async () => {
    seen.push(readRunRecord(folder).status, has(folder, 'results.sqlite-wal'));
  });
  await runHere(folder);
  expect(seen).toEqual(['finished', false]);
});

test.each([
  [{ SLURM_MEM_PER_NODE: '300', SLURM_CPUS_ON_NODE: '4' }, 300],
  [{ SLURM_MEM_PER_CPU: '100', SLURM_CPUS_ON_NODE: '4', SLURM_CPUS_PER_TASK: '2' }, 400],
  [{ SLURM_MEM_PER_CPU: '100', SLURM_CPUS_PER_TASK: '2' }, 200],
  [{ SLURM_MEM_PER_CPU: '100' }, 100],
  [{ SLURM_MEM_PER_NODE: '0' }, undefined],
  [{ SLURM_MEM_PER_NODE: 'plenty' }, undefined],
])('a run keeps within the memory of the SLURM job %j', (job, megabytes) => {
  for (const name of Object.keys(process.env)) if (name.startsWith('SLURM_')) vi.stubEnv(name, undefined);
  const outsideAJob = runMemoryBytes();
  for (const [name, value] of Object.entries(job)) vi.stubEnv(name, value);
  expect(runMemoryBytes()).toBe(megabytes ? 0.85 * (megabytes * 2 ** 20) : outsideAJob);
});
