// New and changed patches of moisture or fungus.
import {
  FUNGI_PATH,
  type DocumentNode,
  getAt,
  type Path,
  type RunParams,
  type Section,
  startsWith,
  withValue,
} from '../document.ts';
import type { Ball, Patch } from '../study.ts';
import { ballOf, ballValues } from './islands.ts';
import { DIMENSIONS_PATH, listAt, numberAt, numberText, withInserted } from './tree.ts';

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
  // The middle of the manual's fungus's humidity window, or a fungus at full strength.
  const value = startsWith(list, FUNGI_PATH) ? '1' : '87.5';
  const radius = Math.max(1, Math.round(Math.min(cells(document, 'width'), cells(document, 'length')) / 10));
  const place = ballValues(freePlace(document, list, radius));
  switch (type) {
    case 'homogeneous':
      return { type, value };
    case 'sphere':
      return { type, ...place, value };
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

export function placePatch(document: RunParams, path: Path, ball: Ball): RunParams {
  const changed = Object.entries(ballValues(ball)).filter(
    ([key, text]) => numberAt(document, [...path, key]) !== Number(text),
  );
  return changed.reduce((placed, [key, text]) => withValue(placed, [...path, key], text), document);
}

/** The copy comes next in the list, at a free place in the same layer. */
export function duplicatePatch(document: RunParams, list: Path, index: number): RunParams {
  const patch = listAt(document, list)[index];
  const copied = withInserted(document, list, patch, index + 1);
  const ball = ballOf(patch);
  return ball
    ? placePatch(copied, [...list, index + 1], { ...freePlace(document, list, ball.radius), z: ball.z })
    : copied;
}
