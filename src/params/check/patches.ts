import { type Problem, warning } from '../../tables/problem.ts';
import { PATCH_SCHEMAS, type PatchLayer, type PatchType } from '../schema/patches.ts';
import type { Ball, Box, Interval, Patch, Size } from '../study.ts';
import { checkVariants, numberAt, type Values } from './section.ts';

function toPatch(values: Values): Patch {
  const type = values.type as PatchType;
  const at = (key: string): number => numberAt(values, key);
  const place = { x: at('xPos'), y: at('yPos'), z: at('zPos') };
  const ball = { ...place, radius: at('radius') };
  switch (type) {
    case 'homogeneous':
      return { type, value: at('value') };
    case 'sphere':
      return { type, value: at('value'), ...ball };
    case 'box':
      return { type, value: at('value'), ...place, width: at('width'), length: at('length'), depth: at('depth') };
    case 'gaussian':
      return { type, amplitude: at('amplitude'), sigma: at('sigma'), ...ball };
    case 'randomGaussian':
      return {
        type,
        count: at('numberOfPatches'),
        maxRadius: at('patchesRadius'),
        maxSigma: at('maxSigma'),
        maxAmplitude: at('maxAmplitude'),
        randomSigma: values.useRandomSigma === true,
        randomAmplitude: values.useRandomAmplitude === true,
      };
  }
}

export function checkPatches(nodes: unknown[], layer: PatchLayer): { patches: Patch[]; problems: Problem[] } {
  const { items, problems } = checkVariants(nodes, Object.values(PATCH_SCHEMAS[layer]));
  return { patches: items.map((values) => toPatch(layer === 'obstacle' ? { ...values, value: 1 } : values)), problems };
}

/** The first and last cell of the world that a box covers, along x, y and z. */
export function cellsOfBox(box: Box, size: Size): Interval[] {
  const along = (from: number, span: number, cells: number): Interval => ({
    min: Math.max(0, Math.ceil(from)),
    max: Math.min(cells, Math.ceil(from + span)) - 1,
  });
  return [
    along(box.x, box.width, size.width),
    along(box.y, box.length, size.length),
    along(box.z, box.depth, size.depth),
  ];
}

/** The cell of the world that lies nearest to a ball's centre. */
export function nearestCell({ x, y, z }: Ball, size: Size): [number, number, number] {
  const nearest = (position: number, cells: number): number => Math.max(0, Math.min(cells - 1, Math.round(position)));
  return [nearest(x, size.width), nearest(y, size.length), nearest(z, size.depth)];
}

/** The patch in words, if it covers no cell. */
function describeOutside(patch: Patch, size: Size): string | undefined {
  if (patch.type === 'box') {
    const isEmpty = cellsOfBox(patch, size).some(({ min, max }) => min > max);
    const box = `The box of ${patch.width} × ${patch.length} × ${patch.depth} at (${patch.x}, ${patch.y}, ${patch.z})`;
    return isEmpty ? `${box} is too thin, or outside the world` : undefined;
  }
  if (!('radius' in patch)) return undefined;
  const [x, y, z] = nearestCell(patch, size);
  const squared = (x - patch.x) ** 2 + (y - patch.y) ** 2 + (z - patch.z) ** 2;
  if (!(squared > patch.radius ** 2)) return undefined;
  return `The patch of radius ${patch.radius} at (${patch.x}, ${patch.y}, ${patch.z}) is outside the world`;
}

export function patchesOutside(patches: readonly Patch[], size: Size): Problem[] {
  const world = `x 0 to ${size.width - 1}, y 0 to ${size.length - 1}, z 0 to ${size.depth - 1}`;
  return patches.flatMap((patch, index) => {
    const outside = describeOutside(patch, size);
    return outside ? [warning([index], `${outside} (${world}): it covers no cell.`)] : [];
  });
}
