// Builds the state of a study, ready for its founders or for a checkpoint.
import type { Study } from '../params/study.ts';
import { MAX_SLICES, PIECE } from './slices.ts';
import { createAnimals } from './state/animals.ts';
import { createBroods } from './state/broods.ts';
import { createCensus } from './state/census.ts';
import { fixedColumn, growableColumn } from './state/columns.ts';
import { basalResourcesOf, createFoods } from './state/foods.ts';
import { createFounderLog } from './state/founder-log.ts';
import { createGrid } from './state/grid.ts';
import { formGuilds } from './state/guilds.ts';
import { findIslands } from './state/islands.ts';
import { createKinds, linksOf } from './state/kinds.ts';
import { BYTES_PER_SLOT, MAX_LIVING, MAX_SLOTS } from './state/memory.ts';
import { createFungi } from './state/mycelium.ts';
import { createPreyBounds } from './state/prey-bounds.ts';
import { createResidents } from './state/residents.ts';
import { reuseObjects } from './state/reuse.ts';
import { rulesOf } from './state/rules.ts';
import { createHistograms } from './state/histograms.ts';
import { createSelection } from './state/selection.ts';
import { createSites } from './state/sites.ts';
import { createTallies } from './state/tallies.ts';
import { createTraitMoments } from './state/trait-sums.ts';
import { createWeather } from './state/weather.ts';
import type { World } from './state/world.ts';

export interface WorldOptions {
  /** What the animals may use, after the soil. */
  spareBytes: number;
  /** Whether to log which founder meets which. */
  followFounders: boolean;
}

/** A world on day 0, as yet without animals. */
export function createEmptyWorld(study: Study, seed: number, options: WorldOptions): World {
  const grid = createGrid(study.soil, seed);
  const islands = findIslands(grid, study.species.length);
  const links = linksOf(study);
  const rules = rulesOf(study);
  const weather = createWeather(study, grid);
  const fungi = createFungi(study, grid, weather, seed);
  const foods = createFoods(study, grid, seed);
  const basal = basalResourcesOf(fungi, foods);
  const kinds = createKinds(study, links, basal, seed);
  const census = createCensus(study, links.length, islands.list.length);
  const guilds = formGuilds(study);
  const { spareBytes } = options;
  const maxSlots = Math.max(0, Math.min(MAX_SLOTS, Math.floor(spareBytes / BYTES_PER_SLOT)));
  const maxLiving = Math.min(MAX_LIVING, maxSlots);
  const list = (): Int32Array => growableColumn(Int32Array, maxSlots + 1);
  // Hermaphrodites stand in one couple each. Any other may have a couple to herself.
  const mostParents = kinds.every(({ reproduction }) => reproduction === 'hermaphrodite') ? maxSlots : 2 * maxSlots;
  const byParent = (): Int32Array => growableColumn(Int32Array, mostParents + 1);
  return reuseObjects({
    study,
    seed,
    rules,
    grid,
    islands,
    fungi,
    foods,
    basal,
    kinds,
    guilds,
    links,
    today: { day: 0, round: 0, living: 0, ready: 0, dead: 0, present: 0, firstBorn: 0, born: 0, arrived: 0 },
    animals: createAnimals(maxSlots, rules, islands.list.length > 0),
    slots: 0,
    nextId: 1,
    broods: createBroods(maxSlots, rules.traits),
    moments: createTraitMoments(kinds, rules.traits),
    selection: createSelection(kinds.length, links, rules),
    founderLog: options.followFounders ? createFounderLog(study.founders, maxLiving) : null,
    census,
    weather,
    fates: { cause: growableColumn(Uint8Array, maxSlots) },
    lists: { living: list(), ready: list(), dead: list(), present: list(), accounts: list() },
    couples: { parent: byParent(), brood: byParent(), eggs: byParent(), firstSlot: byParent() },
    residents: createResidents(maxLiving, rules),
    sites: createSites(grid, guilds.count, maxLiving),
    preyBounds: createPreyBounds(),
    histograms: createHistograms(kinds.length, rules.traits),
    tallies: createTallies(links.length, kinds.length, census.firstInstar[kinds.length], islands.list.length),
    pieces: fixedColumn(Int32Array, MAX_SLICES * PIECE),
    layout: { version: 0 },
    spareBytes,
    maxSlots,
  });
}
