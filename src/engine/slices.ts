// How a phase is cut up for threads. The cut depends on the amount of work alone, never on the number of threads, so
// even sums of floats, kept by slice and added in order, come out the same.
import type { World } from './world.ts';

export const MAX_SLICES = 32;

/** A part of a phase of the active world, over the animals, cells or couples from `from` up to `to`. */
export type Task = (from: number, to: number, slice: number) => void;

export interface Crew {
  /** Calls the task on each slice of `count` items, and returns when all are done. */
  run(task: Task, count: number, slices: number): void;
}

/** `grain` is the least work for which waking another thread pays. */
export function slicesFor(work: number, grain: number): number {
  return Math.max(1, Math.min(MAX_SLICES, Math.floor(work / grain)));
}

export function sliceStart(count: number, slices: number, slice: number): number {
  return Math.floor((count * slice) / slices);
}

/**
 * Runs a task that lists some of its items: each slice writes them from `from` onwards and leaves their number in
 * `world.listed`. The pieces are then pushed together, and the whole length returned.
 */
export function runListing(
  world: World,
  crew: Crew,
  task: Task,
  count: number,
  slices: number,
  lists: Int32Array[],
): number {
  world.listed.fill(0);
  crew.run(task, count, slices);
  let length = 0;
  for (let slice = 0; slice < slices; slice++) {
    const from = sliceStart(count, slices, slice);
    if (from > length) for (const list of lists) list.copyWithin(length, from, from + world.listed[slice]);
    length += world.listed[slice];
  }
  return length;
}
