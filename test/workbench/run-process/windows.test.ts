// Windows' ways with files, imitated: a scanner that holds them, and cloud folders whose entries are all listed as links.
import { renameSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../../src/workbench/files/atomic-file.ts';
import { createFromExample } from '../../../src/workbench/projects/create.ts';
import { listFolder } from '../../../src/workbench/projects/folder-listing.ts';
import { findRunFolders } from '../../../src/workbench/run-folder/places.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { has, newRun, outcomeOf, pauseOn, runHere, runUntil, smallWith, undisturbed } from './run-folders.ts';

const windows = vi.hoisted(() => {
  const state = { isHeld: () => false, isInCloud: false };
  const asLink = { isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false };
  state.disguise = (entries) =>
    entries.map((entry) => (state.isInCloud && entry.name ? { name: entry.name, ...asLink } : entry));
  return state;
});

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return {
    ...fs,
    readdirSync: (...values) => windows.disguise(fs.readdirSync(...values)),
    renameSync(from, to) {
      if (windows.isHeld(basename(to))) throw Object.assign(new Error('held'), { code: 'EPERM', dest: to });
      fs.renameSync(from, to);
    },
  };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, readdir: async (...values) => windows.disguise(await fs.readdir(...values)) };
});

afterEach(() => {
  vi.restoreAllMocks();
  Object.assign(windows, { isHeld: () => false, isInCloud: false });
});

const SHORT = smallWith({ runDays: 12 });

describe('a file that another program holds', () => {
  /** `isHeld` is given the file's name and the milliseconds waited so far, which take no time. */
  function hold(isHeld) {
    const clock = { waited: 0 };
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    vi.spyOn(Atomics, 'wait').mockImplementation((_, __, ___, ms) => void (clock.waited += ms));
    windows.isHeld = (name) => isHeld(name, clock.waited);
    return clock;
  }

  test.each(['checkpoint', 'run.json', 'run_params'])('is waited for by a run: %s', async (held) => {
    const folder = newRun(SHORT);
    hold((name, waited) => name === held && waited < 59_000);
    expect((await runHere(folder, { days: 3 })).status).toBe('finished');
    expect(has(folder, 'checkpoint')).toBe(true);
  });

  test.each(['checkpoint', 'checkpoint.previous', 'run.json'])(
    'costs a run one checkpoint at most: %s',
    async (held) => {
      const expected = await undisturbed(SHORT);
      const folder = newRun(SHORT);
      let clock;
      const holdForOneCheckpoint = () => (clock = hold((name, waited) => name === held && waited <= 60_000));
      const onLap = (name) =>
        name === 'checkpoints' && (clock ? (windows.isHeld = () => false) : holdForOneCheckpoint());
      await runHere(folder, { checkpointDays: 4 }, { onLap });
      expect(clock.waited).toBe(60_000);
      expect(outcomeOf(folder)).toEqual(expected);
    },
  );

  test('fails a pause that cannot be saved, and the run resumes from the checkpoint before', async () => {
    const expected = await undisturbed(SHORT);
    const folder = newRun(SHORT);
    await pauseOn(folder, 3);
    const record = await runUntil(folder, 6, (pause) => (hold((name) => name === 'checkpoint'), pause()));
    expect(record).toMatchObject({ status: 'failed', reason: expect.stringMatching(/another program is using it/) });
    windows.isHeld = () => false;
    expect((await runHere(folder)).setback).toMatch(/reached day 6, and went back to day 3/);
    expect(outcomeOf(folder)).toEqual(expected);
  });

  test('keeps the window waiting only briefly', () => {
    const file = join(temporaryFolder(), 'run_params');
    const clock = hold(() => true);
    expect(() => writeAtomically(file, '')).toThrow('held');
    expect(clock.waited).toBe(2000);
  });
});

describe('in a cloud folder', () => {
  test('a project is made and picked, and its run is found and resumed', async () => {
    const home = temporaryFolder();
    windows.isInCloud = true;
    const project = createFromExample(home, 'study', join(ROOT, 'resources/examples/four_islands'));
    expect(has(project, 'experiments')).toBe(true);
    expect((await listFolder(home, home)).folders).toEqual([{ name: 'study', path: project, isProject: true }]);
    const folder = newRun(SHORT, {}, join(project, 'outputs/first'));
    await pauseOn(folder, 5);
    expect(await findRunFolders(project)).toEqual([folder]);
    expect((await runHere(folder)).status).toBe('finished');
  });

  test('a real link in a run is still refused', async ({ skip }) => {
    skip(process.platform === 'win32', 'Windows lets few users make symbolic links');
    const folder = newRun(SHORT);
    await pauseOn(folder, 2);
    renameSync(join(folder, 'Matrices'), join(folder, '../Matrices'));
    symlinkSync(join(folder, '../Matrices'), join(folder, 'Matrices'));
    windows.isInCloud = true;
    await expect(runHere(folder)).rejects.toThrow(/Matrices is a link/);
  });
});
