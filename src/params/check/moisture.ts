// What can be said about a world's moisture without painting it, which may take gigabytes.
import type { Ball, Interval, Patch, Size, Soil } from '../study.ts';
import { cellsOfBox, nearestCell } from './patches.ts';

/** Patch values computed in one search, so that it fits between two keystrokes. */
const SEARCH_BUDGET = 300_000;

export function valueAt(patch: Patch, x: number, y: number, z: number): number {
  if (patch.type === 'homogeneous') return patch.value;
  if (patch.type === 'randomGaussian') return 0;
  if (patch.type === 'box') {
    const within = (at: number, from: number, span: number): boolean => at >= from && at < from + span;
    const covers =
      within(x, patch.x, patch.width) && within(y, patch.y, patch.length) && within(z, patch.z, patch.depth);
    return covers ? patch.value : 0;
  }
  const squared = (x - patch.x) ** 2 + (y - patch.y) ** 2 + (z - patch.z) ** 2;
  if (squared > patch.radius ** 2) return 0;
  return patch.type === 'sphere' ? patch.value : patch.amplitude * Math.exp(-squared / (2 * patch.sigma ** 2));
}

/** The first and last cell that a patch can reach along x, y and z. */
export function reach(patch: Patch, size: Size): Interval[] {
  if (patch.type === 'box') return cellsOfBox(patch, size);
  const ball: Ball = 'radius' in patch ? patch : { x: 0, y: 0, z: 0, radius: Infinity };
  const along = (centre: number, cells: number): Interval => ({
    min: Math.max(0, Math.ceil(centre - ball.radius)),
    max: Math.min(cells - 1, Math.floor(centre + ball.radius)),
  });
  return [along(ball.x, size.width), along(ball.y, size.length), along(ball.z, size.depth)];
}

function peakOf(patch: Patch): number {
  if (patch.type === 'randomGaussian') return patch.count > 0 ? patch.maxAmplitude : 0;
  return patch.type === 'gaussian' ? patch.amplitude : patch.value;
}

type Cell = [x: number, y: number, z: number];

/** Whether the test holds in any cell that the patch can reach. The centre of a ball is tried first. */
function someCellNear(patch: Patch, size: Size, holds: (...cell: Cell) => boolean): boolean {
  if ('radius' in patch && holds(...nearestCell(patch, size))) return true;
  const [xs, ys, zs] = reach(patch, size);
  if (xs.min > xs.max) return false;
  for (let z = zs.min; z <= zs.max; z++) {
    for (let y = ys.min; y <= ys.max; y++) {
      for (let x = xs.min; x <= xs.max; x++) if (holds(x, y, z)) return true;
    }
  }
  return false;
}

/** False only where it is certain that no moist cell lies strictly inside the window. */
export function mayHaveHumidity({ moisture, size }: Soil, window: Interval): boolean {
  const inside = (value: number): boolean => value > Math.max(0, window.min) && value < window.max;
  if (moisture.some((patch) => patch.type === 'homogeneous' && patch.value >= window.max)) return false;
  let budget = SEARCH_BUDGET;
  const suitsOrUnknown = (x: number, y: number, z: number): boolean =>
    (budget -= moisture.length) < 0 ||
    inside(moisture.reduce((wettest, patch) => Math.max(wettest, valueAt(patch, x, y, z)), 0));

  return moisture.some((patch) => {
    const flat = 'value' in patch;
    if (flat ? !inside(patch.value) : peakOf(patch) <= Math.max(0, window.min)) return false;
    if (patch.type === 'randomGaussian') return true;
    return someCellNear(patch, size, suitsOrUnknown);
  });
}

/** False only where it is certain that these patches paint nothing above 0 in any moist cell. */
export function mayCoverMoistCell({ moisture, obstacles = [], size }: Soil, patches: readonly Patch[]): boolean {
  const paints = (patch: Patch, ...cell: Cell): boolean =>
    patch.type === 'randomGaussian' ? peakOf(patch) > 0 : valueAt(patch, ...cell) > 0;
  let budget = SEARCH_BUDGET;
  const isCoveredOrUnknown = (patch: Patch, ...cell: Cell): boolean =>
    (budget -= 1 + moisture.length + obstacles.length) < 0 ||
    (paints(patch, ...cell) &&
      moisture.some((moist) => paints(moist, ...cell)) &&
      !obstacles.some((obstacle) => paints(obstacle, ...cell)));
  return patches.some(
    (patch) => peakOf(patch) > 0 && someCellNear(patch, size, (...cell) => isCoveredOrUnknown(patch, ...cell)),
  );
}

/** At least as many as the cells that are moist. */
export function mostMoistCells({ moisture, size }: Soil): number {
  const sides = [size.width, size.length, size.depth];
  const product = (numbers: number[]): number => numbers.reduce((a, b) => a * b);
  const covered = moisture.map((patch) => {
    if (peakOf(patch) === 0) return 0;
    if (patch.type !== 'randomGaussian')
      return product(reach(patch, size).map(({ min, max }) => Math.max(0, max - min + 1)));
    return patch.count * product(sides.map((cells) => Math.min(cells, 2 * Math.floor(patch.maxRadius) + 1)));
  });
  return Math.min(
    product(sides),
    covered.reduce((a, b) => a + b, 0),
  );
}
