// The fungi, cell by cell.
import type { Interval, Study } from '../../params/study.ts';
import { pow } from '../math/arithmetic.ts';
import { massOnDay0, rateAtMoisture, STARTING_SHARE } from '../model/fungi.ts';
import { fungusField, paintWorld } from '../model/patches.ts';
import { fixedColumn } from './columns.ts';
import { fieldIndexOf, type Grid } from './grid.ts';
import { type Weather, zoneOf } from './weather.ts';

/** One fungus, by moist site. */
export interface Mycelium {
  mass: Float64Array;
  startingMass: Float64Array;
  rate: Float64Array;
  /** What a site sends to each of its neighbours today. */
  spill: Float64Array;
  humidity: Interval;
  inedibleMass: number;
  negligibleMass: number;
}

export function createFungi(study: Study, grid: Grid, weather: Weather, seed: number): Mycelium[] {
  const sites = grid.moistSites + 1;
  const fungi = study.fungi.map((fungus, index): Mycelium => {
    const field = paintWorld(fungus.patches, grid.size, seed, fungusField(index));
    const [mass, startingMass, rate, spill] = [0, 0, 0, 0].map(() => fixedColumn(Float64Array, sites));
    for (let site = 1; site < sites; site++) {
      mass[site] = massOnDay0(grid.capacity[site], field[fieldIndexOf(grid.size, grid.moistCell[site])]);
    }
    const negligibleMass = pow(10, -fungus.zeroExponent);
    return {
      mass,
      startingMass,
      rate,
      spill,
      humidity: fungus.humidity,
      inedibleMass: fungus.inedibleMass,
      negligibleMass,
    };
  });
  for (let site = 1; site < sites; site++) {
    setFungalRates(fungi, grid, weather, site);
    const excess = massAt(fungi, site) / (STARTING_SHARE * grid.capacity[site]);
    if (excess > 1) for (const fungus of fungi) fungus.mass[site] /= excess;
  }
  for (const fungus of fungi) fungus.startingMass.set(fungus.mass);
  return fungi;
}

export function setFungalRates(fungi: Mycelium[], grid: Grid, weather: Weather, site: number): void {
  const peaks = zoneOf(weather, grid.moistCell[site]) * fungi.length;
  const moisture = grid.moisture[site] * weather.wetness[0];
  for (let f = 0; f < fungi.length; f++)
    fungi[f].rate[site] = rateAtMoisture(weather.peakFungalRates[peaks + f], fungi[f].humidity, moisture);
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
