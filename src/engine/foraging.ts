// Phase 4: in rounds, every forager steps, and then each cell's foragers hunt and graze in random order.
import { active } from './active.ts';
import { markFounders } from './founder-log.ts';
import { hunt } from './hunting.ts';
import { step } from './movement.ts';
import { Purpose, Random } from './random.ts';
import { BYTES, MEAL, prefetch, PREFETCH_BATCH, SPECIES, VORACITY, WORDS } from './residents.ts';
import { runListing, slicesFor, type Crew } from './slices.ts';
import { LINK_BIOMASS, LINK_FIELDS, linkTallyStart } from './tallies.ts';
import type { World } from './world.ts';

const random = new Random();

/** A counting sort of the movers by the cell they stand in, which touches no empty cell. Returns the number of cells. */
function groupByCell(count: number): number {
  const { residents, grid } = active.world;
  const { movers, destinations, foragers, groupCells, groupEnds } = residents.columns;
  const { crowd } = grid;
  let groups = 0;
  for (let i = 0; i < count; i++) {
    const cell = destinations[i];
    groupCells[groups] = cell;
    groups += (crowd[cell]++ - 1) >>> 31;
  }
  for (let group = 0, end = 0; group < groups; group++) {
    const size = crowd[groupCells[group]];
    crowd[groupCells[group]] = end;
    groupEnds[group] = end += size;
  }
  for (let i = 0; i < count; i++) foragers[crowd[destinations[i]]++] = movers[i];
  for (let group = 0; group < groups; group++) crowd[groupCells[group]] = 0;
  return groups;
}

export function feed(from: number, to: number, slice: number): void {
  const { world } = active;
  const { kinds, fungi, grid, residents } = world;
  const { floats, bytes } = residents.records;
  const { order, foragers, groupCells, groupEnds } = residents.columns;
  const { firstSeat } = world.sites.columns;
  const { links } = world.tallies;
  const tallies = linkTallyStart(world, slice);
  random.key(world.seed, world.today.day, Purpose.Feeding, world.today.round);

  const last = to > from ? groupEnds[to - 1] : 0;
  let fetched = 0;
  for (let group = from; group < to; group++) {
    const site = grid.siteOf[groupCells[group]];
    if (site === 0) continue;
    const moist = site <= grid.moistSites;
    const residentsHere = firstSeat[site + 1] - firstSeat[site];
    const start = group === 0 ? 0 : groupEnds[group - 1];
    const end = groupEnds[group];
    if (end > fetched)
      prefetch(bytes, foragers, Math.max(start, fetched), (fetched = Math.min(last, end + PREFETCH_BATCH)));
    random.open(groupCells[group]).shuffle(foragers, start, end);
    // Hunters pick residents at random, so where they may be many, all the cell's residents are fetched beforehand.
    if ((end - start) * 8 > residentsHere) prefetch(bytes, order, firstSeat[site], firstSeat[site + 1]);

    for (let i = start; i < end; i++) {
      const seat = foragers[i];
      const kind = kinds[bytes[seat * BYTES + SPECIES]];
      if (kind.hunts && residentsHere > 0) hunt(kind, seat, firstSeat[site], residentsHere, tallies, random);

      for (let f = 0; moist && f < kind.edibleFungi.length; f++) {
        const { mass, inedibleMass } = fungi[kind.edibleFungi[f]];
        const edible = mass[site] - inedibleMass;
        const wanted = floats[seat * WORDS + VORACITY] - floats[seat * WORDS + MEAL];
        if (edible <= 0 || wanted <= 0) continue;
        const tally = tallies + kind.linkFrom[kinds.length + kind.edibleFungi[f]] * LINK_FIELDS + LINK_BIOMASS;
        if (wanted < edible) {
          links[tally] += wanted;
          mass[site] -= wanted;
          floats[seat * WORDS + MEAL] = floats[seat * WORDS + VORACITY];
        } else {
          links[tally] += edible;
          mass[site] = inedibleMass;
          floats[seat * WORDS + MEAL] += edible;
        }
      }
    }
  }
}

export function forage(world: World, crew: Crew): void {
  const { today } = world;
  const { movers, destinations } = world.residents.columns;
  const lists = [movers, destinations];
  if (world.founderLog) markFounders(world, world.founderLog);
  let foragers = today.living;
  for (today.round = 0; foragers > 0; today.round++) {
    foragers = runListing(world, crew, step, foragers, slicesFor(foragers, 1024), lists);
    crew.run(feed, groupByCell(foragers), slicesFor(foragers, 512));
  }
}
