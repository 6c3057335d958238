// V8 compiles the first world's tables and columns into the loops: see active.ts. A process that runs one world after
// another therefore builds each new world inside the same objects, and stays on its quickest code.
import { active } from './active.ts';
import type { Column } from './columns.ts';
import { keepAsSpares } from './spare-columns.ts';
import type { World } from './world.ts';

type Table = Record<string, unknown>;

const isColumn = (value: unknown): value is Column => ArrayBuffer.isView(value);
const isTable = (value: unknown): value is Table => (value as Table | null | undefined)?.constructor === Object;

function columnsIn(value: unknown): Column[] {
  if (isColumn(value)) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(columnsIn) : [];
}

/** Returns whether `old` now holds what `fresh` does. It takes a copy only of an array that no thread shares. */
function canStandIn(old: Column, fresh: Column): boolean {
  if (old.constructor !== fresh.constructor || old.length !== fresh.length) return false;
  if (old.buffer === fresh.buffer) return old.byteOffset === fresh.byteOffset;
  if (old.buffer instanceof SharedArrayBuffer || fresh.buffer instanceof SharedArrayBuffer) return false;
  old.set(fresh);
  return true;
}

/** Gives `old` the contents of `fresh`. A field that is never written again stays a constant to V8. */
function copyInto(old: Table, fresh: Table): void {
  for (const [name, value] of Object.entries(fresh)) {
    const was = old[name];
    // The study belongs to the caller, and so is never written to.
    const hasSameFields =
      name !== 'study' && isTable(was) && isTable(value) && `${Object.keys(was)}` === `${Object.keys(value)}`;
    if (hasSameFields) copyInto(was, value);
    else if (isColumn(was) && isColumn(value) ? !canStandIn(was, value) : !Object.is(was, value)) old[name] = value;
  }
}

let finished: World | undefined;

/** The next world takes over this world's memory, so nothing may use it again. Its helper threads must have ended. */
export function offerForReuse(world: World | undefined = active.world): void {
  if (!world) return;
  finished = world;
  keepAsSpares(columnsIn({ ...world, study: null, kinds: null }));
}

/** Returns the new world, inside the objects of the world that was offered for reuse if there is one. */
export function reuseObjects(fresh: World): World {
  const world = finished;
  finished = undefined;
  if (!world) return fresh;
  copyInto(world as unknown as Table, fresh as unknown as Table);
  return world;
}
