// Phase 2: fungi grow and spread, and the chemostat renews them.
import { chemostatIsDue, fullness, ownGrowth, shareThatFits, spillToNeighbour } from '../model/fungi.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { DIRECTIONS } from '../state/grid.ts';
import { massAt, type Mycelium, totalOf } from '../state/mycelium.ts';
import type { World } from '../state/world.ts';

/** This holds each fungus's inflow to the current site. */
const inflow = new Float64Array(256);

function addInflow(fungi: Mycelium[], capacity: Float64Array, site: number): void {
  let total = 0;
  for (let f = 0; f < fungi.length; f++) total += inflow[f];
  const fit = shareThatFits(total, massAt(fungi, site), capacity[site]);
  for (let f = 0; f < fungi.length; f++) {
    const mass = fungi[f].mass[site] + inflow[f] * fit;
    fungi[f].mass[site] = mass < fungi[f].negligibleMass ? 0 : mass;
  }
}

export function computeSpread(from: number, to: number): void {
  const { fungi, grid } = active.world;
  for (let site = from + 1; site <= to; site++) {
    const full = fullness(massAt(fungi, site), grid.capacity[site]);
    for (let f = 0; f < fungi.length; f++) {
      const { mass, rate, spill } = fungi[f];
      spill[site] = spillToNeighbour(rate[site], mass[site], full);
    }
  }
}

/** Adds what spreads from three cells that lie side by side. */
const addRow = (total: number, spill: Float64Array, first: number): number => {
  const { siteOf } = active.world.grid;
  return total + spill[siteOf[first]] + spill[siteOf[(first + 1) | 0]] + spill[siteOf[(first + 2) | 0]];
};

/** Adds what spreads from the 26 neighbours, in the order of the directions. */
const addNeighbours = (total: number, spill: Float64Array, cell: number): number => {
  const { siteOf, offsets } = active.world.grid;
  for (let d = 0; d < 12; d += 3) total = addRow(total, spill, (cell + offsets[d]) | 0);
  total = total + spill[siteOf[cell - 1]] + spill[siteOf[cell + 1]];
  for (let d = 14; d < DIRECTIONS; d += 3) total = addRow(total, spill, (cell + offsets[d]) | 0);
  return total;
};

export function growAndSpread(from: number, to: number): void {
  const { fungi, grid } = active.world;
  const { capacity, moistCell } = grid;
  for (let site = from + 1; site <= to; site++) {
    const cell = moistCell[site];
    const full = fullness(massAt(fungi, site), capacity[site]);
    for (let f = 0; f < fungi.length; f++) {
      const { mass, rate, spill } = fungi[f];
      const growth = ownGrowth(rate[site], mass[site], full);
      inflow[f] = rate[site] > 0 ? addNeighbours(growth, spill, cell) : growth;
    }
    addInflow(fungi, capacity, site);
  }
}

export function renewByChemostat(from: number, to: number): void {
  const { fungi, grid, study } = active.world;
  const { increase } = study.soil.chemostat;
  for (let site = from + 1; site <= to; site++) {
    for (let f = 0; f < fungi.length; f++) inflow[f] = increase * fungi[f].startingMass[site];
    addInflow(fungi, grid.capacity, site);
  }
}

function totalsOf(fungi: Mycelium[]): { now: number; atStart: number } {
  return {
    now: fungi.reduce((sum, fungus) => sum + totalOf(fungus.mass), 0),
    atStart: fungi.reduce((sum, fungus) => sum + totalOf(fungus.startingMass), 0),
  };
}

export function growFungi(world: World, crew: Crew): void {
  const sites = world.grid.moistSites;
  const slices = slicesFor(sites * world.fungi.length, 1024);
  crew.run(computeSpread, sites, slices);
  crew.run(growAndSpread, sites, slices);
  const { chemostat } = world.study.soil;
  if (chemostat.increase > 0 && chemostatIsDue(chemostat, world.today.day, () => totalsOf(world.fungi)))
    crew.run(renewByChemostat, sites, slices);
}
