// Islands are the sphere patches of moisture. The gap between two is the distance of their centres less both radii.
import {
  MOISTURE_PATH,
  OBSTACLES_PATH,
  type RunParams,
  type Section,
  textAt,
  WARM_PATCHES_PATH,
  withValue,
} from '../document.ts';
import type { Ball } from '../study.ts';
import {
  DIMENSIONS_PATH,
  listAt,
  numberAt,
  numberText,
  withEach,
  withEachGrazed,
  withoutEmptyClimate,
} from './tree.ts';

export interface IslandLayout {
  count: number;
  radius: number;
  gap: number;
  /** Dry cells between the outer islands and the walls. */
  margin: number;
  /** Relative humidity, %. */
  moisture: number;
}

/** Where a sphere or Gaussian patch lies; undefined for other types, and while a number is missing. */
export function ballOf(patch: Section | undefined): Ball | undefined {
  if (!['sphere', 'gaussian'].includes(textAt(patch, ['type']))) return undefined;
  const [x, y, z, radius] = ['xPos', 'yPos', 'zPos', 'radius'].map((key) => numberAt(patch, [key]));
  return Number.isFinite(x + y + z + radius) ? { x, y, z, radius } : undefined;
}

export function ballValues({ x, y, z, radius }: Ball): Section {
  return { radius: numberText(radius), xPos: numberText(x), yPos: numberText(y), zPos: numberText(z) };
}

export const spherePatch = (ball: Ball, value: number): Section => ({
  type: 'sphere',
  ...ballValues(ball),
  value: numberText(value),
});

export function islandsOf(document: RunParams): Ball[] {
  const spheres = listAt(document, MOISTURE_PATH).filter((patch) => textAt(patch, ['type']) === 'sphere');
  return spheres.flatMap((patch) => ballOf(patch) ?? []);
}

/** Fungus patches at full strength: one on each island or, where moisture has other shapes, one over the whole world. */
export function patchesOnIslands(document: RunParams): Section[] {
  const islands = islandsOf(document);
  const onlyIslands = islands.length > 0 && islands.length === listAt(document, MOISTURE_PATH).length;
  return onlyIslands ? islands.map((island) => spherePatch(island, 1)) : [{ type: 'homogeneous', value: '1' }];
}

function withFloor(document: RunParams, width: number, length: number): RunParams {
  const widened = withValue(document, [...DIMENSIONS_PATH, 'width'], String(width));
  return withValue(widened, [...DIMENSIONS_PATH, 'length'], String(length));
}

/** Warmth that covers the whole world has no place, so it stays. */
function withoutPlacedObstaclesAndWarmth(document: RunParams): RunParams {
  const everywhere = listAt(document, WARM_PATCHES_PATH).filter((patch) => textAt(patch, ['type']) === 'homogeneous');
  const open = withValue(document, OBSTACLES_PATH, undefined);
  return withoutEmptyClimate(withValue(open, WARM_PATCHES_PATH, everywhere.length > 0 ? everywhere : undefined));
}

/**
 * Replaces all patches with islands on a grid, each holding every fungus and food, in a world sized to fit. Its depth
 * stays. Obstacles and warm patches are deleted, because their places belonged to the old world.
 */
export function layOutIslands(document: RunParams, { count, radius, gap, margin, moisture }: IslandLayout): RunParams {
  const columns = Math.ceil(Math.sqrt(count));
  const centre = (place: number): number => margin + radius + place * (2 * radius + gap);
  const side = (places: number): number => Math.ceil(centre(places - 1) + radius + Math.max(1, margin));
  const z = Math.floor(numberAt(document, [...DIMENSIONS_PATH, 'depth']) / 2) || 0;
  const islands = Array.from({ length: count }, (_, index) =>
    spherePatch({ x: centre(index % columns), y: centre(Math.floor(index / columns)), z, radius }, moisture),
  );
  const floor = withFloor(withoutPlacedObstaclesAndWarmth(document), side(columns), side(Math.ceil(count / columns)));
  const moist = withValue(floor, MOISTURE_PATH, islands);
  return withEachGrazed(moist, (grazed) => withValue(grazed, ['patches'], patchesOnIslands(moist)));
}

/** What horizontal distances must be multiplied by for the closest two islands to be this far apart. */
function stretchForGap(islands: Ball[], gap: number): number {
  let stretch = 0;
  for (const [index, a] of islands.entries()) {
    for (const b of islands.slice(0, index)) {
      const across = Math.hypot(a.x - b.x, a.y - b.y);
      const needed = Math.sqrt(Math.max(0, (gap + a.radius + b.radius) ** 2 - (a.z - b.z) ** 2));
      if (across > 0) stretch = Math.max(stretch, needed / across);
    }
  }
  return stretch;
}

/**
 * Spreads or gathers the islands, keeping their pattern, until the closest two are `gap` cells apart (to the nearest
 * cell). The world keeps its margins around them. A patch or obstacle that is centred on an island moves with
 * it, and any other keeps its place between them. Experiments of formats 1 and 2 did not move boxes, obstacles or warm
 * patches, and `movesAll` is false for them.
 */
export function respaceIslands(document: RunParams, gap: number, movesAll = true): RunParams {
  if (!(gap >= 0 && gap < Infinity)) throw new Error(`The gap between islands must be 0 or more, not ${gap}.`);
  const islands = islandsOf(document);
  const stretch = stretchForGap(islands, gap);
  if (stretch === 0)
    throw new Error('A gap between islands needs two or more sphere patches of moisture side by side.');

  const along = (axis: 'x' | 'y', key: string): { shift: (at: number) => number; cells: number } => {
    const first = Math.min(...islands.map((island) => island[axis]));
    const spread = (at: number): number => Math.round((at - first) * (stretch - 1));
    const edge = (side: 1 | -1, shift: (at: number) => number): number =>
      side * Math.max(...islands.map((island) => side * (island[axis] + shift(island[axis])) + island.radius));
    const drift = Math.round(edge(-1, spread) - edge(-1, () => 0));
    const shift = (at: number): number => spread(at) - drift;
    return {
      shift,
      cells: Math.ceil(numberAt(document, [...DIMENSIONS_PATH, key]) + edge(1, shift) - edge(1, () => 0) - 1e-9),
    };
  };
  const [x, y] = [along('x', 'width'), along('y', 'length')];

  /** The point whose shift a patch with this centre follows. */
  const anchorOf = (centre: Pick<Ball, 'x' | 'y' | 'z'>): Pick<Ball, 'x' | 'y'> => {
    const distance = (island: Ball): number =>
      Math.hypot(island.x - centre.x, island.y - centre.y, island.z - centre.z);
    const [home] = islands.filter((one) => distance(one) <= one.radius).sort((a, b) => distance(a) - distance(b));
    // The margins keep their width, so a patch in a margin moves as the outer islands do.
    const amongIslands = (axis: 'x' | 'y'): number => {
      const places = islands.map((island) => island[axis]);
      return Math.max(Math.min(...places), Math.min(Math.max(...places), centre[axis]));
    };
    return home ?? (movesAll ? { x: amongIslands('x'), y: amongIslands('y') } : centre);
  };

  const movedBox = (patch: Section): Section => {
    const middle = (from: string, side: string): number => numberAt(patch, [from]) + (numberAt(patch, [side]) - 1) / 2;
    const anchor = anchorOf({ x: middle('xPos', 'width'), y: middle('yPos', 'length'), z: middle('zPos', 'depth') });
    const alongAxis = (key: string, side: string, shift: number, cells: number): Section => {
      const [from, span] = [numberAt(patch, [key]), numberAt(patch, [side])];
      const crossesWorld = from <= 0 && from + span >= numberAt(document, [...DIMENSIONS_PATH, side]);
      return crossesWorld ? { [side]: numberText(cells - from) } : { [key]: numberText(from + shift) };
    };
    return {
      ...patch,
      ...alongAxis('xPos', 'width', x.shift(anchor.x), x.cells),
      ...alongAxis('yPos', 'length', y.shift(anchor.y), y.cells),
    };
  };

  const moved = (patch: Section): Section => {
    const ball = ballOf(patch);
    if (!ball) return movesAll && textAt(patch, ['type']) === 'box' ? movedBox(patch) : patch;
    const anchor = anchorOf(ball);
    return { ...patch, xPos: numberText(ball.x + x.shift(anchor.x)), yPos: numberText(ball.y + y.shift(anchor.y)) };
  };
  const layers = movesAll ? [MOISTURE_PATH, OBSTACLES_PATH, WARM_PATCHES_PATH] : [MOISTURE_PATH];
  const world = layers.reduce((rest, list) => withEach(rest, list, moved), withFloor(document, x.cells, y.cells));
  return withEachGrazed(world, (grazed) => withEach(grazed, ['patches'], moved));
}

/** The radius at which so many islands cover as much ground as the world does now. */
export function radiusToShare(document: RunParams, count: number): number {
  const [width, length] = ['width', 'length'].map((side) => numberAt(document, [...DIMENSIONS_PATH, side]));
  return Math.max(1, Math.round(Math.sqrt((width * length) / (Math.PI * count))));
}
