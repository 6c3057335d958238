// The board on shared memory through which threads divide a task: each claims a slice, runs it and reports it done.
import type { MessagePort } from 'node:worker_threads';
import { countClutches, layEggs } from '../phases/breeding.ts';
import { countAnimals } from '../phases/census.ts';
import { listPresent, packColumns } from '../phases/compaction.ts';
import { applyDawnWeather } from '../phases/dawn.ts';
import { endTheDay } from '../phases/evening.ts';
import { forageInCells, chooseFirstSteps } from '../phases/foraging.ts';
import { growAndSpread, renewByChemostat, computeSpread } from '../phases/fungi.ts';
import { surveySites } from '../phases/survey.ts';
import { updateTraitSums } from '../phases/trait-sums.ts';
import { prepareAnimals, hatchAndListLiving } from '../phases/waking.ts';
import { applyWeatherToSites } from '../phases/weather.ts';
import { binTraits } from '../observe/histograms.ts';
import { findSites } from '../phases/seating.ts';
import { assignAccounts } from '../phases/selection.ts';
import { sliceStart, type Task } from '../slices.ts';
import type { Today, World } from '../state/world.ts';

/** Threads cannot send each other functions, so they name a task by its place here. */
export const TASKS: Task[] = [
  applyWeatherToSites,
  computeSpread,
  growAndSpread,
  renewByChemostat,
  listPresent,
  packColumns,
  applyDawnWeather,
  hatchAndListLiving,
  findSites,
  prepareAnimals,
  surveySites,
  chooseFirstSteps,
  forageInCells,
  endTheDay,
  countClutches,
  layEggs,
  countAnimals,
  assignAccounts,
  updateTraitSums,
  binTraits,
];

export const UNCLAIMED = 0;
export const UNFINISHED = 1;
/** The leading thread takes slices from the front and its helpers from the back, so each tends to find its own data in its cache. */
export const BACK = 2;
const TASK = 3;
const COUNT = 4;
const SLICES = 5;
export const LAYOUT_VERSION = 6;
export const FAILED = 7;
const TODAY = 8;

const TODAY_FIELDS: (keyof Today)[] = [
  'day',
  'round',
  'living',
  'ready',
  'dead',
  'present',
  'firstBorn',
  'born',
  'arrived',
];
export const BOARD_LENGTH = TODAY + TODAY_FIELDS.length;

/** The parts of a world that can growAndSpread. A helper is sent the whole world once, and these whenever they have grown. */
export type Growth = Pick<
  World,
  'layout' | 'animals' | 'fates' | 'lists' | 'couples' | 'broods' | 'residents' | 'sites' | 'founderLog'
>;

export function growthOf({
  layout,
  animals,
  fates,
  lists,
  couples,
  broods,
  residents,
  sites,
  founderLog,
}: World): Growth {
  return { layout, animals, fates, lists, couples, broods, residents, sites, founderLog };
}

/** Takes over what has grown in a newer copy, and leaves every other field as it was first set: see active.ts. */
function catchUp(mine: Record<string, unknown>, newer: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(newer)) {
    const old = mine[name];
    if (ArrayBuffer.isView(value)) {
      if (!ArrayBuffer.isView(old) || old.byteLength < value.byteLength) mine[name] = value;
    } else if (typeof value === 'object' && value !== null) {
      catchUp(old as Record<string, unknown>, value as Record<string, unknown>);
    }
  }
}

export function catchUpWith(world: World, growth: Growth): void {
  catchUp({ ...world }, growth);
  world.layout.version = growth.layout.version;
}

export function postTask(board: Int32Array, world: World, task: Task, count: number, slices: number): void {
  for (let i = 0; i < TODAY_FIELDS.length; i++) board[TODAY + i] = world.today[TODAY_FIELDS[i]];
  board[LAYOUT_VERSION] = world.layout.version;
  board[TASK] = TASKS.indexOf(task);
  board[COUNT] = count;
  board[SLICES] = board[BACK] = board[UNFINISHED] = slices;
  Atomics.store(board, UNCLAIMED, slices);
  Atomics.notify(board, UNCLAIMED, slices - 1);
}

/** For a helper that has a claim. */
export function runLastSlice(board: Int32Array, world: World): void {
  for (let i = 0; i < TODAY_FIELDS.length; i++) world.today[TODAY_FIELDS[i]] = board[TODAY + i];
  const slice = Atomics.sub(board, BACK, 1) - 1;
  const from = sliceStart(board[COUNT], board[SLICES], slice);
  TASKS[board[TASK]](from, sliceStart(board[COUNT], board[SLICES], slice + 1), slice);
}

/** What a helper is started with. */
export interface Briefing {
  buildId: string;
  board: Int32Array;
  port: MessagePort;
  /** Carries nothing. It closes when the helper dies. */
  lifeline: MessagePort;
  /** 1, in its one entry, while the helper may hold a slice. */
  isBusy: Int32Array;
}

/** What a helper sends when its slice has thrown. */
export interface Failure {
  outOfRoom: boolean;
  message: string;
}

/** Takes the right to one slice. The board cannot change until that slice is reported done. */
export function claim(board: Int32Array): boolean {
  for (;;) {
    const left = Atomics.load(board, UNCLAIMED);
    if (left === 0) return false;
    if (Atomics.compareExchange(board, UNCLAIMED, left, left - 1) === left) return true;
  }
}

/** About a fifth of a millisecond. Most waits between the rounds of a day are shorter than a sleeping thread's waking. */
const SPINS = 25_000;

/** Returns whether the entry still holds the value after a short wait without sleeping. */
export function staysAt(board: Int32Array, entry: number, value: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) if (Atomics.load(board, entry) !== value) return false;
  return true;
}
