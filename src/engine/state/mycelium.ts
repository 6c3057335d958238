// The fungi, cell by cell.
import type { Study } from '../../params/study.ts';
import { pow } from '../math/arithmetic.ts';
import { fungalRate, massOnDay0, STARTING_SHARE } from '../model/fungi.ts';
import { fungusField, paintWorld } from '../model/patches.ts';
import { fixedColumn } from './columns.ts';
import { fieldIndexOf, type Grid } from './grid.ts';

/** One fungus, by moist site. */
export interface Mycelium {
  mass: Float64Array;
  startingMass: Float64Array;
  rate: Float64Array;
  /** What a site sends to each of its neighbours today. */
  spill: Float64Array;
  inedibleMass: number;
  negligibleMass: number;
}

export function createFungi(study: Study, grid: Grid, seed: number): Mycelium[] {
  const sites = grid.moistSites + 1;
  const fungi = study.fungi.map((fungus, index): Mycelium => {
    const field = paintWorld(fungus.patches, grid.size, seed, fungusField(index));
    const [mass, startingMass, rate, spill] = [0, 0, 0, 0].map(() => fixedColumn(Float64Array, sites));
    for (let site = 1; site < sites; site++) {
      mass[site] = massOnDay0(grid.capacity[site], field[fieldIndexOf(grid.size, grid.moistCell[site])]);
      rate[site] = fungalRate(fungus, study.soil.temperature, grid.moisture[site]);
    }
    const negligibleMass = pow(10, -fungus.zeroExponent);
    return {
      mass,
      startingMass,
      rate,
      spill,
      inedibleMass: fungus.inedibleMass,
      negligibleMass,
    };
  });
  for (let site = 1; site < sites; site++) {
    const excess = massAt(fungi, site) / (STARTING_SHARE * grid.capacity[site]);
    if (excess > 1) for (const fungus of fungi) fungus.mass[site] /= excess;
  }
  for (const fungus of fungi) fungus.startingMass.set(fungus.mass);
  return fungi;
}

export function massAt(fungi: Mycelium[], site: number): number {
  let total = 0;
  for (let f = 0; f < fungi.length; f++) total += fungi[f].mass[site];
  return total;
}

export function totalOf(mass: Float64Array): number {
  let total = 0;
  for (let site = 1; site < mass.length; site++) total += mass[site];
  return total;
}
