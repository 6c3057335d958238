// The weather of a run in a few numbers, for previews. It is there while other parts of the study are in error.
import { numberAt } from '../../../params/edits/index.ts';
import {
  checkDocument,
  defaultDocument,
  EVENTS_PATH,
  getAt,
  type Interval,
  LIMITS,
  type Path,
  type RunParams,
  SOIL_PATH,
  WARM_PATCHES_PATH,
  withValue,
} from '../../../params/index.ts';
import { cellCelsius, weatherOf, YEAR } from '../../../params/weather.ts';

export interface Spread extends Interval {
  mean: number;
}

/** Over the days of the run, outside warm patches. All is NaN while the weather has an error. */
export interface RunWeather {
  celsius: Spread;
  wetness: Spread;
}

const TEMPERATURE_PATH: Path = [...SOIL_PATH, 'temperature'];
const UNKNOWN: Spread = { min: NaN, max: NaN, mean: NaN };

export const varies = ({ min, max }: Interval): boolean => min < max;

function spreadOf(days: Float64Array): Spread {
  let [min, max, sum] = [Infinity, -Infinity, 0];
  for (const value of days) [min, max, sum] = [Math.min(min, value), Math.max(max, value), sum + value];
  return { min, max, mean: min === max ? min : sum / days.length };
}

/** An empty world with the weather of this one. */
function weatherAlone(document: RunParams): RunParams {
  const days = numberAt(document, ['simulation', 'runDays']);
  const isDuration = Number.isInteger(days) && days >= 1 && days <= LIMITS.days;
  const { events } = document.simulation;
  const ofWeather = Array.isArray(events) ? events.filter((event) => !getAt(event, ['species'])) : undefined;
  let alone = withValue(defaultDocument(), ['simulation', 'runDays'], String(isDuration ? days : YEAR));
  alone = withValue(alone, TEMPERATURE_PATH, getAt(document, TEMPERATURE_PATH));
  alone = withValue(alone, EVENTS_PATH, ofWeather);
  return withValue(withValue(alone, ['world', 'climate'], document.world.climate), WARM_PATCHES_PATH, undefined);
}

function measure(document: RunParams): RunWeather {
  const { study } = checkDocument(weatherAlone(document));
  if (!study) return { celsius: UNKNOWN, wetness: UNKNOWN };
  const { celsius, wetness } = weatherOf(study, study.simulation.days);
  return {
    celsius: spreadOf(celsius.subarray(1).map((degrees) => cellCelsius(degrees, 0))),
    wetness: spreadOf(wetness.subarray(1)),
  };
}

let last: { sources: unknown[]; weather: RunWeather } | undefined;

export function runWeather(document: RunParams): RunWeather {
  const { world, simulation } = document;
  const sources = [world.soil.temperature, world.climate, simulation.events, simulation.runDays];
  if (!last?.sources.every((source, index) => source === sources[index]))
    last = { sources, weather: measure(document) };
  return last.weather;
}
