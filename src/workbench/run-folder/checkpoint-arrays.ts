// Which bytes of a checkpoint are which of the world's arrays.
import type { SavedArray } from '../../engine/index.ts';

/** The header lists these in the order of their bytes. */
export interface StoredArray {
  name: string;
  /** Such as `Float32Array`. */
  type: string;
  bytes: number;
}

export function describeArray({ name, array }: SavedArray): StoredArray {
  return { name, type: array[Symbol.toStringTag], bytes: array.byteLength };
}

export function emptyArrayLike(array: SavedArray['array'], bytes: number): SavedArray['array'] {
  const Type = array.constructor as new (length: number) => SavedArray['array'];
  return new Type(bytes / array.BYTES_PER_ELEMENT);
}

/** Why these stored arrays cannot fill the wanted ones, if they cannot. One that is converted may have any length. */
export function findMisfit(
  stored: StoredArray[],
  wanted: SavedArray[],
  isConverted: (name: string) => boolean,
): string | undefined {
  const unclaimed = new Map(stored.map((one) => [one.name, one]));
  for (const one of wanted) {
    const [found, { name, type, bytes }] = [unclaimed.get(one.name), describeArray(one)];
    if (!found && one.absent === undefined) return `it lacks ${name}`;
    if (found && (found.type !== type || (found.bytes !== bytes && !isConverted(name))))
      return `its ${name} has another type or length`;
    unclaimed.delete(name);
  }
  const [unknown] = unclaimed.keys();
  return unknown && `it holds ${unknown}, which this run has no use for`;
}
