// The temperature and wetness of a day. They follow from the study alone, so none of it is ever saved.
import { actsOn } from './schedule.ts';
import type { SoilEvent, Study } from './study.ts';

export type Forecast = Pick<Study, 'climate' | 'events'> & { soil: { temperature: number } };

export const YEAR = 365;

/** cos(2π · turns). Unlike Math.cos, it is bit for bit the same on every platform. */
function cosOfTurns(turns: number): number {
  const angle = 2 * Math.PI * (turns - Math.round(turns));
  let sum = 1;
  for (let n = 30; n > 0; n -= 2) sum = 1 - (sum * angle * angle) / (n * (n - 1));
  return sum;
}

/** A list starts on day 1 and repeats. Day 0 has its first entry. */
const entryOn = (list: readonly number[], day: number): number => list[Math.max(0, day - 1) % list.length];

/** Before warm patches and the limits: see `cellCelsius`. */
export function worldCelsius({ soil, climate, events = [] }: Forecast, day: number): number {
  let celsius = climate?.temperatures ? entryOn(climate.temperatures, day) : soil.temperature;
  if (climate) {
    celsius += climate.warming + (climate.warmingPerYear * day) / YEAR;
    celsius += climate.seasonalAmplitude * cosOfTurns((day - climate.warmestDay) / YEAR);
  }
  for (const event of events) if (event.type === 'heat' && actsOn(event, day)) celsius += event.degrees;
  return celsius;
}

/** T of a cell whose warm patches add up to `warmth`. */
export const cellCelsius = (ofWorld: number, warmth: number): number => Math.max(-20, Math.min(60, ofWorld + warmth));

/** T outside the warm patches. */
export const celsiusOn = (study: Forecast, day: number): number => cellCelsius(worldCelsius(study, day), 0);

/** What the painted moisture is multiplied by. */
export function wetnessOn({ climate, events = [] }: Forecast, day: number): number {
  let wetness = climate?.wetness && day > 0 ? entryOn(climate.wetness, day) : 1;
  for (const event of events) if (event.type === 'drought' && actsOn(event, day)) wetness *= event.wetness;
  return wetness;
}

/** `worldCelsius` and `wetnessOn` of each day from 0. It is shared between callers, who must not change it. */
export interface Weather {
  celsius: Float64Array;
  wetness: Float64Array;
}

/** Keeps the last result for as long as the keys stay the same. */
function latest<Result>(): (keys: unknown[], compute: () => Result) => Result {
  let kept: { keys: unknown[]; result: Result } | undefined;
  return (keys, compute) => {
    if (!kept?.keys.every((key, index) => key === keys[index])) kept = { keys, result: compute() };
    return kept.result;
  };
}
const latestUneventful = latest<Weather>();
const latestEventful = latest<Weather>();

function uneventfulWeather({ soil, climate }: Forecast, days: number): Weather {
  const { temperatures, wetness, ...settings } = climate ?? {};
  return latestUneventful([days, soil.temperature, temperatures, wetness, JSON.stringify(settings)], () => {
    const forecast = { soil, climate, events: [] };
    const each = (valueOn: typeof wetnessOn): Float64Array =>
      new Float64Array(days + 1).map((_, day) => valueOn(forecast, day));
    return { celsius: each(worldCelsius), wetness: each(wetnessOn) };
  });
}

function withEvents(uneventful: Weather, events: SoilEvent[]): Weather {
  const [celsius, wetness] = [uneventful.celsius.slice(), uneventful.wetness.slice()];
  for (const event of events) {
    const { day: first, everyDays } = event;
    const last = Math.min(event.untilDay, celsius.length - 1);
    if (event.type === 'heat') for (let day = first; day <= last; day += everyDays) celsius[day] += event.degrees;
    if (event.type === 'drought') for (let day = first; day <= last; day += everyDays) wetness[day] *= event.wetness;
  }
  return { celsius, wetness };
}

/** Visits each event only on its own days, and is not worked out again after an edit that leaves the weather alone. */
export function weatherOf(forecast: Forecast, days: number): Weather {
  const uneventful = uneventfulWeather(forecast, days);
  const events = (forecast.events ?? []).filter(({ type }) => type === 'heat' || type === 'drought');
  return latestEventful([uneventful, JSON.stringify(events)], () => withEvents(uneventful, events));
}
