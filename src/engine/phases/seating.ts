// Gives every living animal a seat among the residents of its cell, and gives a site to each dry cell with residents.
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { NO_BROOD } from '../state/animals.ts';
import { extend } from '../state/columns.ts';
import type { FounderLog } from '../state/founder-log.ts';
import { extendResidents } from '../state/residents.ts';
import type { World } from '../state/world.ts';

/** Writes to `seat` the site of each animal's cell, which is 0 for a dry one. */
export function findSites(from: number, to: number): void {
  const { animals, grid, lists, residents } = active.world;
  for (let i = from; i < to; i++) residents.columns.seat[i] = grid.siteOf[animals.cell[lists.living[i]]];
}

export function seatResidents(world: World, crew: Crew): void {
  const { grid, sites, layout, residents } = world;
  const count = world.today.living;
  extendResidents(layout, residents, count);
  extend(layout, sites.columns, Math.min(grid.siteOf.length, grid.moistSites + count) + 2);
  const { siteOf } = grid;
  const { firstSeat, cell: cellOfSite } = sites.columns;
  const { seat } = residents.columns;
  const { living } = world.lists;
  const { cell } = world.animals;

  // This is a counting sort by site. Until its last loop, `seat` holds each animal's site.
  let last = grid.moistSites;
  firstSeat.fill(0, 0, last + 2);
  crew.run(findSites, count, slicesFor(count, 4096));
  for (let i = 0; i < count; i++) {
    let site = seat[i];
    if (site === 0) {
      const home = cell[living[i]];
      if (siteOf[home] === 0) {
        siteOf[home] = ++last;
        cellOfSite[last] = home;
        firstSeat[last + 1] = 0;
      }
      site = seat[i] = siteOf[home];
    }
    firstSeat[site + 1]++;
  }
  for (let site = 1, taken = 0; site <= last; site++) {
    const here = firstSeat[site + 1];
    firstSeat[site + 1] = taken;
    taken += here;
  }
  for (let i = 0; i < count; i++) seat[i] = firstSeat[seat[i] + 1]++;

  sites.last = last;
  extend(layout, sites.byGuild, (last + 1) * world.guilds.count);
}

export function releaseDrySites({ grid, sites }: World): void {
  for (; sites.last > grid.moistSites; sites.last--) grid.siteOf[sites.columns.cell[sites.last]] = 0;
}

/** Tells the log which seats belong to founders. */
export function markFounders({ animals, lists, residents, layout, today }: World, log: FounderLog): void {
  extend(layout, log.bySeat, today.living);
  const { id } = log.bySeat;
  id.fill(0, 0, today.living);
  // Founders hold the first slots, and the living are listed in order of slot.
  for (let i = 0; i < today.living && lists.living[i] < log.founders; i++) {
    const slot = lists.living[i];
    if (animals.brood[slot] === NO_BROOD) id[residents.columns.seat[i]] = animals.place[slot];
  }
}
