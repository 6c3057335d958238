// How much memory a world takes. The figures are upper estimates, for deciding what fits.
import type { Study } from '../params/study.ts';

/** An animal's columns and its entries in the lists. */
export const BYTES_PER_SLOT = 136;

/** What a living animal needs besides, for the day. */
export const BYTES_PER_RESIDENT = 72;

/** Both, with a share of the broods and of the slots that the day's dead still hold. */
export const BYTES_PER_ANIMAL = 260;

/** The most animals whose day fits in one buffer, and the most slots. */
export const MAX_LIVING = 2 ** 25;
export const MAX_SLOTS = 2 ** 26;

export function soilBytes(cells: number, moistCells: number, fungi: number, species: number): number {
  return cells * 13 + moistCells * (32 + 32 * fungi + 4 * species);
}

/** Before the soil is painted, so any cell that a patch might reach counts as moist. */
export function startingBytes({ soil, fungi, species, founders }: Study): number {
  const { width, length, depth } = soil.size;
  const cube = (radius: number): number => (2 * radius + 1) ** 3;
  const reach = soil.moisture.reduce((sum, patch) => {
    if (patch.type === 'homogeneous') return Infinity;
    return sum + (patch.type === 'randomGaussian' ? patch.count * cube(patch.maxRadius) : cube(patch.radius));
  }, 0);
  const cells = (width + 2) * (length + 2) * (depth + 2);
  const moist = Math.min(reach, width * length * depth);
  return soilBytes(cells, moist, fungi.length, species.length) + founders * BYTES_PER_ANIMAL;
}
