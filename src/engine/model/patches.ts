// Paints patches into a field of cells. Pure: the app's maps use it too.
import { LIMITS } from '../../params/limits.ts';
import type { Ball, Box, Patch, Size } from '../../params/study.ts';
import { quickExp } from '../math/arithmetic.ts';
import { Purpose, Random } from '../math/random.ts';

/** A box, or a ball whose value falls off as a Gaussian; an infinite sigma makes it flat. */
export type Blob = { amplitude: number } & (Box | (Ball & { sigma: number }));

/** Each field has its own random patches: moisture is field 0, fungus i is field i + 1, and the foods come last. */
export const MOISTURE_FIELD = 0;
export const fungusField = (index: number): number => index + 1;
export const foodField = (index: number): number => fungusField(LIMITS.fungi + index);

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
      case 'box':
        return [{ ...patch, amplitude: patch.value }];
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

type Brush = (cell: number, value: number) => void;

function coverBox(box: Box, value: number, region: Box, brush: Brush): void {
  const reach = (from: number, span: number, corner: number, cells: number): [number, number] => [
    Math.max(0, Math.ceil(from) - corner),
    Math.min(cells, Math.ceil(from + span) - corner),
  ];
  const [firstX, endX] = reach(box.x, box.width, region.x, region.width);
  const [firstY, endY] = reach(box.y, box.length, region.y, region.length);
  const [firstZ, endZ] = reach(box.z, box.depth, region.z, region.depth);
  for (let z = firstZ; z < endZ; z++) {
    for (let y = firstY; y < endY; y++) {
      for (let x = firstX; x < endX; x++) brush((z * region.length + y) * region.width + x, value);
    }
  }
}

/** Gives the brush each cell of the region that a blob covers, numbered with x fastest and z slowest. */
export function cover(blob: Blob, region: Box, brush: Brush): void {
  if (!('radius' in blob)) return coverBox(blob, blob.amplitude, region, brush);
  const { width, length, depth } = region;
  const { radius, amplitude, sigma, ...centre } = blob;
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
        brush((z * length + y) * width + x, value);
      }
    }
  }
}

/** The field over a region. Where blobs overlap, the largest value wins. */
export function paint(blobs: readonly Blob[], region: Box): Float32Array {
  const field = new Float32Array(region.width * region.length * region.depth);
  const brush: Brush = (cell, value) => {
    if (value > field[cell]) field[cell] = value;
  };
  for (const blob of blobs) cover(blob, region, brush);
  return field;
}

/** For spheres, boxes and the whole world, which no seed decides. */
export function coverWorld(patch: Patch, size: Size, brush: Brush): void {
  for (const blob of blobsOf([patch], size, 0, MOISTURE_FIELD)) cover(blob, { x: 0, y: 0, z: 0, ...size }, brush);
}

export function paintWorld(patches: readonly Patch[], size: Size, seed: number, field: number): Float32Array {
  return paint(blobsOf(patches, size, seed, field), { x: 0, y: 0, z: 0, ...size });
}
