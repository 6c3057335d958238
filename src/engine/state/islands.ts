// The connected patches of moist soil. They are only watched: no rule of the model knows of them.
import { fixedColumn } from './columns.ts';
import { type Grid, xOf, yOf, zOf } from './grid.ts';

/** Of more than this, the largest are watched, and the rest count as dry soil. */
export const MOST_ISLANDS = 32;

export interface Island {
  cells: number;
  /** Its centre. */
  x: number;
  y: number;
  z: number;
}

export interface Islands {
  /** Island n is at n − 1. Empty where the moist soil is all of one piece. */
  list: Island[];
  /** By moist site: its island, or 0. */
  bySite: Uint8Array;
  /** By species: how many ended today on another island than they were last on. */
  crossings: Int32Array;
}

/** Each piece is the sites that an animal can walk between without leaving moist soil. */
function piecesOf({ moistSites, moistCell, siteOf, offsets }: Grid): Int32Array[] {
  const found = new Int32Array(moistSites);
  const isFound = new Uint8Array(moistSites + 1).fill(1, 0, 1);
  const pieces: Int32Array[] = [];
  for (let first = 1, end = 0; end < moistSites; first++) {
    if (isFound[first]) continue;
    const start = end;
    isFound[(found[end++] = first)] = 1;
    for (let next = start; next < end && end < moistSites; next++) {
      const cell = moistCell[found[next]];
      for (let direction = 0; direction < offsets.length; direction++) {
        const site = siteOf[cell + offsets[direction]];
        if (!isFound[site]) isFound[(found[end++] = site)] = 1;
      }
    }
    pieces.push(found.subarray(start, end));
  }
  return pieces;
}

export function findIslands(grid: Grid, species: number): Islands {
  const pieces = piecesOf(grid);
  const largest = pieces.length > 1 ? pieces.sort((a, b) => b.length - a.length).slice(0, MOST_ISLANDS) : [];
  const bySite = fixedColumn(Uint8Array, largest.length > 0 ? grid.moistSites + 1 : 0);
  const list = largest
    .sort((a, b) => a[0] - b[0])
    .map((sites, index): Island => {
      for (const site of sites) bySite[site] = index + 1;
      const [x, y, z] = [xOf, yOf, zOf].map(
        (along) => sites.reduce((sum, site) => sum + along(grid.size, grid.moistCell[site]), 0) / sites.length,
      );
      return { cells: sites.length, x, y, z };
    });
  return { list, bySite, crossings: fixedColumn(Int32Array, species) };
}

export const islandAt = ({ bySite }: Islands, { siteOf, moistSites }: Grid, cell: number): number =>
  siteOf[cell] <= moistSites ? bySite[siteOf[cell]] : 0;
