// Phase 1: the day's temperature and wetness are set, and with them each cell's capacity and fungal growth rates.
import { cellCapacity, dieBack } from '../model/fungi.ts';
import { type Crew, slicesFor } from '../slices.ts';
import { active } from '../state/active.ts';
import { massAt, setFungalRates } from '../state/mycelium.ts';
import { setWeather } from '../state/weather.ts';
import type { World } from '../state/world.ts';

export function applyWeatherToSites(from: number, to: number): void {
  const { fungi, grid, weather, study } = active.world;
  const [wetness, yesterdays] = weather.wetness;
  for (let site = from + 1; site <= to; site++) {
    setFungalRates(fungi, grid, weather, site);
    grid.capacity[site] = cellCapacity(study.soil.capacity, grid.moisture[site] * wetness, grid.wettest);
    if (wetness === yesterdays) continue;
    const share = dieBack(massAt(fungi, site), grid.capacity[site]);
    for (let f = 0; f < fungi.length; f++) fungi[f].mass[site] *= share;
  }
}

export function changeWeather(world: World, crew: Crew): void {
  const { rules, grid } = world;
  if (!rules.varyingTemperature && !rules.varyingWetness) return;
  setWeather(world.weather, world.study, world.today.day);
  crew.run(applyWeatherToSites, grid.moistSites, slicesFor(grid.moistSites * world.fungi.length, 1024));
}
