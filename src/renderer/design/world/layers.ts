// The patches of a document as layers of the map.
import { blobsOf, foodField, fungusField, MOISTURE_FIELD, type Blob } from '../../../engine/model/patches.ts';
import { type Kingdom, numberAt } from '../../../params/edits/index.ts';
import {
  checkPatches,
  MOISTURE_PATH,
  OBSTACLES_PATH,
  type Patch,
  type PatchLayer,
  type Path,
  type RunParams,
  type Section,
  type Size,
  WARM_PATCHES_PATH,
} from '../../../params/index.ts';
import type { MapLayer } from './slice.ts';

export type WorldLayer = Exclude<PatchLayer, 'fungus' | 'food'>;

export const WORLD_LAYERS: { id: WorldLayer; label: string; title: string; list: Path; whenEmpty: string }[] = [
  {
    id: 'moisture',
    label: 'Moisture',
    title: 'Moist patches',
    list: MOISTURE_PATH,
    whenEmpty: 'The soil is dry, and no fungus can live in it. Add a patch, or lay out islands.',
  },
  {
    id: 'obstacle',
    label: 'Obstacles',
    title: 'Obstacles',
    list: OBSTACLES_PATH,
    whenEmpty: 'An obstacle is a stone or a wall: nothing grows in it, and no animal can enter it.',
  },
  {
    id: 'warmth',
    label: 'Warmth',
    title: 'Warm patches',
    list: WARM_PATCHES_PATH,
    whenEmpty: 'A warm patch adds degrees to the cells in it, or takes them away, all through the run.',
  },
];

export const WATER = [47, 132, 196] as const;
const FUNGUS = [86, 148, 48] as const;
const FOOD = [150, 104, 40] as const;
const STONE = [104, 98, 92] as const;
const WARM = [226, 96, 24] as const;
const COOL = [124, 70, 204] as const;

/** Undefined where each run draws its own. */
export function fixedSeed(document: RunParams): number | undefined {
  const seed = numberAt(document, ['simulation', 'seed']);
  return Number.isSafeInteger(seed) && seed >= 0 ? seed : undefined;
}

const NOTHING: Patch = { type: 'sphere', value: 0, x: 0, y: 0, z: 0, radius: 0 };

/** A patch in error paints nothing, and holds its place so that the random ones after it fall as they will in a run. */
function blobs(nodes: Section[], layer: PatchLayer, size: Size, seed = 1, field = MOISTURE_FIELD): Blob[] {
  const { patches } = checkPatches(nodes, layer);
  const sound = Array.from(patches, (patch) => (patch && !Object.values(patch).some(Number.isNaN) ? patch : NOTHING));
  return blobsOf(sound, size, seed, field);
}

export function moistureBlobs(moisture: Section[], size: Size, seed?: number): Blob[] {
  return blobs(moisture, 'moisture', size, seed);
}

/** Even the faintest value shows, since a cell is either dry or it is not. */
const shade = (share: number): number => 0.12 + 0.83 * Math.min(1, share);

export function moistureLayer(moisture: Section[], size: Size, seed?: number): MapLayer {
  return {
    blobs: moistureBlobs(moisture, size, seed),
    rgb: WATER,
    opacity: (humidity) => shade(humidity / 100),
    key: { label: 'humidity 0', top: 100, topLabel: '100%' },
  };
}

/** A fungus or a food over a pale wash of the moist cells. */
export function grazedLayers(
  moisture: Section[],
  patches: Section[],
  { kingdom, index }: { kingdom: Kingdom; index: number },
  size: Size,
  seed?: number,
): MapLayer[] {
  return [
    { blobs: moistureBlobs(moisture, size, seed), rgb: WATER, opacity: () => 0.3, key: { label: 'moist' } },
    kingdom === 'foods'
      ? {
          blobs: blobs(patches, 'food', size, seed, foodField(index)),
          rgb: FOOD,
          opacity: () => 0.8,
          needsGround: true,
          key: { label: 'food' },
        }
      : {
          blobs: blobs(patches, 'fungus', size, seed, fungusField(index)),
          rgb: FUNGUS,
          opacity: shade,
          needsGround: true,
          key: { label: 'fungus 0', top: 1, topLabel: 'full' },
        },
  ];
}

export function obstacleLayers(obstacles: Section[], size: Size): MapLayer[] {
  if (obstacles.length === 0) return [];
  return [{ blobs: blobs(obstacles, 'obstacle', size), rgb: STONE, opacity: () => 1, key: { label: 'obstacle' } }];
}

export function warmthLayers(patches: Section[], size: Size): MapLayer[] {
  const all = blobs(patches, 'warmth', size);
  const layer = (sign: number, rgb: MapLayer['rgb'], label: string): MapLayer => ({
    blobs: all.map((blob) => ({ ...blob, amplitude: sign * blob.amplitude })),
    rgb,
    opacity: (degrees) => shade(0.4 + degrees / 15),
    addsUp: true,
    key: { label },
  });
  return [layer(1, WARM, 'warmer'), layer(-1, COOL, 'cooler')].filter(({ blobs }) =>
    blobs.some(({ amplitude }) => amplitude > 0),
  );
}
