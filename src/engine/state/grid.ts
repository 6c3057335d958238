// The cells, numbered with a wall one cell thick on every side so that a step needs no test of its coordinates.
// Few cells matter on any day, so what the model knows of them is kept by site: moist cells have sites 1, 2, … for
// good, and a dry cell borrows one for each day on which it has residents. Every other cell has the empty site, 0.
import { NO_OPEN_CELL } from '../../params/check/obstacles.ts';
import type { Size, Soil } from '../../params/study.ts';
import { cellCapacity } from '../model/fungi.ts';
import { coverWorld, MOISTURE_FIELD, paintWorld } from '../model/patches.ts';
import { fixedColumn } from './columns.ts';

export const DIRECTIONS = 26;

export interface Grid {
  size: Size;
  /** What each direction adds to a cell's number. */
  offsets: Int32Array;
  /** By cell: 0 for the wall and for obstacles. */
  inside: Uint8Array;
  siteOf: Int32Array;
  /** Scratch for grouping by cell; all 0 between uses. */
  crowd: Int32Array;
  /** The last moist site. */
  moistSites: number;
  /** By moist site. */
  moistCell: Int32Array;
  /** As painted, and its highest value. */
  moisture: Float32Array;
  wettest: number;
  /** Today's K. */
  capacity: Float64Array;
}

export function cellAt({ width, length }: Size, x: number, y: number, z: number): number {
  return ((z + 1) * (length + 2) + y + 1) * (width + 2) + x + 1;
}

export function xOf({ width }: Size, cell: number): number {
  return (cell % (width + 2)) - 1;
}

export function yOf({ width, length }: Size, cell: number): number {
  return (((cell / (width + 2)) | 0) % (length + 2)) - 1;
}

export function zOf({ width, length }: Size, cell: number): number {
  return ((cell / ((width + 2) * (length + 2))) | 0) - 1;
}

/** A cell's index in a field without walls, as patches.ts paints them. */
export function fieldIndexOf(size: Size, cell: number): number {
  return (zOf(size, cell) * size.length + yOf(size, cell)) * size.width + xOf(size, cell);
}

export function cellOfFieldIndex(size: Size, index: number): number {
  const row = (index / size.width) | 0;
  return cellAt(size, index % size.width, row % size.length, (row / size.length) | 0);
}

const OBSTACLE = -1;

export function createGrid(soil: Soil, seed: number): Grid {
  // This is a copy, because the next world may overwrite it: see reuse.ts.
  const size = { ...soil.size };
  const cells = (size.width + 2) * (size.length + 2) * (size.depth + 2);
  const siteOf = fixedColumn(Int32Array, cells);
  const inside = fixedColumn(Uint8Array, cells);
  const field = paintWorld(soil.moisture, size, seed, MOISTURE_FIELD);
  for (const obstacle of soil.obstacles ?? []) coverWorld(obstacle, size, (index) => (field[index] = OBSTACLE));
  if (field.every((value) => value === OBSTACLE)) throw new RangeError(NO_OPEN_CELL);

  let moistSites = 0;
  let wettest = 0;
  for (let i = 0; i < field.length; i++) {
    if (field[i] > 0) moistSites++;
    if (field[i] > wettest) wettest = field[i];
  }
  const moistCell = fixedColumn(Int32Array, moistSites + 1);
  const moisture = fixedColumn(Float32Array, moistSites + 1);
  const capacity = fixedColumn(Float64Array, moistSites + 1);

  for (let z = 0, i = 0, site = 0; z < size.depth; z++) {
    for (let y = 0; y < size.length; y++) {
      for (let x = 0, cell = cellAt(size, 0, y, z); x < size.width; x++, i++, cell++) {
        inside[cell] = Number(field[i] !== OBSTACLE);
        if (field[i] <= 0) continue;
        siteOf[cell] = ++site;
        moistCell[site] = cell;
        moisture[site] = field[i];
        capacity[site] = cellCapacity(soil.capacity, field[i], wettest);
      }
    }
  }

  const offsets: number[] = [];
  for (const z of [-1, 0, 1]) {
    for (const y of [-1, 0, 1]) {
      for (const x of [-1, 0, 1]) if (x || y || z) offsets.push(cellAt(size, x, y, z) - cellAt(size, 0, 0, 0));
    }
  }
  const crowd = fixedColumn(Int32Array, cells);
  return {
    size,
    offsets: Int32Array.from(offsets),
    inside,
    siteOf,
    crowd,
    moistSites,
    moistCell,
    moisture,
    wettest,
    capacity,
  };
}
