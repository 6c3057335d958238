// New and changed patches: of moisture, fungus, food, obstacles or warmth.
import {
  FOODS_PATH,
  FUNGI_PATH,
  type DocumentNode,
  getAt,
  MOISTURE_PATH,
  OBSTACLES_PATH,
  type Path,
  type RunParams,
  type Section,
  startsWith,
  WARM_PATCHES_PATH,
  withValue,
} from '../document.ts';
import type { Ball, Patch } from '../study.ts';
import { ballOf, ballValues, spherePatch } from './islands.ts';
import { isSameShape, type Shape, shapeOf, withShape } from './shapes.ts';
import {
  DIMENSIONS_PATH,
  listAt,
  numberAt,
  numberText,
  withEach,
  withEachGrazed,
  withInserted,
  withoutEmptyClimate,
} from './tree.ts';

const cells = (document: RunParams, side: string): number =>
  Math.max(1, numberAt(document, [...DIMENSIONS_PATH, side]) || 1);

/** Of a few places spread over the world, the one farthest from the patches and walls, so that a new patch is seen. */
function freePlace(document: RunParams, list: Path, radius: number): Ball {
  const [width, length, depth] = ['width', 'length', 'depth'].map((side) => cells(document, side));
  const taken = listAt(document, list).flatMap((patch) => ballOf(patch) ?? []);
  const eighths = [4, 3, 5, 2, 6, 1, 7];
  const room = ({ x, y }: Ball): number =>
    Math.min(x, y, width - x, length - y, ...taken.map((ball) => Math.hypot(ball.x - x, ball.y - y) - ball.radius));
  return eighths
    .flatMap((row) =>
      eighths.map((column) => ({ x: Math.floor((width * column) / 8), y: Math.floor((length * row) / 8) })),
    )
    .map((place) => ({ ...place, z: Math.floor(depth / 2), radius }))
    .reduce((best, place) => (room(place) > room(best) ? place : best));
}

function newPatch(document: RunParams, list: Path, type: Patch['type']): Section {
  // A fungus at full strength, a few degrees, or the middle of the manual's fungus's humidity window.
  const isGrazed = startsWith(list, FUNGI_PATH) || startsWith(list, FOODS_PATH);
  const value = isGrazed ? '1' : startsWith(list, WARM_PATCHES_PATH) ? '4' : '87.5';
  const patch = patchOfValue(document, list, type, value);
  return startsWith(list, OBSTACLES_PATH) ? withValue(patch, ['value'], undefined) : patch;
}

function patchOfValue(document: RunParams, list: Path, type: Patch['type'], value: string): Section {
  const radius = Math.max(1, Math.round(Math.min(cells(document, 'width'), cells(document, 'length')) / 10));
  const place = ballValues(freePlace(document, list, radius));
  switch (type) {
    case 'homogeneous':
      return { type, value };
    case 'sphere':
      return { type, ...place, value };
    case 'box': {
      const { xPos, yPos } = place;
      const side = numberText(2 * radius);
      return {
        type,
        xPos,
        yPos,
        zPos: '0',
        width: side,
        length: side,
        depth: numberText(cells(document, 'depth')),
        value,
      };
    }
    case 'gaussian':
      return { type, ...place, amplitude: value, sigma: numberText(radius) };
    case 'randomGaussian':
      return {
        type,
        numberOfPatches: '8',
        useRandomSigma: 'false',
        useRandomAmplitude: 'false',
        maxSigma: numberText(radius),
        maxAmplitude: value,
        patchesRadius: numberText(radius),
      };
  }
}

export function addPatch(document: RunParams, list: Path, type: Patch['type']): RunParams {
  return withInserted(document, list, newPatch(document, list, type));
}

/** Another type for a patch, keeping the values that both types have. */
export function retypePatch(document: RunParams, list: Path, index: number, type: Patch['type']): RunParams {
  const old = (key: string): DocumentNode | undefined => getAt(document, [...list, index, key]);
  const strengths = ['value', 'amplitude', 'maxAmplitude'];
  const strength = strengths.map(old).find((text) => text !== undefined);
  const values = Object.entries(newPatch(document, list, type)).map(([key, fresh]) => [
    key,
    (strengths.includes(key) ? strength : old(key)) ?? fresh,
  ]);
  return withValue(document, [...list, index], { ...Object.fromEntries(values), type });
}

export function placePatch(document: RunParams, path: Path, shape: Shape): RunParams {
  return withFungusFollowing(document, withValue(document, path, withShape(getAt(document, path) as Section, shape)));
}

/** A list that a study need not have goes with its last patch. */
export function removePatch(document: RunParams, list: Path, index: number): RunParams {
  const isOptional = [OBSTACLES_PATH, WARM_PATCHES_PATH].some((path) => startsWith(list, path));
  const isLast = listAt(document, list).length === 1;
  return withoutEmptyClimate(withValue(document, isOptional && isLast ? list : [...list, index], undefined));
}

/** The copy comes next in the list, at a free place in the same layer. */
export function duplicatePatch(document: RunParams, list: Path, index: number): RunParams {
  const patch = listAt(document, list)[index];
  const shape = shapeOf(patch);
  const { x, y } = freePlace(document, list, 0);
  const copy = shape ? withShape(patch, { ...shape, x, y }) : patch;
  return withInserted(document, list, copy, index + 1);
}

/** After an edit that moved or resized moist patches: the patches of fungi and foods that lay exactly on one of them still do. */
export function withFungusFollowing(before: RunParams, after: RunParams): RunParams {
  const moves = listAt(after, MOISTURE_PATH).flatMap((patch, index) => {
    const old = getAt(before, [...MOISTURE_PATH, index]) as Section | undefined;
    const [from, to] = patch === old ? [] : [old, patch].map(shapeOf);
    const isAlike = from && to && 'radius' in from === 'radius' in to;
    return isAlike && !('radius' in to && to.radius < 0) && !isSameShape(from, to) ? { from, to } : [];
  });
  if (moves.length === 0) return after;
  return withEachGrazed(after, (grazed, path) =>
    withEach(grazed, ['patches'], (patch, index) => {
      const lay = shapeOf(listAt(before, [...path, 'patches'])[index]);
      const move = moves.find(({ from }) => isSameShape(from, lay));
      return move ? withShape(patch, move.to) : patch;
    }),
  );
}

/** Whether there are fungi, and none can start within this ball. */
export function isBare(document: RunParams, ball: Ball): boolean {
  const { fungi } = document.world.life;
  const misses = (other?: Ball): boolean =>
    other !== undefined &&
    Math.hypot(other.x - ball.x, other.y - ball.y, other.z - ball.z) >= other.radius + ball.radius;
  return fungi.length > 0 && fungi.every(({ patches }) => patches.map(ballOf).every(misses));
}

export function startFungiIn(document: RunParams, ball: Ball): RunParams {
  return withEach(document, FUNGI_PATH, (fungus) => withInserted(fungus, ['patches'], spherePatch(ball, 1)));
}
