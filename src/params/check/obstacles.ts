import { OBSTACLES_PATH } from '../document.ts';
import { error, type Problem } from '../../tables/problem.ts';
import type { Interval, Patch, Size } from '../study.ts';
import { reach, valueAt } from './moisture.ts';
import { checkPatches, patchesOutside } from './patches.ts';
import { under } from './section.ts';

/** Obstacles compared with a block in one search, so that it fits between two keystrokes. */
const SEARCH_BUDGET = 50_000;

/** True only where it is certain. A block that no single obstacle fills is halved, and each half searched. */
function fillWorld(obstacles: Patch[], size: Size): boolean {
  let budget = SEARCH_BUDGET;
  const isFilled = (block: Interval[], candidates: Patch[]): boolean => {
    if ((budget -= candidates.length) < 0) return false;
    const near = candidates.filter((patch) =>
      reach(patch, size).every(({ min, max }, axis) => min <= block[axis].max && max >= block[axis].min),
    );
    // Spheres and boxes are convex, so one that holds a block's corners holds all of it.
    const [xs, ys, zs] = block.map(({ min, max }) => [min, max]);
    if (near.some((patch) => xs.every((x) => ys.every((y) => zs.every((z) => valueAt(patch, x, y, z) > 0)))))
      return true;
    const spans = block.map(({ min, max }) => max - min);
    const axis = spans.indexOf(Math.max(...spans));
    if (near.length === 0 || spans[axis] === 0) return false;
    const { min, max } = block[axis];
    const middle = (min + max) >> 1;
    return (
      isFilled(block.with(axis, { min, max: middle }), near) &&
      isFilled(block.with(axis, { min: middle + 1, max }), near)
    );
  };
  return isFilled(
    [size.width, size.length, size.depth].map((cells) => ({ min: 0, max: cells - 1 })),
    obstacles,
  );
}

export const NO_OPEN_CELL = 'The obstacles fill the whole world. Leave at least one cell open.';

export function checkObstacles(nodes: unknown[], size: Size): { obstacles: Patch[]; problems: Problem[] } {
  const { patches, problems } = checkPatches(nodes, 'obstacle');
  const isSized = Object.values(size).every((cells) => cells > 0);
  if (isSized && problems.length === 0 && fillWorld(patches, size)) problems.push(error([], NO_OPEN_CELL));
  return { obstacles: patches, problems: under(OBSTACLES_PATH, [...problems, ...patchesOutside(patches, size)]) };
}
