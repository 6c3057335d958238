// The patches of a document as layers of the map.
import { blobsOf, fungusField, MOISTURE_FIELD, type Blob } from '../../../engine/model/patches.ts';
import { numberAt } from '../../../params/edits/index.ts';
import { checkPatches, type Patch, type RunParams, type Section, type Size } from '../../../params/index.ts';
import type { MapLayer } from './slice.ts';

export const WATER = [47, 132, 196] as const;
const FUNGUS = [86, 148, 48] as const;

/** Undefined where each run draws its own. */
export function fixedSeed(document: RunParams): number | undefined {
  const seed = numberAt(document, ['simulation', 'seed']);
  return Number.isSafeInteger(seed) && seed >= 0 ? seed : undefined;
}

const NOTHING: Patch = { type: 'sphere', value: 0, x: 0, y: 0, z: 0, radius: 0 };

/** A patch in error paints nothing, and holds its place so that the random ones after it fall as they will in a run. */
function blobs(nodes: Section[], field: number, size: Size, seed = 1): Blob[] {
  const { patches } = checkPatches(nodes, field === MOISTURE_FIELD ? 'moisture' : 'fungus');
  const sound = Array.from(patches, (patch) => (patch && !Object.values(patch).some(Number.isNaN) ? patch : NOTHING));
  return blobsOf(sound, size, seed, field);
}

export function moistureBlobs(moisture: Section[], size: Size, seed?: number): Blob[] {
  return blobs(moisture, MOISTURE_FIELD, size, seed);
}

/** Even the faintest value shows, since a cell is either dry or it is not. */
const shade = (share: number): number => 0.12 + 0.83 * Math.min(1, share);

export function moistureLayers(moisture: Section[], size: Size, seed?: number): MapLayer[] {
  return [{ blobs: moistureBlobs(moisture, size, seed), rgb: WATER, opacity: (humidity) => shade(humidity / 100) }];
}

/** A fungus over a pale wash of the moist cells. */
export function fungusLayers(
  moisture: Section[],
  patches: Section[],
  index: number,
  size: Size,
  seed?: number,
): MapLayer[] {
  return [
    { blobs: moistureBlobs(moisture, size, seed), rgb: WATER, opacity: () => 0.3 },
    { blobs: blobs(patches, fungusField(index), size, seed), rgb: FUNGUS, opacity: shade },
  ];
}
