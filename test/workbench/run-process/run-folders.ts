// Makes runs, and reads their folders as a user's own programs would.
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import Database from 'better-sqlite3';
import { afterAll } from 'vitest';
import { createRun } from '../../../src/workbench/run-folder/create.ts';
import { executeRun } from '../../../src/workbench/run-process/execute.ts';
import { forkRunProcess, launchRun } from '../../../src/workbench/run-process/launch.ts';
import { box, documentOf } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';

export const SMALL_MEMORY = { memoryBytes: 2 ** 28 };

/** Writes every kind of file, and lives past two blocks of links. */
export const SMALL = {
  soil: { ...box(4, 3, 2), maxK: 0.2 },
  founders: 200,
  everySpecies: { probabilityDeathFromBackground: 0.01, maxReproductionEvents: 2 },
  simulation: {
    runDays: 53,
    animalsEachDayPeriodicity: 4,
    saveIntermidiateVolumes: true,
    saveIntermidiateVolumesPeriodicity: 10,
  },
};

export const smallWith = (simulation) => ({ ...SMALL, simulation: { ...SMALL.simulation, ...simulation } });

/** A new empty folder for all the tests of a file. */
export function lastingFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'weaver-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function newRun(design = SMALL, run = {}, folder = join(temporaryFolder(), 'Mi ejecución 1')) {
  createRun(folder, documentOf(design), { seed: 7, outputs: 'all', ...run });
  return folder;
}

export const runHere = (folder, options = {}, hooks = {}) => executeRun(folder, { ...SMALL_MEMORY, ...options }, hooks);

/** Runs in this process, and calls `act` once that day is done. It is given a function that pauses the run. */
export function runUntil(folder, day, act, options = {}) {
  const pause = new AbortController();
  const { summary } = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
  let today = summary?.days ?? 0;
  const onLap = (name) => name === 'takeCensus' && ++today === day && act(() => pause.abort());
  return runHere(folder, options, { signal: pause.signal, onLap });
}

export const pauseOn = (folder, day, options) => runUntil(folder, day, (pause) => pause(), options);

/** In a process of its own, as the app does it. This needs `npm run build`. */
export const launch = (folder, options = {}, onProgress = undefined) =>
  launchRun(forkRunProcess(join(ROOT, 'dist')), folder, { ...SMALL_MEMORY, ...options }, onProgress);

export const digest = (data) => createHash('sha256').update(data).digest('hex').slice(0, 16);

/** By path within the folder. */
export function fileDigests(folder, pattern = /./) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => relative(folder, join(parentPath, name)).replaceAll('\\', '/'));
  const kept = paths.filter((path) => pattern.test(path)).sort();
  return Object.fromEntries(kept.map((path) => [path, digest(readFileSync(join(folder, path)))]));
}

export const textDigests = (folder) => fileDigests(folder, /\.(txt|mtx|dat|nhdr)$/);

export function query(folder, sql, ...values) {
  const database = new Database(join(folder, 'results.sqlite'), { readonly: true });
  try {
    return database.prepare(sql).all(...values);
  } finally {
    database.close();
  }
}

/** All that must be the same however a run came to its end. */
export function outcomeOf(folder) {
  const tables = query(folder, `SELECT name FROM sqlite_schema WHERE type = 'table'`).map(({ name }) => name);
  const rowsOf = (table) => query(folder, `SELECT * FROM ${table}`).map((row) => JSON.stringify(row));
  const { status, plannedDays, summary } = JSON.parse(readFileSync(join(folder, 'run.json'), 'utf8'));
  return {
    ...{ status, plannedDays, summary: { ...summary, seconds: 0 } },
    files: textDigests(folder),
    tables: Object.fromEntries(tables.map((table) => [table, digest(rowsOf(table).sort().join())])),
    litter: readdirSync(folder).filter((name) => /\.(tmp|partial|reserve)$/.test(name)),
  };
}

const outcomes = new Map();

/** The outcome of a run that nothing disturbed. */
export async function undisturbed(design = SMALL) {
  if (!outcomes.has(design)) {
    const folder = newRun(design);
    await launch(folder).ended;
    outcomes.set(design, outcomeOf(folder));
  }
  return outcomes.get(design);
}

/** Rows as objects, with `NA` as null. */
export function readTable(folder, path) {
  const [header, ...rows] = readFileSync(join(folder, path), 'utf8').slice(0, -1).split('\n');
  const valueOf = (text) => (text === 'NA' ? null : Number.isNaN(Number(text)) ? text : Number(text));
  const names = header.split('\t');
  return rows.map((row) => Object.fromEntries(row.split('\t').map((text, i) => [names[i], valueOf(text)])));
}

export const has = (folder, path) => existsSync(join(folder, path));
