// The foods, cell by cell, and what grazers see of fungi and foods alike.
import type { Study } from '../../params/study.ts';
import { foodField, paintWorld } from '../model/patches.ts';
import { fixedColumn } from './columns.ts';
import { fieldIndexOf, type Grid } from './grid.ts';
import type { Mycelium } from './mycelium.ts';

export interface FoodStock {
  /** By moist site. */
  mass: Float64Array;
  /** The sites in which the food lies. */
  sites: Int32Array;
}

export function createFoods({ foods = [] }: Study, grid: Grid, seed: number): FoodStock[] {
  return foods.map(({ patches, start }, index) => {
    const field = paintWorld(patches, grid.size, seed, foodField(index));
    const sites = grid.moistCell
      .map((_, site) => site)
      .filter((site) => site > 0 && field[fieldIndexOf(grid.size, grid.moistCell[site])] > 0);
    const mass = fixedColumn(Float64Array, grid.moistSites + 1);
    for (const site of sites) mass[site] = start;
    return { mass, sites };
  });
}

/** A fungus or a food. Its `mass` is the same memory as theirs. */
export interface BasalResource {
  mass: Float64Array;
  inedibleMass: number;
}

/** The fungi and then the foods, of which all is edible. */
export const basalResourcesOf = (fungi: Mycelium[], foods: FoodStock[]): BasalResource[] => [
  ...fungi.map(({ mass, inedibleMass }) => ({ mass, inedibleMass })),
  ...foods.map(({ mass }) => ({ mass, inedibleMass: 0 })),
];
