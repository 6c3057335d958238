// How a phase is cut up for threads. The cut depends on the amount of work alone, never on the number of threads, so
// even sums of floats, kept by slice and added in order, come out the same.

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

// A task that lists things writes its own piece of the list. `world.pieces` has where each slice's piece starts, at
// `PIECE * slice`, and END further on where it ends; the stride keeps two threads off one cache line.
export const PIECE = 16;
export const END = 1;

/** Runs a task that lists some of its items from `from` onwards, pushes the pieces together, and returns their length. */
export function runListing(
  { pieces }: { pieces: Int32Array },
  crew: Crew,
  task: Task,
  count: number,
  slices: number,
  list: Int32Array,
): number {
  for (let slice = 0; slice < slices; slice++)
    pieces[PIECE * slice] = pieces[PIECE * slice + END] = sliceStart(count, slices, slice);
  crew.run(task, count, slices);
  let length = pieces[END];
  for (let slice = 1; slice < slices; slice++) {
    for (let i = pieces[PIECE * slice], end = pieces[PIECE * slice + END]; i < end; i++) list[length++] = list[i];
  }
  return length;
}
