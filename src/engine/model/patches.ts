// Paints patches into a field of cells. Pure: the app's maps use it too.
import type { Ball, Patch, Size } from '../../params/study.ts';
import { quickExp } from '../math/arithmetic.ts';
import { Purpose, Random } from '../math/random.ts';

/** A ball whose value falls off as a Gaussian; an infinite sigma makes it flat. */
export interface Blob extends Ball {
  amplitude: number;
  sigma: number;
}

/** A block of cells: its lowest corner and its size. */
export interface Region extends Size {
  x: number;
  y: number;
  z: number;
}

/** Each field has its own random patches: moisture is field 0, and fungus i is field i + 1. */
export const MOISTURE_FIELD = 0;
export const fungusField = (index: number): number => index + 1;

/** The patches of one field as blobs, the random ones drawn as a run with this seed draws them. */
export function blobsOf(patches: readonly Patch[], size: Size, seed: number, field: number): Blob[] {
  const random = new Random().key(seed, 0, Purpose.Patches, field);
  const between = (min: number, max: number): number => min + (max - min) * random.uniform();
  return patches.flatMap((patch, index): Blob[] => {
    switch (patch.type) {
      case 'homogeneous':
        return [{ x: 0, y: 0, z: 0, radius: Infinity, amplitude: patch.value, sigma: Infinity }];
      case 'sphere':
        return [{ x: patch.x, y: patch.y, z: patch.z, radius: patch.radius, amplitude: patch.value, sigma: Infinity }];
      case 'gaussian':
        return [patch];
      case 'randomGaussian':
        random.open(index);
        return Array.from({ length: patch.count }, () => ({
          x: random.below(size.width),
          y: random.below(size.length),
          z: random.below(size.depth),
          radius: between(1, patch.maxRadius),
          sigma: patch.randomSigma ? between(Math.min(1, patch.maxSigma), patch.maxSigma) : patch.maxSigma,
          amplitude: patch.randomAmplitude ? between(0, patch.maxAmplitude) : patch.maxAmplitude,
        }));
    }
  });
}

/** The field over a region, x fastest and z slowest. Where blobs overlap, the largest value wins. */
export function paint(blobs: readonly Blob[], region: Region): Float32Array {
  const { width, length, depth } = region;
  const field = new Float32Array(width * length * depth);
  for (const { radius, amplitude, sigma, ...centre } of blobs) {
    const reach = (middle: number, corner: number, cells: number): [number, number] => [
      Math.max(0, Math.floor(middle - radius - corner)),
      Math.min(cells - 1, Math.ceil(middle + radius - corner)),
    ];
    const [firstX, lastX] = reach(centre.x, region.x, width);
    const [firstY, lastY] = reach(centre.y, region.y, length);
    const [firstZ, lastZ] = reach(centre.z, region.z, depth);
    for (let z = firstZ; z <= lastZ; z++) {
      for (let y = firstY; y <= lastY; y++) {
        const dy = region.y + y - centre.y;
        const dz = region.z + z - centre.z;
        for (let x = firstX; x <= lastX; x++) {
          const dx = region.x + x - centre.x;
          const squared = dx * dx + dy * dy + dz * dz;
          if (squared > radius * radius) continue;
          const value = squared === 0 ? amplitude : amplitude * quickExp(-squared / (2 * sigma * sigma));
          const cell = (z * length + y) * width + x;
          if (value > field[cell]) field[cell] = value;
        }
      }
    }
  }
  return field;
}

export function paintWorld(patches: readonly Patch[], size: Size, seed: number, field: number): Float32Array {
  return paint(blobsOf(patches, size, seed, field), { x: 0, y: 0, z: 0, ...size });
}
