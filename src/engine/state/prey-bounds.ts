// The greatest voracity and body among today's residents up to a given mass. A hunter can only take prey under some
// mass, so these bound its chance of an encounter closely, and a close bound lets it skip most residents.
import { MAX_SLICES } from '../slices.ts';
import { fixedColumn } from './columns.ts';

/** A class is the top bits of the mass as a 32-bit float: two to each doubling. */
export const CLASS_SHIFT = 22;
const ENTRIES = 2 * 512;

/** Each holds, by class, a voracity and then a body. */
export interface PreyBounds {
  /** Of the class itself, as each slice of the survey found it. */
  bySlice: Float32Array;
  /** Of the class and all lighter ones. */
  upTo: Float32Array;
}

export function createPreyBounds(): PreyBounds {
  return { bySlice: fixedColumn(Float32Array, MAX_SLICES * ENTRIES), upTo: fixedColumn(Float32Array, ENTRIES) };
}

export function preyBoundsStart(slice: number): number {
  return slice * ENTRIES;
}

export function collectPreyBounds({ bySlice, upTo }: PreyBounds, slices: number): void {
  for (let entry = 0; entry < ENTRIES; entry++) {
    let most = entry < 2 ? 0 : upTo[entry - 2];
    for (let at = entry; at < slices * ENTRIES; at += ENTRIES) if (bySlice[at] > most) most = bySlice[at];
    upTo[entry] = most;
  }
  bySlice.fill(0, 0, slices * ENTRIES);
}

const asFloat = new Float32Array(1);
const asBits = new Int32Array(asFloat.buffer);

/** Where in `upTo` the bounds on residents lighter than this lie. */
export function boundsUnder(mass: number): number {
  asFloat[0] = mass;
  return (asBits[0] >> CLASS_SHIFT) << 1;
}
