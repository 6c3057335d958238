import { getAt, isSection, textAt } from '../document.ts';
import { LIMITS } from '../limits.ts';
import { error, type Problem, suggestion, warning } from '../problem.ts';
import { PATCH_SCHEMAS, PATCH_TYPE, PATCH_TYPES, type PatchLayer, type PatchType } from '../schema/patches.ts';
import type { Ball, Patch, Size } from '../study.ts';
import { parseValue } from '../values.ts';
import { checkSection, mismatch, numberAt, under, type Values } from './section.ts';

function toPatch(type: PatchType, values: Values): Patch {
  const at = (key: string): number => numberAt(values, key);
  const ball = { x: at('xPos'), y: at('yPos'), z: at('zPos'), radius: at('radius') };
  switch (type) {
    case 'homogeneous':
      return { type, value: at('value') };
    case 'sphere':
      return { type, value: at('value'), ...ball };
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
  const patches: Patch[] = [];
  const problems: Problem[] = [];
  for (const [index, node] of nodes.entries()) {
    if (problems.length > LIMITS.problems && problems.at(-1)?.severity === 'error') break;
    const written = textAt(node, ['type']);
    const shape = parseValue(written, PATCH_TYPE);
    const type = PATCH_TYPES.find((known) => known === shape);
    if (!type && isSection(node)) {
      const message = mismatch(PATCH_TYPE, 'type', getAt(node, ['type'])) + suggestion(written, PATCH_TYPES);
      problems.push(error([index, 'type'], message));
      continue;
    }
    const checked = checkSection(node, PATCH_SCHEMAS[layer][type ?? 'sphere']);
    problems.push(...under([index], checked.problems));
    if (type) patches[index] = toPatch(type, checked.values);
  }
  return { patches, problems };
}

/** The cell of the world that lies nearest to a ball's centre. */
export function nearestCell({ x, y, z }: Ball, size: Size): [number, number, number] {
  const nearest = (position: number, cells: number): number => Math.max(0, Math.min(cells - 1, Math.round(position)));
  return [nearest(x, size.width), nearest(y, size.length), nearest(z, size.depth)];
}

export function patchesOutside(patches: readonly Patch[], size: Size): Problem[] {
  return patches.flatMap((patch, index) => {
    if (!('radius' in patch)) return [];
    const [x, y, z] = nearestCell(patch, size);
    const squared = (x - patch.x) ** 2 + (y - patch.y) ** 2 + (z - patch.z) ** 2;
    if (!(squared > patch.radius ** 2)) return [];
    const world = `x 0 to ${size.width - 1}, y 0 to ${size.length - 1}, z 0 to ${size.depth - 1}`;
    const message = `The patch of radius ${patch.radius} at (${patch.x}, ${patch.y}, ${patch.z}) is outside the world (${world}): it covers no cell.`;
    return [warning([index], message)];
  });
}
