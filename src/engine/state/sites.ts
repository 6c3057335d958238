// Gives every living animal a seat among the residents of its cell, lending sites to the dry cells that have any.
import { extend, growableColumn } from './columns.ts';
import type { Grid } from './grid.ts';
import { extendResidents } from './residents.ts';
import type { World } from './world.ts';

export interface Sites {
  /** The last site in use today. */
  last: number;
  columns: {
    /** A site's residents have the seats from its own first up to the next site's. */
    firstSeat: Int32Array;
    cell: Int32Array;
  };
  /** By `site * guild count + guild`. */
  byGuild: { appeal: Float32Array };
}

export function createSites(grid: Grid, guilds: number, maxLiving: number): Sites {
  const most = Math.min(grid.siteOf.length, grid.moistSites + maxLiving) + 2;
  return {
    last: grid.moistSites,
    columns: {
      firstSeat: growableColumn(Int32Array, most),
      cell: growableColumn(Int32Array, most),
    },
    byGuild: { appeal: growableColumn(Float32Array, most, guilds) },
  };
}

export function seatResidents(world: World): void {
  const { grid, sites, layout, residents } = world;
  const count = world.today.living;
  extendResidents(layout, residents, count);
  extend(layout, sites.columns, Math.min(grid.siteOf.length, grid.moistSites + count) + 2);
  const { siteOf } = grid;
  const { firstSeat, cell: cellOfSite } = sites.columns;
  const { seat } = residents.columns;
  const { living } = world.lists;
  const { cell } = world.animals;

  // A counting sort by site. `seat` holds each animal's site in between.
  let last = grid.moistSites;
  firstSeat.fill(0, 0, last + 2);
  for (let i = 0; i < count; i++) {
    const home = cell[living[i]];
    let site = siteOf[home];
    if (site === 0) {
      site = siteOf[home] = ++last;
      cellOfSite[site] = home;
      firstSeat[site + 1] = 0;
    }
    seat[i] = site;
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

export function returnBorrowedSites({ grid, sites }: World): void {
  for (; sites.last > grid.moistSites; sites.last--) grid.siteOf[sites.columns.cell[sites.last]] = 0;
}
