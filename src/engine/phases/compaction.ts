// Closes the gaps that the dead leave. Eggs always take new slots at the end, so the animals stay in order of id, a
// clutch is written in one sweep, and the eggs lie apart from the living.
import { type Crew, END, PIECE, runListing, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { PRESENT } from '../state/animals.ts';
import { MOST_SLOTS_PER_ANIMAL } from '../state/memory.ts';
import type { World } from '../state/world.ts';

export function listPresent(from: number, to: number, slice: number): void {
  const { animals, lists, pieces } = active.world;
  let end = from;
  for (let slot = from; slot < to; slot++) {
    lists.present[end] = slot;
    end += (PRESENT >> animals.state[slot]) & 1;
    pieces[PIECE * slice + END] = end;
  }
}

// The loop is written twice, because V8 compiles a loop best for a single type of array.
function packWords(column: Int32Array, present: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) column[i] = column[present[i]];
}

function packBytes(column: Uint8Array, present: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) column[i] = column[present[i]];
}

export function packColumns(from: number, to: number): void {
  const { animals, lists, today } = active.world;
  for (const { BYTES_PER_ELEMENT, buffer, byteOffset, length } of Object.values(animals).slice(
    from,
    to,
  ) as Int32Array[]) {
    if (BYTES_PER_ELEMENT === 4) packWords(new Int32Array(buffer, byteOffset, length), lists.present, today.present);
    else packBytes(new Uint8Array(buffer, byteOffset, length), lists.present, today.present);
  }
}

/** Fills `lists.present` with the eggs and the living. */
export function findPresent(world: World, crew: Crew): void {
  world.today.present = runListing(
    world,
    crew,
    listPresent,
    world.slots,
    slicesFor(world.slots, 4096),
    world.lists.present,
  );
}

export function closeGaps(world: World, crew: Crew): void {
  if (world.slots <= MOST_SLOTS_PER_ANIMAL * world.census.animals) return;
  findPresent(world, crew);
  const columns = Object.keys(world.animals).length;
  crew.run(packColumns, columns, slicesFor(world.slots, 4096));
  world.slots = world.today.present;
}
