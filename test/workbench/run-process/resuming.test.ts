// However a run is stopped, and whatever then happens to its folder, it ends as an undisturbed one does or is refused.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import Database from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { readRunRecord } from '../../../src/workbench/run-folder/record.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { fileDigests, has, lastingFolder, launch, newRun, outcomeOf, pauseOn, readTable } from './run-folders.ts';
import { runHere, runUntil, SMALL, smallWith, undisturbed } from './run-folders.ts';

/** Resumes in a process of its own, checks the outcome, and returns the day it went on from. */
async function resume(folder, options = {}) {
  const days = [];
  await launch(folder, options, ({ day }) => days.push(day)).ended;
  expect(outcomeOf(folder)).toEqual(await undisturbed());
  return days[0];
}

const original = lastingFolder();
beforeAll(() => pauseOn(newRun(SMALL, {}, original), 27, { checkpointDays: 10 }));

/** A copy of a run paused on day 27, with the checkpoint of day 20 before that. */
function pausedRun() {
  const folder = join(temporaryFolder(), 'copia');
  fs.cpSync(original, folder, { recursive: true });
  return folder;
}

const rewrite = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file)));
const replaceIn = (file, from, to) => rewrite(file, (bytes) => String(bytes).replace(from, to));
const flipBit = (bytes) => ((bytes[bytes.length >> 1] ^= 1), bytes);

function inResults(folder, sql) {
  const database = new Database(join(folder, 'results.sqlite'));
  database.exec(sql);
  return database;
}

test('paused again and again, on any kind of day, and then moved', async () => {
  const folder = newRun();
  for (const day of [1, 10, 24, 25, 26, 52]) expect((await pauseOn(folder, day)).summary.days).toBe(day);
  const moved = join(temporaryFolder(), 'otra carpeta');
  fs.renameSync(folder, moved);
  expect(await resume(moved)).toBe(52);
});

test.each([
  ['with its checkpoint', true, 13],
  ['from day 0 without one', false, 0],
])('a finished run is extended %s', async (_, finalCheckpoint, firstDay) => {
  const folder = newRun(SMALL, { days: 13 });
  expect((await launch(folder, { finalCheckpoint }).ended).status).toBe('finished');
  expect(await resume(folder, { days: 53 })).toBe(firstDay);
  expect(fs.readFileSync(join(folder, 'run_params'), 'utf8')).toMatch(/"runDays": "53"/);
});

test('past maxPopulation a run stops whole, says what to change, and goes on under a higher limit', async () => {
  const folder = newRun(smallWith({ maxPopulation: 400 }));
  const { status, reason, summary } = await launch(folder).ended;
  expect([status, reason]).toEqual(['population-limit', expect.stringMatching(/\(maxPopulation\) of 400\. Raise/)]);
  expect(summary.peak).toBeGreaterThan(400);
  expect(readTable(folder, 'extendedDailySummary.txt')).toHaveLength(summary.days + 1);
  expect(await runHere(folder)).toMatchObject({ status, summary: { days: summary.days } });
  expect(await resume(folder, { maxPopulation: 1e6 })).toBe(summary.days);
});

describe('a paused run falls back as far as it must', () => {
  const at = (name, damage) => (folder) => damage(join(folder, name));
  const rewritten = (name, change) => at(name, (file) => rewrite(file, change));
  test.each([
    ['a bit of its checkpoint is flipped', 20, [rewritten('checkpoint', flipBit)]],
    ['its checkpoint is cut short', 20, [at('checkpoint', (file) => fs.truncateSync(file, 5000))]],
    ['both checkpoints are damaged', 0, [at('checkpoint', fs.truncateSync), rewritten('checkpoint.previous', flipBit)]],
    ['the summary has lost its end', 20, [rewritten('extendedDailySummary.txt', (bytes) => bytes.subarray(0, -9))]],
    [
      'a spreadsheet has saved the summary again',
      0,
      [at('extendedDailySummary.txt', (file) => replaceIn(file, /\n/g, '\r\n'))],
    ],
    ['the traits file is deleted', 0, [at('animal_constitutive_traits.txt', fs.rmSync)]],
    ['results.sqlite is no database', 0, [rewritten('results.sqlite', () => 'x'.repeat(5000))]],
    [
      'results.sqlite has lost its last days',
      20,
      [(one) => inResults(one, 'DELETE FROM census WHERE day > 22').close()],
    ],
    [
      'a kill left half-written files',
      27,
      ['checkpoint.partial', '.run.json.0123abcd.tmp'].map((name) => at(name, (file) => fs.writeFileSync(file, 'x'))),
    ],
  ])('where %s: to day %i', async (_, day, damages) => {
    const folder = pausedRun();
    for (const damage of damages) damage(folder);
    expect(await resume(folder)).toBe(day);
  });
});

describe('a run is refused, and left untouched', () => {
  function fromNewerVersion(checkpoint) {
    checkpoint.write('"formatVersion":9', checkpoint.indexOf('"formatVersion":'));
    checkpoint.writeUInt32LE(crc32(checkpoint.subarray(0, -4)), checkpoint.length - 4);
    return checkpoint;
  }
  const edit = (name, from, to) => (folder) => replaceIn(join(folder, name), from, to);
  test.each([
    ['its run_params was edited', edit('run_params', '"temperature": "18"', '"temperature": "19"'), /has been changed/],
    ['its seed was edited', edit('run_params', '"seed": "7"', '"seed": "8"'), /has been changed/],
    ['its run_params is in error', edit('run_params', '"temperature": "18"', '"temperature": "hot"'), /temperature/i],
    ['it is to end on a day it has passed', edit('run_params', '"runDays": "53"', '"runDays": "9"'), /reached day 27/],
    ['its run.json is damaged', edit('run.json', '}', ''), /run\.json is damaged/],
    [
      'its run.json is newer',
      edit('run.json', '"formatVersion": 1', '"formatVersion": 2'),
      /run\.json has format 2, from a newer/,
    ],
    ['its model is another', edit('run.json', /"modelVersion": \d+/, '"modelVersion": 99'), /model version 99/],
    [
      'its checkpoint is newer',
      (one) => rewrite(join(one, 'checkpoint'), fromNewerVersion),
      /checkpoint has format 9, from/,
    ],
    [
      'its results are newer',
      (one) => inResults(one, 'PRAGMA user_version = 99').close(),
      /results\.sqlite has format 99, from/,
    ],
  ])('where %s', async (_, change, message) => {
    const folder = pausedRun();
    change(folder);
    const before = fileDigests(folder);
    await expect(launch(folder).ended).rejects.toThrow(message);
    expect(fileDigests(folder)).toEqual(before);
  });

  test('where a symbolic link could lead a write outside it', async ({ skip }) => {
    skip(process.platform === 'win32', 'Windows lets few users make symbolic links');
    const folder = pausedRun();
    const outside = temporaryFolder();
    fs.writeFileSync(join(outside, 'thesis'), 'years of work');
    const before = fileDigests(outside);
    const links = {
      ...{ 'extendedDailySummary.txt': 'thesis', 'results.sqlite-wal': 'thesis', 'run.lock': 'thesis' },
      ...{ 'animals_each_day_end/animals_day_28.txt': 'thesis', 'run.reserve': 'absent', Matrices: '.' },
    };
    for (const [name, target] of Object.entries(links)) {
      const [path, aside] = [join(folder, name), join(folder, '..', 'aside')];
      if (has(folder, name)) fs.renameSync(path, aside);
      fs.symlinkSync(join(outside, target), path);
      await expect(runHere(folder)).rejects.toThrow(`${path} is a link`);
      fs.unlinkSync(path);
      if (fs.existsSync(aside)) fs.renameSync(aside, path);
    }
    expect(fileDigests(outside)).toEqual(before);
    expect(await resume(folder)).toBe(27);
  });
});

describe('another program', () => {
  test('that holds results.sqlite gets a plain message, and costs the run nothing', async () => {
    const folder = pausedRun();
    const before = outcomeOf(folder);
    const reader = inResults(folder, 'BEGIN; SELECT * FROM census');
    const { status, reason } = await launch(folder).ended;
    reader.close();
    expect([status, reason]).toEqual(['failed', expect.stringMatching(/^Another program is using.*results\.sqlite/)]);
    expect(outcomeOf(folder).files).toEqual(before.files);
    expect(await resume(folder)).toBe(27);
  });

  test('may keep a query open while the run goes on', async () => {
    const folder = newRun();
    let reader;
    await runUntil(folder, 3, () => (reader = inResults(folder, 'BEGIN; SELECT * FROM census')), { checkpointDays: 2 });
    reader.close();
    expect(outcomeOf(folder)).toEqual(await undisturbed());
  });

  test('may move finished files away while it goes on', async () => {
    const folder = newRun();
    const moveAway = () => fs.renameSync(join(folder, 'animals_each_day_end'), join(folder, '..', 'kept'));
    expect((await runUntil(folder, 10, moveAway)).status).toBe('finished');
  });

  test('that replaces a growing file cannot make the run pass for finished', async () => {
    const folder = newRun();
    const file = join(folder, 'extendedDailySummary.txt');
    const saveAgain = () => (fs.copyFileSync(file, `${file}~`), fs.renameSync(`${file}~`, file));
    await runUntil(folder, 15, saveAgain, { checkpointDays: 10 });
    expect(readRunRecord(folder)).toMatchObject({ status: 'failed', reason: expect.stringContaining(file) });
    expect(await resume(folder)).toBe(10);
  });
});
