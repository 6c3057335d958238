// The lines that show the weather of a stretch of days.
import { extent } from 'd3-array';
import { cellCelsius, type Weather } from '../../../params/index.ts';
import { thinnedIndices } from './thinning.ts';

export const WEATHER_LOOKS = {
  celsius: { title: 'Temperature, °C', color: 'var(--warm)', leastSpan: 4 },
  wetness: { title: 'Wetness', color: 'var(--cool)', leastSpan: 0.4 },
};
export type WeatherKind = keyof typeof WEATHER_LOOKS;
export const WEATHER_KINDS = Object.keys(WEATHER_LOOKS) as WeatherKind[];

/** The temperature is that outside any warm patches. */
export const weatherOn = (weather: Weather, kind: WeatherKind, day: number): number =>
  kind === 'celsius' ? cellCelsius(weather.celsius[day], 0) : weather.wetness[day];

export type Trace = [day: number, value: number][];

/** Of many days, each stretch keeps its lowest and its highest, so that no extreme is lost. */
export function traceOf(weather: Weather, kind: WeatherKind, from: number, to: number, stretches: number): Trace {
  const first = Math.max(0, Math.floor(from));
  return thinnedIndices(weather[kind].subarray(first, Math.ceil(to) + 1), stretches)
    .map((index): Trace[number] => [first + index, weatherOn(weather, kind, first + index)])
    .filter(([, value]) => Number.isFinite(value));
}

/** What an axis must span, so that steady weather is a level line and a slight change looks slight. */
export function spanOf(kind: WeatherKind, values: number[]): [number, number] {
  const [low = 0, high = 0] = extent(values);
  const margin = Math.max(0, WEATHER_LOOKS[kind].leastSpan - (high - low)) / 2;
  return [kind === 'wetness' ? Math.max(0, low - margin) : low - margin, high + margin];
}
