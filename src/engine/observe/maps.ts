// Maps of a world at a day's end: where everything is.
import type { Size } from '../../params/study.ts';
import { LIVING } from '../state/animals.ts';
import { xOf, yOf, zOf } from '../state/grid.ts';
import type { World } from '../state/world.ts';
import { slotsBySpecies } from './by-species.ts';

export function coarsened({ width, length, depth }: Size, step: number): Size {
  return { width: Math.ceil(width / step), length: Math.ceil(length / step), depth: Math.ceil(depth / step) };
}

/** Totals by voxel, a cube of `step` cells a side, x fastest. Each map overwrites the one before. */
export class Mapper {
  private readonly world: World;
  private readonly step: number;
  private readonly voxels: Float32Array;
  private readonly size: Size;

  constructor(world: World, step: number) {
    this.world = world;
    this.step = step;
    this.size = coarsened(world.grid.size, step);
    this.voxels = new Float32Array(this.size.width * this.size.length * this.size.depth);
  }

  moisture(): Float32Array {
    return this.mapSites(this.world.grid.moisture);
  }

  /** The living animals of each species and then the mass of each fungus and food, by node. */
  *nodes(): Generator<{ node: number; voxels: Float32Array; isEmpty: boolean }> {
    const { kinds, basal, census } = this.world;
    for (const [node, slots] of slotsBySpecies(this.world, LIVING).entries()) {
      yield { node, voxels: this.mapAnimals(slots), isEmpty: slots.length === 0 };
    }
    for (const [index, { mass }] of basal.entries()) {
      yield { node: kinds.length + index, voxels: this.mapSites(mass), isEmpty: census.fungi[index] === 0 };
    }
  }

  private voxelOf(cell: number): number {
    const { size } = this.world.grid;
    const x = (xOf(size, cell) / this.step) | 0;
    const y = (yOf(size, cell) / this.step) | 0;
    const z = (zOf(size, cell) / this.step) | 0;
    return (z * this.size.length + y) * this.size.width + x;
  }

  private mapAnimals(slots: Int32Array): Float32Array {
    const { cell } = this.world.animals;
    const voxels = this.voxels.fill(0);
    for (let i = 0; i < slots.length; i++) voxels[this.voxelOf(cell[slots[i]])]++;
    return voxels;
  }

  private mapSites(values: Float32Array | Float64Array): Float32Array {
    const { moistCell } = this.world.grid;
    const voxels = this.voxels.fill(0);
    for (let site = 1; site < moistCell.length; site++) voxels[this.voxelOf(moistCell[site])] += values[site];
    return voxels;
  }
}
