// The world that this thread is working on. The inner loops take it from here and not from an argument, because V8
// compiles whatever hangs from a constant by fields that were set only once, down to a column's address, straight into
// their code. That is worth about a fifth of their time. A column that outgrows its first length loses that gain.
// So would a second world, but reuse.ts builds it in the same objects.
import type { World } from './world.ts';

export const active = {} as { world: World };

export function activate(world: World): void {
  if (active.world !== world) active.world = world;
}
