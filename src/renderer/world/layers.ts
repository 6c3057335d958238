// The patches of a document as layers of the map.
import { blobsOf, fungusField, MOISTURE_FIELD, type Blob } from '../../engine/patches.ts';
import { numberAt } from '../../params/edits/index.ts';
import { checkPatches, type PatchDocument, type PatchLayer, type RunParams, type Size } from '../../params/index.ts';
import type { MapLayer } from './slice.ts';

const WATER = [47, 132, 196] as const;
const FUNGUS = [86, 148, 48] as const;

/** Undefined where each run draws its own. */
export function fixedSeed(document: RunParams): number | undefined {
  const seed = numberAt(document, ['simulation', 'seed']);
  return Number.isSafeInteger(seed) && seed >= 0 ? seed : undefined;
}

/** A patch in error paints nothing, and holds its place so that the random ones after it fall as they will in a run. */
function blobs(document: RunParams, size: Size, nodes: PatchDocument[], layer: PatchLayer, field: number): Blob[] {
  const { patches } = checkPatches(nodes, layer);
  const sound = Array.from(patches, (patch) =>
    patch && !Object.values(patch).some(Number.isNaN)
      ? patch
      : { type: 'sphere' as const, value: 0, x: 0, y: 0, z: 0, radius: 0 },
  );
  return blobsOf(sound, size, fixedSeed(document) ?? 1, field);
}

export function moistureBlobs(document: RunParams, size: Size): Blob[] {
  return blobs(document, size, document.world.soil.moisture.patches, 'moisture', MOISTURE_FIELD);
}

/** Even the faintest value shows, since a cell is either dry or it is not. */
const shade = (share: number): number => 0.12 + 0.83 * Math.min(1, share);

/** Moisture alone, or a fungus over a pale wash of the moist cells. */
export function mapLayers(document: RunParams, size: Size, fungus?: number): MapLayer[] {
  const moisture = { blobs: moistureBlobs(document, size), rgb: WATER };
  if (fungus === undefined) return [{ ...moisture, opacity: (humidity) => shade(humidity / 100) }];
  const { patches } = document.world.life.fungi[fungus];
  return [
    { ...moisture, opacity: () => 0.3 },
    { blobs: blobs(document, size, patches, 'fungus', fungusField(fungus)), rgb: FUNGUS, opacity: shade },
  ];
}
