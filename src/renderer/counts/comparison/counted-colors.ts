import { nameOfCounted, type Point } from '../../../analysis/fitting/points.ts';
import { cast } from '../../design/form/cast.svelte.ts';

const OTHER_COLORS = ['var(--text)', 'var(--cool)', 'var(--warm)', 'var(--accent)', 'var(--muted)'];

/** A species has its own colour. Its further stages, and sums of species, get others. */
export function countedColors(points: readonly Point[]): (point: Point) => string {
  const colors = new Map<string, string>();
  let others = 0;
  for (const [name, [{ species }]] of Map.groupBy(points, nameOfCounted)) {
    const own = cast.animals.find((animal) => animal.name === species)?.color;
    colors.set(name, own && ![...colors.values()].includes(own) ? own : OTHER_COLORS[others++ % OTHER_COLORS.length]);
  }
  return (point) => colors.get(nameOfCounted(point))!;
}
