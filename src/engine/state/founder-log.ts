// Which founder met or ate which founder. Threads append in any order, so readers sort the events.
import { clamp } from '../math/arithmetic.ts';
import { fixedColumn, growableColumn, MAX_COLUMN_BYTES, OutOfRoom } from './columns.ts';

export interface FounderLog {
  founders: number;
  /** By seat: the founder's id, or 0. */
  bySeat: { id: Int32Array };
  /** Tracks the length of its buffer, which any thread may grow. */
  events: Float64Array;
  /** The number of events, in its one entry. */
  length: Int32Array;
}

export interface FounderEvent {
  hunter: number;
  prey: number;
  killed: boolean;
}

export function createFounderLog(founders: number, maxLiving: number): FounderLog {
  return {
    founders,
    bySeat: { id: growableColumn(Int32Array, maxLiving) },
    events: new Float64Array(
      new SharedArrayBuffer(0, { maxByteLength: clamp(32 * maxLiving, 2 ** 26, MAX_COLUMN_BYTES) }),
    ),
    length: fixedColumn(Int32Array, 1),
  };
}

export function makeRoomInLog({ events }: FounderLog, length: number): void {
  const buffer = events.buffer as SharedArrayBuffer;
  if (length * 8 > buffer.maxByteLength) throw new OutOfRoom('the log of meetings between founders');
  try {
    if (length * 8 > buffer.byteLength) buffer.grow(Math.min(buffer.maxByteLength, length * 16));
  } catch (error) {
    // Another thread may have grown it further meanwhile, and a buffer cannot shrink.
    if (length * 8 > buffer.byteLength) throw error;
  }
}

export function logFounderEvent(log: FounderLog, hunterSeat: number, preySeat: number, killed: boolean): void {
  const hunter = log.bySeat.id[hunterSeat];
  if (hunter === 0) return;
  const prey = log.bySeat.id[preySeat];
  if (prey === 0) return;
  const at = Atomics.add(log.length, 0, 1);
  makeRoomInLog(log, at + 1);
  log.events[at] = ((hunter - 1) * log.founders + prey - 1) * 2 + Number(killed);
}

/** The first `length` events, by hunter and then prey. */
export function sortedFounderEvents({ events, founders }: FounderLog, length: number): Iterable<FounderEvent> {
  const sorted = events.subarray(0, length).sort();
  return {
    *[Symbol.iterator]() {
      for (const event of sorted) {
        const pair = Math.floor(event / 2);
        yield { hunter: Math.floor(pair / founders) + 1, prey: (pair % founders) + 1, killed: event % 2 === 1 };
      }
    },
  };
}
