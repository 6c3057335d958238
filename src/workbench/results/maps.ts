import { inflateSync } from 'node:zlib';
import type { Size } from '../../params/study.ts';
import { MOISTURE_LAYER } from '../run-folder/results-schema.ts';
import { damaged, type Results } from './database.ts';

export interface Grid extends Size {
  /** Cells to a voxel's side. */
  step: number;
}

/** Moisture, or the sum of some nodes. */
export type MapSubject = 'moisture' | number[];

export interface FlatMap extends Grid {
  /** With x fastest. At one depth, the amount per cell. Over all depths, the amount per column of cells; for moisture, its mean. */
  values: Float32Array;
}

const MOST_VOXELS = 2 ** 25;
const FRAMES_SAMPLED = 12;

export function readGrid(results: Results): Grid {
  const [row = []] = results.numberRows('SELECT width, length, depth, step FROM grid LIMIT 1');
  const [width, length, depth, step] = row;
  const voxels = Math.ceil(width / step) * Math.ceil(length / step) * Math.ceil(depth / step);
  if (!row.every((side) => Number.isInteger(side) && side > 0) || !(voxels <= MOST_VOXELS))
    damaged('its world has no usable size');
  return { width, length, depth, step };
}

function readVoxels(results: Results, day: number, layer: number, count: number): Buffer | undefined {
  const [row] = results.rows('SELECT voxels FROM maps WHERE day = ? AND layer = ?', day, layer);
  if (!row) return undefined;
  try {
    const bytes = inflateSync(row[0] as Buffer, { maxOutputLength: 4 * count });
    if (bytes.length === 4 * count) return bytes;
  } catch {
    // Reported below, like a map of the wrong size.
  }
  return damaged(`a map of day ${day} is unreadable`);
}

/** `z` is a depth in cells, or null for all depths. */
export function readMap(results: Results, day: number, subject: MapSubject, z: number | null): FlatMap {
  const grid = readGrid(results);
  const { step } = grid;
  const [columns, rows, slabs] = [grid.width, grid.length, grid.depth].map((cells) => Math.ceil(cells / step));
  const cellsIn = (voxel: number, side: number): number => Math.min(step, side - voxel * step);
  const slab = z === null ? null : Math.min(slabs - 1, Math.floor(z / step));
  const area = columns * rows;

  const totals = new Float64Array(area);
  const isMoisture = subject === 'moisture';
  for (const layer of isMoisture ? [MOISTURE_LAYER] : subject) {
    const bytes = readVoxels(results, isMoisture ? 0 : day, layer, area * slabs);
    if (!bytes) continue;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const [first, end] = slab === null ? [0, area * slabs] : [slab * area, (slab + 1) * area];
    for (let voxel = first; voxel < end; voxel++) totals[voxel % area] += view.getFloat32(4 * voxel, true);
  }

  const cellsDeep = slab !== null ? cellsIn(slab, grid.depth) : isMoisture ? grid.depth : 1;
  const values = new Float32Array(totals).map(
    (total, index) =>
      total / (cellsDeep * cellsIn(index % columns, grid.width) * cellsIn(Math.floor(index / columns), grid.length)),
  );
  if (!values.every(Number.isFinite)) damaged(`a map of day ${day} holds something other than numbers`);
  return { ...grid, values };
}

/** The greatest value in maps spread over the run, so that one colour scale can serve its playback. */
export function readMapPeak(results: Results, subject: MapSubject, z: number | null): number {
  const frames = subject === 'moisture' ? [0] : results.numbers('SELECT day FROM frames ORDER BY day DESC');
  const stride = Math.ceil(frames.length / FRAMES_SAMPLED);
  return frames
    .filter((_, index) => index % stride === 0)
    .reduce((peak, day) => readMap(results, day, subject, z).values.reduce((a, b) => Math.max(a, b), peak), 0);
}
