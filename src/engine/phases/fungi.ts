// Phase 1: fungi grow and spread, and the chemostat renews them.
import { active } from '../state/active.ts';
import type { Study } from '../../params/study.ts';
import { pow } from '../math/arithmetic.ts';
import { fixedColumn } from '../state/columns.ts';
import { fungalRate } from '../model/formulas.ts';
import { DIRECTIONS, fieldIndexOf, type Grid } from '../state/grid.ts';
import { fungusField, paintWorld } from '../model/patches.ts';
import { slicesFor, type Crew } from '../slices.ts';
import type { World } from '../state/world.ts';

const STARTING_SHARE = 0.99;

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
      const cover = Math.min(1, field[fieldIndexOf(grid.size, grid.moistCell[site])]);
      mass[site] = STARTING_SHARE * grid.capacity[site] * cover;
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

function massAt(fungi: Mycelium[], site: number): number {
  let total = 0;
  for (let f = 0; f < fungi.length; f++) total += fungi[f].mass[site];
  return total;
}

export function totalOf(mass: Float64Array): number {
  let total = 0;
  for (let site = 1; site < mass.length; site++) total += mass[site];
  return total;
}

/** Each fungus's inflow to the site at hand. */
const inflow = new Float64Array(256);

function addInflow(fungi: Mycelium[], capacity: Float64Array, site: number): void {
  const room = Math.max(0, capacity[site] - massAt(fungi, site));
  let total = 0;
  for (let f = 0; f < fungi.length; f++) total += inflow[f];
  const fit = total > room ? room / total : 1;
  for (let f = 0; f < fungi.length; f++) {
    const mass = fungi[f].mass[site] + inflow[f] * fit;
    fungi[f].mass[site] = mass < fungi[f].negligibleMass ? 0 : mass;
  }
}

export function spillOver(from: number, to: number): void {
  const { fungi, grid } = active.world;
  for (let site = from + 1; site <= to; site++) {
    const crowding = Math.min(1, massAt(fungi, site) / grid.capacity[site]);
    for (let f = 0; f < fungi.length; f++) {
      const { mass, rate, spill } = fungi[f];
      spill[site] = (rate[site] * mass[site] * crowding) / DIRECTIONS;
    }
  }
}

export function grow(from: number, to: number): void {
  const { fungi, grid } = active.world;
  const { capacity, moistCell, siteOf, offsets } = grid;
  for (let site = from + 1; site <= to; site++) {
    const cell = moistCell[site];
    const crowding = Math.min(1, massAt(fungi, site) / capacity[site]);
    for (let f = 0; f < fungi.length; f++) {
      const { mass, rate, spill } = fungi[f];
      let gain = rate[site] * mass[site] * (1 - crowding);
      if (rate[site] > 0) for (let d = 0; d < DIRECTIONS; d++) gain += spill[siteOf[cell + offsets[d]]];
      inflow[f] = gain;
    }
    addInflow(fungi, capacity, site);
  }
}

export function renew(from: number, to: number): void {
  const { fungi, grid, study } = active.world;
  const { increase } = study.soil.chemostat;
  for (let site = from + 1; site <= to; site++) {
    for (let f = 0; f < fungi.length; f++) inflow[f] = increase * fungi[f].startingMass[site];
    addInflow(fungi, grid.capacity, site);
  }
}

function chemostatIsDue({ fungi, study, today }: World): boolean {
  const { interval, threshold } = study.soil.chemostat;
  if (interval > 0) return today.day % interval === 0;
  const now = fungi.reduce((sum, fungus) => sum + totalOf(fungus.mass), 0);
  return now < threshold * fungi.reduce((sum, fungus) => sum + totalOf(fungus.startingMass), 0);
}

export function growFungi(world: World, crew: Crew): void {
  const sites = world.grid.moistSites;
  const slices = slicesFor(sites * world.fungi.length, 4096);
  crew.run(spillOver, sites, slices);
  crew.run(grow, sites, slices);
  if (chemostatIsDue(world)) crew.run(renew, sites, slices);
}
