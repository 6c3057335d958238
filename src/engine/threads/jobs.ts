// The board on shared memory through which threads divide a task: each claims a slice, runs it and reports it done.
import type { MessagePort } from 'node:worker_threads';
import { countClutches, layEggs } from '../phases/breeding.ts';
import { countAnimals } from '../phases/census.ts';
import { listPresent, packColumns } from '../phases/compaction.ts';
import { feelTheDawn } from '../phases/dawn.ts';
import { settle } from '../phases/evening.ts';
import { feed, leaveHome } from '../phases/foraging.ts';
import { grow, renew, spillOver } from '../phases/fungi.ts';
import { surveySites } from '../phases/survey.ts';
import { followTraits } from '../phases/trait-sums.ts';
import { fixTheDay, hatch } from '../phases/waking.ts';
import { weatherSites } from '../phases/weather.ts';
import type { Task } from '../slices.ts';
import type { Today, World } from '../state/world.ts';

/** Threads cannot send each other functions, so they name a task by its place here. */
export const TASKS: Task[] = [
  weatherSites,
  spillOver,
  grow,
  renew,
  listPresent,
  packColumns,
  feelTheDawn,
  hatch,
  fixTheDay,
  surveySites,
  leaveHome,
  feed,
  settle,
  countClutches,
  layEggs,
  countAnimals,
  followTraits,
];

export const UNCLAIMED = 0;
export const UNFINISHED = 1;
/** The leading thread takes slices from the front and its helpers from the back, so each tends to find its own data in its cache. */
export const BACK = 2;
export const TASK = 3;
export const COUNT = 4;
export const SLICES = 5;
export const LAYOUT_VERSION = 6;
export const FAILED = 7;
export const TODAY = 8;

export const TODAY_FIELDS: (keyof Today)[] = [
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

/** The parts of a world that can grow. A helper is sent the whole world once, and these whenever they have grown. */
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
