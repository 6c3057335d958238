// The temperature and wetness of a day. They follow from the study alone, so none of it is ever saved.
import type { Study } from '../../params/study.ts';
import { clamp, cosOfTurns } from '../math/arithmetic.ts';
import { actsOn } from './events.ts';

export type Forecast = Pick<Study, 'climate' | 'events'> & { soil: { temperature: number } };

const YEAR = 365;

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
export const cellCelsius = (ofWorld: number, warmth: number): number => clamp(ofWorld + warmth, -20, 60);

/** T outside the warm patches. */
export const celsiusOn = (study: Forecast, day: number): number => cellCelsius(worldCelsius(study, day), 0);

/** What the painted moisture is multiplied by. */
export function wetnessOn({ climate, events = [] }: Forecast, day: number): number {
  let wetness = climate?.wetness && day > 0 ? entryOn(climate.wetness, day) : 1;
  for (const event of events) if (event.type === 'drought' && actsOn(event, day)) wetness *= event.wetness;
  return wetness;
}

/** False where every cell has one and the same temperature on every day. */
export function temperatureVaries({ climate, events = [] }: Forecast): boolean {
  if (events.some(({ type }) => type === 'heat')) return true;
  if (!climate) return false;
  const { temperatures, seasonalAmplitude, warmingPerYear, warmPatches } = climate;
  return temperatures !== undefined || seasonalAmplitude !== 0 || warmingPerYear !== 0 || warmPatches.length > 0;
}
