// A later release is imitated by one more migration of results.sqlite, and by changes to the arrays that are saved.
import { cpSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readRunParams } from '../../../src/params/index.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { openDatabase } from '../../../src/workbench/files/sqlite.ts';
import { createRun } from '../../../src/workbench/run-folder/create.ts';
import { CHECKPOINT_FORMAT_VERSION } from '../../../src/workbench/run-folder/checkpoint.ts';
import { readRunRecord, readStoredRecord } from '../../../src/workbench/run-folder/record.ts';
import { isSameStudy, matchesRecord, recordParameters } from '../../../src/workbench/run-folder/resolved-parameters.ts';
import {
  columnsOfVersion,
  migrate,
  RESULTS_FORMAT_VERSION,
} from '../../../src/workbench/run-folder/results-versions.ts';
import { releasedText } from '../../params/examples.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { releasedDigests } from './released-digests.ts';
import { fileDigests, newRun, pauseOn, query, runHere, SMALL } from './run-folders.ts';

const later = vi.hoisted(() => ({ arrays: (arrays) => arrays, conversions: {} }));
afterEach(() => void Object.assign(later, { arrays: (arrays) => arrays, conversions: {} }));

vi.mock('../../../src/engine/index.ts', async (original) => {
  const engine = await original();
  return { ...engine, savedArrays: (world) => later.arrays(engine.savedArrays(world)) };
});

vi.mock('../../../src/workbench/run-folder/results-migrations.ts', async (original) => {
  const sql = `CREATE TABLE tides (day INTEGER PRIMARY KEY, height REAL);
    ALTER TABLE census ADD swept INTEGER NOT NULL DEFAULT 7;
    ALTER TABLE census ADD salt REAL;`;
  const { RESULTS_MIGRATIONS } = await original();
  return { RESULTS_MIGRATIONS: [...RESULTS_MIGRATIONS, { sql, firstDay: 'SELECT min(day) FROM tides' }] };
});

vi.mock('../../../src/workbench/run-folder/checkpoint-migrations.ts', async (original) => {
  const migration = {
    get conversions() {
      return later.conversions;
    },
  };
  return { CHECKPOINT_MIGRATIONS: [...(await original()).CHECKPOINT_MIGRATIONS, migration] };
});

const ENDING = JSON.parse(readFileSync(join(ROOT, 'test/fixtures/released-endings.json'), 'utf8'))['outputs/paused'];

function copyOf(fixture) {
  const folder = temporaryFolder();
  cpSync(join(ROOT, 'test/fixtures', fixture), folder, { recursive: true });
  return folder;
}

/** Paused on day 17 of 40 by version 0.1.0. */
const releasedRun = () => copyOf('paused-study/outputs/paused');

function change(folder, edit) {
  const database = openDatabase(join(folder, 'results.sqlite'));
  edit(database);
  database.close();
}

describe('results.sqlite', () => {
  const recorded = (folder) =>
    readResults(folder, (results) => ({
      births: results.recordedSince('census', 'births'),
      causes: results.recordedSince('trait_change'),
      tides: results.recordedSince('tides'),
      salt: results.recordedSince('census', 'salt'),
    }));

  test('of an earlier version is read as it is, and migrated when its run goes on', async () => {
    const folder = releasedRun();
    const before = fileDigests(folder);
    expect(recorded(folder)).toEqual({ births: 0, causes: null, tides: null, salt: null });
    expect(fileDigests(folder)).toEqual(before);

    expect((await runHere(folder)).setback).toBeUndefined();
    expect(query(folder, 'PRAGMA user_version')).toEqual([{ user_version: RESULTS_FORMAT_VERSION }]);
    expect(recorded(folder)).toEqual({ births: 0, causes: 17, tides: null, salt: null });
    expect(releasedDigests(folder)).toEqual(ENDING);
  });

  test.each(['released-project/experiments/half-done/runs/2', 'released-0.2.0/outputs/paused'])(
    'of %s shows a reader the rows that migrating it gives',
    (fixture) => {
      const folder = copyOf(fixture);
      const tables = new Set(columnsOfVersion().map(({ table }) => table));
      const everyRow = (results) =>
        Object.fromEntries([...tables].map((table) => [table, results.rows(`SELECT * FROM ${table}`).sort()]));
      const viewed = readResults(folder, everyRow);
      change(folder, migrate);
      expect(viewed).toEqual(readResults(folder, everyRow));
      expect(viewed.census[0].slice(-2)).toEqual([7, null]);
    },
  );

  test('of version 1 shows the loss of a species on whichever day it came', () => {
    const folder = releasedRun();
    for (let lostOn = 17; lostOn >= 0; lostOn--) {
      const sql = `UPDATE census SET eggs = 0, active = 0, reproducing = 0 WHERE node = 2 AND day >= ${lostOn}`;
      change(folder, (database) => database.exec(sql));
      expect(readResults(folder, readOutline).nodes[2].stays).toEqual(lostOn > 0 ? [{ from: 0, until: lostOn }] : []);
    }
  });

  test("has a new table's days cut back with the rest, and is damaged without that table", async () => {
    const folder = newRun(SMALL, { days: 6 });
    await pauseOn(folder, 4);
    change(folder, (database) => database.exec('INSERT INTO tides VALUES (4, 1.5), (5, 2)'));
    await runHere(folder);
    expect(query(folder, 'SELECT day FROM tides')).toEqual([{ day: 4 }]);
    expect(recorded(folder)).toMatchObject({ tides: 3, salt: 3 });
    change(folder, (database) => database.exec('DROP TABLE tides'));
    expect(() => recorded(folder)).toThrow(/damaged: it lacks the column tides\./);
  });
});

describe.each([1, CHECKPOINT_FORMAT_VERSION])('a checkpoint of format %i', (format) => {
  async function pausedRun() {
    const folder = releasedRun();
    if (format > 1) await pauseOn(folder, 20);
    expect(readFileSync(join(folder, 'checkpoint'), 'latin1')).toContain(`{"formatVersion":${format},`);
    return folder;
  }

  test('resumes where the arrays are in another order, and a new one gets its default', async () => {
    const folder = await pausedRun();
    const added = { name: 'animals.whiskers', array: new Int32Array(3), absent: -1 };
    later.arrays = (arrays) => [added, ...arrays.slice(5), ...arrays.slice(0, 5).reverse()];
    expect((await runHere(folder)).setback).toBeUndefined();
    expect([...added.array]).toEqual([-1, -1, -1]);
    expect(releasedDigests(folder)).toEqual(ENDING);
  });

  const changing = (change) => (arrays) =>
    arrays.map((one) => (one.name === 'animals.body' ? { ...one, array: change(one.array) } : one));
  test.each([
    ['needs an array that it lacks', (all) => [...all, { name: 'tails', array: new Uint8Array(1) }], /lacks tails/],
    ['wants another length', changing((array) => array.subarray(1)), /another (type or )?length/],
    ['has no place for one of its arrays', (all) => all.slice(1), /holds animals\.species|another length/],
    ...(format > 1
      ? [['wants another type', changing(({ length }) => new Int32Array(length)), /body has another type/]]
      : []),
  ])('is refused by a world that %s', async (_, arrays, message) => {
    const folder = await pausedRun();
    const before = fileDigests(folder);
    later.arrays = arrays;
    await expect(runHere(folder)).rejects.toThrow(message);
    expect(fileDigests(folder)).toEqual(before);
  });
});

test('a migration converts an array of an older checkpoint, and must give it the right length', async () => {
  const folder = copyOf('released-0.2.0/outputs/paused');
  const grown = new Float64Array(3);
  later.arrays = (all) => all.map((one) => (one.name === 'census.populations' ? { ...one, array: grown } : one));
  later.conversions = { 'census.populations': (stored) => stored };
  await expect(runHere(folder, { days: 17 })).rejects.toThrow('census.populations has another length');

  later.conversions = { 'census.populations': (stored) => Float64Array.of(-1, ...stored) };
  const populations = readStoredRecord(folder).summary.species.map(({ population }) => population);
  await runHere(folder, { days: 17 });
  expect([...grown]).toEqual([-1, ...populations]);
});

describe('the parameters in run.json', () => {
  const edit = (folder, from, to) => {
    const [file, text] = [join(folder, 'run_params'), readFileSync(join(folder, 'run_params'), 'utf8')];
    expect(text).toContain(from);
    writeFileSync(file, text.replace(from, to));
  };
  const readIn = (folder) => readRunParams(readFileSync(join(folder, 'run_params')));

  test('are resolved, are those of the run_params beside it, and are left out of listings', () => {
    const folder = temporaryFolder();
    createRun(folder, readRunParams(releasedText('four_islands')).document, { outputs: 'all', days: 9 });
    const { document, study } = readIn(folder);
    const stored = readStoredRecord(folder);
    expect(stored).toMatchObject(recordParameters(document, study));
    expect(stored.parameters).toMatchObject({ constants: study.constants, simulation: { seed: stored.seed } });
    expect(statSync(join(folder, 'run.json')).size).toBeLessThan(50_000);
    expect(JSON.stringify(readRunRecord(folder)).length).toBeLessThan(500);
  });

  test('keep their hash for a study that uses no key of a later release', () => {
    const folder = temporaryFolder();
    const { document } = readIn(join(ROOT, 'test/fixtures/released-project'));
    // If this fails, leave the new key out of `Study` unless the file gives it.
    expect(createRun(folder, document, { outputs: 'all', seed: 7 })).toMatchObject({
      parametersSha256: '2eee8ccdc283aec1592c6717dd6eed46fbd9c96c7470b808510340ccc6ef13e4',
      runParamsSha256: 'c6244b6b80a2e0892aaf52116f2fe91ab937fe456e91315c02bcc773932555bb',
    });
  });

  test('still match where a later release resolves the same file to more keys', () => {
    const folder = newRun();
    const { document, study } = readIn(folder);
    const grown = { ...study, constants: { ...study.constants, tideDays: 14 } };
    expect(matchesRecord(readStoredRecord(folder), recordParameters(document, grown))).toBe(true);
    const edited = { ...document, model: { tideDays: '14' } };
    expect(matchesRecord(readStoredRecord(folder), recordParameters(edited, grown))).toBe(false);
    expect(isSameStudy(study, { tides: undefined, ...study })).toBe(true);
    expect(isSameStudy(study, grown)).toBe(false);
  });

  test('hold a long list by its hash', () => {
    const { document, study } = readIn(newRun());
    const withTides = (last) => recordParameters(document, { ...study, tides: [...new Array(5000).fill(1), last] });
    expect(withTides(1).parameters.tides).toEqual({ length: 5001, sha256: expect.any(String) });
    expect(withTides(1).parametersSha256).not.toBe(withTides(2).parametersSha256);
  });

  test('keep a run with no checkpoint from being overwritten after an edit, unless it changes no result', async () => {
    const folder = newRun(SMALL, { days: 5 });
    const { parametersSha256 } = await runHere(folder);
    rmSync(join(folder, 'checkpoint'));
    edit(folder, '"temperature": "18"', '"temperature": "19"');
    const before = fileDigests(folder);
    await expect(runHere(folder, { days: 8 })).rejects.toThrow(/has been changed.*\(soil\.temperature was 18\)/);
    expect(fileDigests(folder)).toEqual(before);

    edit(folder, '"temperature": "19"', '"temperature": "18.0"');
    expect(await runHere(folder, { days: 8, maxPopulation: 123_456 })).toMatchObject({
      status: 'finished',
      parametersSha256,
      setback: 'The run had reached day 5, and went back to day 0 because it has no checkpoint.',
    });
  });
});
