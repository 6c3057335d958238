// Morris screening: trajectories through a grid of four levels, and the elementary effects along them.

export const MORRIS_LEVELS = 4;

/** Gives a whole number, far larger than any count here, that depends on nothing but the arguments. */
export type Hash = (...parts: (string | number)[]) => number;

/** Levels from 0 to 3, by point and factor. Each point after the first moves one factor by two levels. */
export function trajectory(factors: number, hash: Hash): number[][] {
  const all = Array.from({ length: factors }, (_, factor) => factor);
  const points = [all.map((factor) => hash('level', factor) % MORRIS_LEVELS)];
  for (const factor of all.toSorted((a, b) => hash('turn', a) - hash('turn', b))) {
    const last = points.at(-1)!;
    points.push(last.with(factor, (last[factor] + 2) % MORRIS_LEVELS));
  }
  return points;
}
