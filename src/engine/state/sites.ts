// What is known today of each site: where its residents sit, and its appeal. grid.ts says what a site is.
import { growableColumn } from './columns.ts';
import type { Grid } from './grid.ts';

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
