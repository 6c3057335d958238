// Finds the couples: each species' ready adults line up along the Z-order curve, and neighbours in the line pair off.
import type { Size } from '../../params/study.ts';
import { Purpose, Random } from '../math/random.ts';
import { mateDistance, zOrder } from '../model/breeding.ts';
import { extend } from '../state/columns.ts';
import { xOf, yOf, zOf } from '../state/grid.ts';
import type { World } from '../state/world.ts';

const cellsApart = (size: Size, a: number, b: number): number =>
  mateDistance(xOf(size, a) - xOf(size, b), yOf(size, a) - yOf(size, b), zOf(size, a) - zOf(size, b));

/** Sorts slots along the curve, and leaves those of one cell in the order they had. */
function lineUp({ animals, grid }: World, slots: Int32Array): Int32Array {
  // A 64-bit key holds the 33 bits of the curve above the place in `slots`, so the built-in sort needs no comparer.
  const keys = new Uint32Array(2 * slots.length);
  for (let i = 0; i < slots.length; i++) {
    const cell = animals.cell[slots[i]];
    const curve = zOrder(xOf(grid.size, cell), yOf(grid.size, cell), zOf(grid.size, cell));
    keys[2 * i] = (curve << 30) | i;
    keys[2 * i + 1] = curve / 4;
  }
  new BigUint64Array(keys.buffer).sort();
  const line = new Int32Array(slots.length);
  for (let i = 0; i < slots.length; i++) line[i] = slots[keys[2 * i] & (2 ** 30 - 1)];
  return line;
}

/** Fills `couples.parent` with the slots of each couple, side by side and by species, and returns the number of couples. */
export function pairOff(world: World): number {
  const { animals, grid, today } = world;
  const ready = world.lists.ready.subarray(0, today.ready);
  new Random().key(world.seed, today.day, Purpose.Pairing).open(0).shuffle(ready, 0, ready.length);
  const line = lineUp(world, ready);

  // By species: the couples so far, and the one before in the line, while it has no partner.
  const partners = world.kinds.map((): number[] => []);
  const waiting = new Int32Array(world.kinds.length).fill(-1);
  for (let i = 0; i < line.length; i++) {
    const slot = line[i];
    const species = animals.species[slot];
    const other = waiting[species];
    const pairs =
      other >= 0 && cellsApart(grid.size, animals.cell[other], animals.cell[slot]) <= world.study.constants.mateRadius;
    if (pairs) partners[species].push(other, slot);
    waiting[species] = pairs ? -1 : slot;
  }

  extend(world.layout, world.couples, ready.length + 1);
  let parents = 0;
  for (const slots of partners) {
    world.couples.parent.set(slots, parents);
    parents += slots.length;
  }
  return parents / 2;
}
