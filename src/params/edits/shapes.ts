// Where a patch lies, as the map draws and drags it.
import { type Section, textAt } from '../document.ts';
import type { Ball, Box } from '../study.ts';
import { ballOf } from './islands.ts';
import { numberAt, numberText } from './tree.ts';

export type Shape = Ball | Box;

const KEYS: Record<string, string> = { x: 'xPos', y: 'yPos', z: 'zPos' };
const keyOf = (measure: string): string => KEYS[measure] ?? measure;

/** Undefined for a patch without one place, and while a number is missing. */
export function shapeOf(patch: Section | undefined): Shape | undefined {
  if (textAt(patch, ['type']) !== 'box') return ballOf(patch);
  const measures = ['x', 'y', 'z', 'width', 'length', 'depth'];
  const [x, y, z, width, length, depth] = measures.map((measure) => numberAt(patch, [keyOf(measure)]));
  return Number.isFinite(x + y + z + width + length + depth) ? { x, y, z, width, length, depth } : undefined;
}

/** A value that stays keeps its spelling. */
export function withShape(patch: Section, shape: Shape): Section {
  const changed = Object.entries(shape)
    .map(([measure, value]) => [keyOf(measure), numberText(value)])
    .filter(([key, text]) => numberAt(patch, [key]) !== Number(text));
  return { ...patch, ...Object.fromEntries(changed) };
}

export const isSameShape = (a?: Shape, b?: Shape): boolean =>
  a !== undefined &&
  b !== undefined &&
  Object.entries(a).every(([measure, value]) => Reflect.get(b, measure) === value);

/** The middle cell, and how far the shape reaches from it along each axis. */
export function boundsOf(shape: Shape): Record<'x' | 'y' | 'z', { middle: number; reach: number }> {
  const along = (from: number, side: keyof Omit<Box, keyof Ball>): { middle: number; reach: number } =>
    'radius' in shape
      ? { middle: from, reach: shape.radius }
      : { middle: from + (shape[side] - 1) / 2, reach: (shape[side] - 1) / 2 };
  return { x: along(shape.x, 'width'), y: along(shape.y, 'length'), z: along(shape.z, 'depth') };
}
