// Today's weather, as tables that every thread can read. Cells with the same warm patches form a zone.
import { biologyOf, type Study } from '../../params/study.ts';
import { peakFungalRate } from '../model/fungi.ts';
import { coverWorld } from '../model/patches.ts';
import { pace, slowness } from '../model/temperature.ts';
import { cellCelsius, wetnessOn, worldCelsius } from '../model/weather.ts';
import { fixedColumn } from './columns.ts';
import { cellOfFieldIndex, type Grid } from './grid.ts';

// What a species finds in a zone, from `conditionsAt` on. The last two are those of an animal without δ.
export const CELSIUS = 0;
export const YESTERDAYS_CELSIUS = 1;
export const SLOWNESS = 2;
export const PACE = 3;
const CONDITIONS = 4;

export interface Weather {
  species: number;
  /** By zone: the °C that its warm patches add. */
  warmth: number[];
  /** By cell; absent where all are in zone 0. */
  zones: Int32Array | null;
  conditions: Float64Array;
  /** By `zone * fungus count + fungus`. */
  peakFungalRates: Float64Array;
  /** Today's, then yesterday's. */
  wetness: Float64Array;
}

export const zoneOf = ({ zones }: Weather, cell: number): number => (zones === null ? 0 : zones[cell]);

export const conditionsAt = (weather: Weather, cell: number, species: number): number =>
  (zoneOf(weather, cell) * weather.species + species) * CONDITIONS;

export const hasChanged = ({ conditions }: Weather, at: number): boolean =>
  conditions[at + CELSIUS] !== conditions[at + YESTERDAYS_CELSIUS];

function drawZones({ climate }: Study, grid: Grid): Pick<Weather, 'warmth' | 'zones'> {
  if (!climate?.warmPatches.length) return { warmth: [0], zones: null };
  const zones = fixedColumn(Int32Array, grid.siteOf.length);
  const warmth = [0];
  const zoneWith = new Map([[0, 0]]);
  for (const patch of climate.warmPatches) {
    coverWorld(patch, grid.size, (index, degrees) => {
      const cell = cellOfFieldIndex(grid.size, index);
      const total = warmth[zones[cell]] + degrees;
      if (!zoneWith.has(total)) zoneWith.set(total, warmth.push(total) - 1);
      zones[cell] = zoneWith.get(total)!;
    });
  }
  return { warmth, zones };
}

export function setWeather(weather: Weather, study: Study, day: number): void {
  const yesterday = Math.max(0, day - 1);
  const [ofWorld, ofWorldYesterday] = [worldCelsius(study, day), worldCelsius(study, yesterday)];
  const tolerances = study.species.map((species) => biologyOf(species, study.constants));
  weather.wetness.set([wetnessOn(study, day), wetnessOn(study, yesterday)]);
  weather.warmth.forEach((warmth, zone) => {
    const [celsius, before] = [cellCelsius(ofWorld, warmth), cellCelsius(ofWorldYesterday, warmth)];
    study.fungi.forEach(
      (fungus, index) => (weather.peakFungalRates[zone * study.fungi.length + index] = peakFungalRate(fungus, celsius)),
    );
    study.species.forEach(({ hatchingQ10 }, species) => {
      const { conditions } = weather;
      const tolerance = tolerances[species];
      const at = (zone * weather.species + species) * CONDITIONS;
      conditions[at + CELSIUS] = celsius;
      conditions[at + YESTERDAYS_CELSIUS] = before;
      conditions[at + SLOWNESS] = slowness(tolerance, hatchingQ10, celsius);
      conditions[at + PACE] = pace(tolerance, hatchingQ10, celsius);
    });
  });
}

/** On day 0. */
export function createWeather(study: Study, grid: Grid): Weather {
  const { warmth, zones } = drawZones(study, grid);
  const weather = {
    species: study.species.length,
    warmth,
    zones,
    conditions: fixedColumn(Float64Array, warmth.length * study.species.length * CONDITIONS),
    peakFungalRates: fixedColumn(Float64Array, warmth.length * study.fungi.length),
    wetness: fixedColumn(Float64Array, 2),
  };
  setWeather(weather, study, 0);
  return weather;
}
