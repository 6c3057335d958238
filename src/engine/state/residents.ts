// The living animals of one day, seated cell by cell. All that foraging reads or writes of one fits half a cache line.
import { extend, growableColumn, type Layout } from './columns.ts';

// A resident's record starts at `seat * WORDS` in the 32-bit views…
export const WORDS = 8;
export const MASS = 0;
export const BODY = 1;
export const VORACITY = 2;
export const SPEED = 3;
export const MEAL = 4;
export const CELL = 5;
// …and at `seat * BYTES` in the byte view.
export const BYTES = 32;
export const SPECIES = 24;
export const HEADING = 25;
export const ROUNDS_LEFT = 26;
export const WALKED = 27;
/** The round in which it was eaten, counted from 1; else 0. */
export const EATEN = 28;
// …and at `seat * HALVES` in the 16-bit view.
export const HALVES = 16;
export const ENCOUNTERS = 15;
export const MAX_ENCOUNTERS = 65535;

export interface Residents {
  /** Four views of the same memory. */
  records: { floats: Float32Array; integers: Int32Array; halves: Uint16Array; bytes: Uint8Array };
  columns: {
    // By place in the list of the living.
    seat: Int32Array;
    restingCost: Float32Array;
    searchArea: Float32Array;
    /** Seats, each cell's in random order. */
    order: Int32Array;
    /** Seats of those who stepped in this round, and where to. */
    movers: Int32Array;
    destinations: Int32Array;
    /** The movers again, grouped by cell. */
    foragers: Int32Array;
    /** Where each of those groups ends. */
    groupEnds: Int32Array;
    groupCells: Int32Array;
  };
}

function viewsOf(floats: Float32Array): Residents['records'] {
  const { buffer, byteOffset, length } = floats;
  return {
    floats,
    integers: new Int32Array(buffer, byteOffset, length),
    halves: new Uint16Array(buffer, byteOffset, 2 * length),
    bytes: new Uint8Array(buffer, byteOffset, 4 * length),
  };
}

export function createResidents(maxLiving: number): Residents {
  const integers = (): Int32Array => growableColumn(Int32Array, maxLiving + 1);
  return {
    records: viewsOf(growableColumn(Float32Array, maxLiving, WORDS)),
    columns: {
      seat: integers(),
      restingCost: growableColumn(Float32Array, maxLiving + 1),
      searchArea: growableColumn(Float32Array, maxLiving + 1),
      order: integers(),
      movers: integers(),
      destinations: integers(),
      foragers: integers(),
      groupEnds: integers(),
      groupCells: integers(),
    },
  };
}

export function extendResidents(layout: Layout, residents: Residents, living: number): void {
  extend(layout, residents.columns, living + 1);
  const records = { floats: residents.records.floats };
  extend(layout, records, living * WORDS);
  if (records.floats !== residents.records.floats) residents.records = viewsOf(records.floats);
}

/** How many records to ask for at once: enough to overlap the waits, few enough to stay in the nearest cache. */
export const PREFETCH_BATCH = 128;

/** Keeps the reads below from being optimised away. */
const sink = new Int32Array(1);

/**
 * Brings these seats' records into the cache. In a loop this short the processor waits for many at once, where the
 * long loops that follow would wait for each in turn.
 */
export function prefetch(bytes: Uint8Array, seats: Int32Array, from: number, to: number): void {
  let mixed = 0;
  for (let i = from; i < to; i++) mixed ^= bytes[seats[i] * BYTES];
  sink[0] = mixed;
}
