// The whole state of a simulation. It is plain data on shared memory, so a copy sent to a thread is the same world.
import type { Study } from '../../params/study.ts';
import type { Animals } from './animals.ts';
import type { Broods } from './broods.ts';
import type { Census } from './census.ts';
import type { Layout } from './columns.ts';
import type { FounderLog } from './founder-log.ts';
import type { Grid } from './grid.ts';
import type { Guilds } from './guilds.ts';
import type { Kind, Link } from './kinds.ts';
import type { Mycelium } from './mycelium.ts';
import type { PreyBounds } from './prey-bounds.ts';
import type { Residents } from './residents.ts';
import type { Sites } from './sites.ts';
import type { Tallies } from './tallies.ts';
import type { TraitMoments } from './trait-sums.ts';

/** The only changing numbers that tasks may read: the crew passes them on with every task. */
export interface Today {
  day: number;
  round: number;
  /** The lengths of the lists. */
  living: number;
  ready: number;
  dead: number;
  present: number;
  /** Today's eggs, or the founders, have the slots from `firstBorn` on. */
  firstBorn: number;
  born: number;
}

export interface World {
  study: Study;
  seed: number;
  grid: Grid;
  fungi: Mycelium[];
  kinds: Kind[];
  guilds: Guilds;
  links: Link[];

  today: Today;
  animals: Animals;
  /** Slots in use or vacant. */
  slots: number;
  nextId: number;
  broods: Broods;
  moments: TraitMoments;
  founderLog: FounderLog | null;
  census: Census;

  // Made anew each day.
  /** Slots, in ascending order. */
  lists: { living: Int32Array; ready: Int32Array; dead: Int32Array; present: Int32Array };
  /** By `2 * couple + side`. */
  couples: { parent: Int32Array; brood: Int32Array; eggs: Int32Array; firstSlot: Int32Array };
  residents: Residents;
  sites: Sites;
  preyBounds: PreyBounds;
  tallies: Tallies;
  /** See ../slices.ts. */
  pieces: Int32Array;

  layout: Layout;
  spareBytes: number;
  maxSlots: number;
}
