// Finds the couples: each species' ready adults, and its adult males, line up along the Z-order curve.
import { Purpose, Random } from '../math/random.ts';
import { chosenMale, laysUnmated, mateDistance, zOrder } from '../model/breeding.ts';
import { NO_PARENT } from '../state/broods.ts';
import { extend } from '../state/columns.ts';
import { xOf, yOf, zOf } from '../state/grid.ts';
import type { Kind } from '../state/kinds.ts';
import { isMale } from '../state/pedigree.ts';
import type { World } from '../state/world.ts';

function cellsApart({ animals, grid: { size } }: World, one: number, other: number): number {
  if (other === NO_PARENT) return Infinity;
  const [a, b] = [animals.cell[one], animals.cell[other]];
  return mateDistance(xOf(size, a) - xOf(size, b), yOf(size, a) - yOf(size, b), zOf(size, a) - zOf(size, b));
}

/** Sorts slots along the curve, and keeps the order of the animals within a cell. */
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

// Each of the next two functions takes one species' line, and adds its couples to `couples.parent` from `end` on. It returns the new end.

/** Neighbours in the line form a couple, if they are near enough. */
function pairNeighbours(world: World, line: number[], end: number): number {
  const { parent } = world.couples;
  for (let i = 1; i < line.length; i++) {
    if (cellsApart(world, line[i - 1], line[i]) > world.study.constants.mateRadius) continue;
    parent[end++] = line[i - 1];
    parent[end++] = line[i++];
  }
  return end;
}

/** A male can father any number of batches. A line of clones has no males. */
function pairFemales(world: World, { reproduction }: Kind, line: number[], end: number): number {
  const { parent } = world.couples;
  let before = NO_PARENT;
  for (let i = 0, next = 0; i < line.length; i++) {
    while (next < line.length && (next < i || !isMale(world, line[next]))) next++;
    if (next === i) {
      before = line[i];
      continue;
    }
    const after = next < line.length ? line[next] : NO_PARENT;
    const { mateRadius } = world.study.constants;
    const choice = chosenMale(cellsApart(world, line[i], before), cellsApart(world, line[i], after), mateRadius);
    if (choice === 'none' && !laysUnmated(reproduction)) continue;
    parent[end++] = line[i];
    parent[end++] = choice === 'none' ? NO_PARENT : choice === 'before' ? before : after;
  }
  return end;
}

/** Fills `couples.parent` with the slots of each couple, side by side and by species, and returns the number of couples. */
export function formCouples(world: World): number {
  const { animals, kinds, today } = world;
  const ready = world.lists.ready.subarray(0, today.ready);
  new Random().key(world.seed, today.day, Purpose.Pairing).open(0).shuffle(ready, 0, ready.length);
  const lines = kinds.map((): number[] => []);
  for (const slot of lineUp(world, ready)) lines[animals.species[slot]].push(slot);

  let end = 0;
  kinds.forEach((kind, species) => {
    const line = lines[species];
    const bothLay = kind.reproduction === 'hermaphrodite';
    extend(world.layout, world.couples, end + (bothLay ? 1 : 2) * line.length + 1);
    end = bothLay ? pairNeighbours(world, line, end) : pairFemales(world, kind, line, end);
  });
  return end / 2;
}
