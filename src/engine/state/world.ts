// The whole state of a simulation. It is plain data on shared memory, so a copy sent to a thread is the same world.
import type { Study } from '../../params/study.ts';
import { createAnimals, type Animals } from './animals.ts';
import { createBroods, GENOME_PAGE_WORDS, type Broods } from './broods.ts';
import { createCensus, type Census } from '../phases/census.ts';
import { extend, fixedColumn, growableColumn, OutOfRoom, type Layout } from './columns.ts';
import { createFounderLog, type FounderLog } from './founder-log.ts';
import { createFungi, type Mycelium } from '../phases/fungi.ts';
import { createGrid, type Grid } from './grid.ts';
import { formGuilds, type Guilds } from './guilds.ts';
import { createKinds, linksOf, type Kind, type Link } from './kinds.ts';
import { BYTES_PER_RESIDENT, BYTES_PER_SLOT, MAX_LIVING, MAX_SLOTS } from './memory.ts';
import { createPreyBounds, type PreyBounds } from './prey-bounds.ts';
import { createResidents, type Residents } from './residents.ts';
import { createSites, type Sites } from './sites.ts';
import { MAX_SLICES, PIECE } from '../slices.ts';
import { createTallies, type Tallies } from './tallies.ts';
import { createTraitMoments, type TraitMoments } from '../observe/trait-moments.ts';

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
  /** See slices.ts. */
  pieces: Int32Array;

  layout: Layout;
  spareBytes: number;
  maxSlots: number;
}

export interface WorldOptions {
  /** What the animals may use, after the soil. */
  spareBytes: number;
  /** Whether to log which founder meets which. */
  followFounders: boolean;
}

/** A world on day 0, as yet without animals. */
export function createEmptyWorld(study: Study, seed: number, options: WorldOptions): World {
  const grid = createGrid(study.soil, seed);
  const links = linksOf(study);
  const fungi = createFungi(study, grid, seed);
  const kinds = createKinds(study, links, fungi, seed);
  const guilds = formGuilds(study);
  const { spareBytes } = options;
  const maxSlots = Math.max(0, Math.min(MAX_SLOTS, Math.floor(spareBytes / BYTES_PER_SLOT)));
  const maxLiving = Math.min(MAX_LIVING, maxSlots);
  const list = (): Int32Array => growableColumn(Int32Array, maxSlots + 1);
  return {
    study,
    seed,
    grid,
    fungi,
    kinds,
    guilds,
    links,
    today: { day: 0, round: 0, living: 0, ready: 0, dead: 0, present: 0, firstBorn: 0, born: 0 },
    animals: createAnimals(maxSlots),
    slots: 0,
    nextId: 1,
    broods: createBroods(maxSlots),
    moments: createTraitMoments(kinds),
    founderLog: options.followFounders ? createFounderLog(study.founders, maxLiving) : null,
    census: createCensus(kinds.length, study.fungi.length, links.length),
    lists: { living: list(), ready: list(), dead: list(), present: list() },
    couples: { parent: list(), brood: list(), eggs: list(), firstSlot: list() },
    residents: createResidents(maxLiving),
    sites: createSites(grid, guilds.count, maxLiving),
    preyBounds: createPreyBounds(),
    tallies: createTallies(links.length, kinds.length),
    pieces: fixedColumn(Int32Array, MAX_SLICES * PIECE),
    layout: { version: 0 },
    spareBytes,
    maxSlots,
  };
}

export function checkMemory(world: World, slots: number): void {
  // Any egg may hatch tomorrow, and become a resident.
  const residents = Math.min(slots, world.census.animals + slots - world.slots);
  const genomeBytes = (world.broods.pages.length - 1) * GENOME_PAGE_WORDS * 4;
  const bytes = slots * BYTES_PER_SLOT + residents * BYTES_PER_RESIDENT + genomeBytes;
  if (bytes > world.spareBytes) throw new OutOfRoom(`${slots} animals`);
}

export function setSlotCount(world: World, slots: number): void {
  if (slots <= world.slots) return;
  checkMemory(world, slots);
  extend(world.layout, world.animals, slots);
  extend(world.layout, world.lists, slots);
  world.slots = slots;
}
