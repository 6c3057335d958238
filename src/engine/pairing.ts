// Finds the couples: each species' ready adults line up along the Z-order curve, and neighbours in the line pair off.
import type { Size } from '../params/study.ts';
import { extend } from './columns.ts';
import { xOf, yOf, zOf } from './grid.ts';
import { Purpose, Random } from './random.ts';
import type { World } from './world.ts';

/** A coordinate's 11 bits, moved to every third place. */
const SPREAD = Float64Array.from({ length: 2048 }, (_, coordinate) => {
  let spread = 0;
  for (let bit = 10; bit >= 0; bit--) spread = spread * 8 + ((coordinate >> bit) & 1);
  return spread;
});

const CURVE_LENGTH = 2 ** 33;

export function zOrder(size: Size, cell: number): number {
  return SPREAD[xOf(size, cell)] + 2 * SPREAD[yOf(size, cell)] + 4 * SPREAD[zOf(size, cell)];
}

function cellsApart(size: Size, a: number, b: number): number {
  return Math.max(
    Math.abs(xOf(size, a) - xOf(size, b)),
    Math.abs(yOf(size, a) - yOf(size, b)),
    Math.abs(zOf(size, a) - zOf(size, b)),
  );
}

/** Fills `couples.parent` with the slots of each couple, side by side, and returns the number of couples. */
export function pairOff(world: World): number {
  const { species, cell } = world.animals;
  const { size } = world.grid;
  const count = world.today.ready;
  const line = world.lists.ready.subarray(0, count);
  // The sort is stable, so the shuffle settles its ties.
  new Random().key(world.seed, world.today.day, Purpose.Pairing).open(0).shuffle(line, 0, count);
  const keys = Float64Array.from(line, (slot) => species[slot] * CURVE_LENGTH + zOrder(size, cell[slot]));
  const order = Int32Array.from(line.keys()).sort((a, b) => keys[a] - keys[b]);

  extend(world.layout, world.couples, count + 1);
  const { parent } = world.couples;
  let couples = 0;
  for (let i = 0; i + 1 < count; i++) {
    const a = line[order[i]];
    const b = line[order[i + 1]];
    if (species[a] !== species[b] || cellsApart(size, cell[a], cell[b]) > world.study.constants.mateRadius) continue;
    parent[2 * couples] = a;
    parent[2 * couples++ + 1] = b;
    i++;
  }
  return couples;
}
