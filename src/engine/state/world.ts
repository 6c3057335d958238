// The whole state of a simulation. It is plain data on shared memory, so a copy sent to a thread is the same world.
import type { Study } from '../../params/study.ts';
import type { Animals } from './animals.ts';
import type { Broods } from './broods.ts';
import type { Census } from './census.ts';
import type { Layout } from './columns.ts';
import type { BasalResource, FoodStock } from './foods.ts';
import type { FounderLog } from './founder-log.ts';
import type { Grid } from './grid.ts';
import type { Guilds } from './guilds.ts';
import type { Islands } from './islands.ts';
import type { Kind, Link } from './kinds.ts';
import type { Mycelium } from './mycelium.ts';
import type { PreyBounds } from './prey-bounds.ts';
import type { Residents } from './residents.ts';
import type { Rules } from './rules.ts';
import type { Selection } from './selection.ts';
import type { Sites } from './sites.ts';
import type { Histograms } from './histograms.ts';
import type { Tallies } from './tallies.ts';
import type { TraitMoments } from './trait-sums.ts';
import type { Weather } from './weather.ts';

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
  /** Today's introduced animals have the slots just before `firstBorn`. */
  arrived: number;
}

export interface World {
  study: Study;
  seed: number;
  rules: Rules;
  grid: Grid;
  islands: Islands;
  fungi: Mycelium[];
  foods: FoodStock[];
  basal: BasalResource[];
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
  selection: Selection;
  founderLog: FounderLog | null;
  census: Census;

  // Made anew each day.
  weather: Weather;
  /** By slot, for today's dead: the mishap, or the species that ate it. */
  fates: { cause: Uint8Array };
  /** Slots, in ascending order; but `accounts` has the account in `selection` of each of `dead`. */
  lists: { living: Int32Array; ready: Int32Array; dead: Int32Array; present: Int32Array; accounts: Int32Array };
  /** By `2 * couple + side`. Where only one lays, she is side 0, and side 1 is her mate or NO_PARENT. */
  couples: { parent: Int32Array; brood: Int32Array; eggs: Int32Array; firstSlot: Int32Array };
  residents: Residents;
  sites: Sites;
  preyBounds: PreyBounds;
  histograms: Histograms;
  tallies: Tallies;
  /** See ../slices.ts. */
  pieces: Int32Array;

  layout: Layout;
  spareBytes: number;
  maxSlots: number;
}
