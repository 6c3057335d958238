// Disks that fill and folders that cannot be written, for real.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { createFromDocument } from '../../../src/workbench/projects/create.ts';
import { readRunRecord } from '../../../src/workbench/run-folder/record.ts';
import { documentOf } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { fileDigests, launch, newRun, outcomeOf, pauseOn, runHere, SMALL, undisturbed } from './run-folders.ts';

describe('a disk that fills, or is read-only', () => {
  /** A run on a disk of its own, and a function that leaves so many bytes of the disk free. */
  function smallDisk(skip) {
    const disk = temporaryFolder();
    const { status } = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=16m', 'tmpfs', disk]);
    skip(status !== 0, 'a small disk can only be mounted by root, on Linux');
    onTestFinished(() => void spawnSync('umount', [disk]));
    const filler = join(disk, 'filler');
    const free = () => fs.rmSync(filler, { force: true });
    const leave = (bytes) => {
      free();
      const { bavail, bsize } = fs.statfsSync(disk);
      fs.writeFileSync(filler, new Uint8Array(bavail * bsize - bytes));
    };
    const makeReadOnly = () => expect(spawnSync('mount', ['-o', 'remount,ro', disk]).status).toBe(0);
    return { folder: join(disk, 'run'), leave, free, makeReadOnly };
  }

  test('at any point of a run fails it in plain words, and once freed lets it finish', async ({ skip }) => {
    const { folder, leave, free } = smallDisk(skip);
    newRun(SMALL, {}, folder);
    const daysReached = new Set();
    // Each try has a little more room than the one before, so that the disk fills under every kind of file.
    for (let room = 8192; ; room += 45_056) {
      leave(room);
      const { status } = await runHere(folder, { checkpointDays: 5 });
      if (status === 'finished') break;
      const record = readRunRecord(folder);
      expect([record.status, record.reason]).toEqual(['failed', expect.stringMatching(/^The disk is full/)]);
      daysReached.add(record.summary?.days);
    }
    free();
    expect(daysReached.size).toBeGreaterThan(3);
    expect(outcomeOf(folder)).toEqual(await undisturbed());
  });

  test('under a run process leaves a run that another process resumes', async ({ skip }) => {
    const { folder, leave, free } = smallDisk(skip);
    newRun(SMALL, {}, folder);
    leave(1_500_000);
    const { status, reason, summary } = await launch(folder, { checkpointDays: 5 }).ended;
    expect([status, reason]).toEqual(['failed', expect.stringMatching(/^The disk is full/)]);
    expect(summary.days).toBeGreaterThan(0);
    leave(0);
    await expect(launch(folder).ended).rejects.toThrow(/^The disk is full/);
    free();
    await launch(folder).ended;
    expect(outcomeOf(folder)).toEqual(await undisturbed());
  });

  test('before a run is made leaves its folder free for another try', ({ skip }) => {
    const { folder, leave, free } = smallDisk(skip);
    leave(0);
    expect(() => newRun(SMALL, {}, folder)).toThrow(/ENOSPC/);
    free();
    expect(readRunRecord(newRun(SMALL, {}, folder)).seed).toBe(7);
  });

  test('is called read-only by a new project, a new run and a stored one', async ({ skip }) => {
    const { folder, makeReadOnly } = smallDisk(skip);
    newRun(SMALL, {}, folder);
    makeReadOnly();
    expect(() => createFromDocument(join(folder, '../studies'), 'first', documentOf(SMALL))).toThrow(/EROFS/);
    expect(() => newRun(SMALL, {}, join(folder, '../outputs/second'))).toThrow(/EROFS/);
    await expect(runHere(folder)).rejects.toThrow(/^This disk is read-only/);
  });
});

describe('without permission to write', () => {
  beforeEach(({ skip }) => skip(process.platform === 'win32', 'Windows has no modes for folders'));

  const NOBODY = 65534;
  const isRoot = process.getuid?.() === 0;

  /** Permissions do not bind root, so there the process gives root up once its code is loaded. */
  function resumeAsUser(folder) {
    const script = `const [file, folder] = process.argv.slice(1);
      new (require('better-sqlite3'))(':memory:').close();
      process.send = (message, then) => (console.log(JSON.stringify(message)), then());
      import(file).then(() => {
        if (process.getuid() === 0) process.setuid(${NOBODY});
        process.emit('message', { type: 'start', folder, options: { memoryBytes: 2 ** 28 } });
      });`;
    const { stdout } = spawnSync(process.execPath, ['-e', script, join(ROOT, 'dist/run-process.js'), folder], {
      cwd: ROOT,
    });
    return JSON.parse(String(stdout).trim().split('\n').at(-1));
  }

  test.each([
    ['.', 'refused'],
    ['run.lock', 'refused'],
    ['results.sqlite', 'failed'],
    ['extendedDailySummary.txt', 'failed'],
    ['animals_each_day_end', 'failed'],
  ])('to %s, the run is %s in plain words, and resumes once there is', async (name, verdict) => {
    const folder = newRun();
    await pauseOn(folder, 9);
    if (isRoot) spawnSync('chown', ['-R', String(NOBODY), join(folder, '..')]);
    const before = fileDigests(folder);
    fs.chmodSync(join(folder, name), 0o555);
    const { type, message, record } = resumeAsUser(folder);
    fs.chmodSync(join(folder, name), 0o755);
    expect([record?.status ?? type, record?.reason ?? message]).toEqual([
      verdict,
      expect.stringMatching(/^You do not have permission.*Mi ejecución 1/),
    ]);
    if (verdict === 'refused') expect(fileDigests(folder)).toEqual(before);
    expect(resumeAsUser(folder).record?.status).toBe('finished');
    expect(outcomeOf(folder)).toEqual(await undisturbed());
  });
});
