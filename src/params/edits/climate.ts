// Where a study's temperature comes from.
import { CLIMATE_PATH, getAt, type RunParams, textAt } from '../document.ts';
import { withParameterAlone } from './parameters.ts';

export type WeatherSource = 'constant' | 'seasons' | 'file';

/** A start for the user to change: a northern summer, in a run that begins on 1 January. */
const USUAL_SEASONS = { seasonalAmplitude: '7', warmestDay: '200' };

const has = (document: RunParams, key: string): boolean => getAt(document, [...CLIMATE_PATH, key]) !== undefined;

const withKey = (document: RunParams, key: string, text?: string): RunParams =>
  withParameterAlone(document, { path: [...CLIMATE_PATH, key], text });

export function weatherSourceOf(document: RunParams): WeatherSource {
  if (has(document, 'temperatures')) return 'file';
  return Object.keys(USUAL_SEASONS).some((key) => has(document, key)) ? 'seasons' : 'constant';
}

/** The notes on the lists' source and gaps are removed with the last list. */
export function withoutDailyList(document: RunParams, key: 'temperatures' | 'wetness'): RunParams {
  if (!has(document, key)) return document;
  const rest = withKey(document, key);
  return has(rest, 'temperatures') || has(rest, 'wetness') ? rest : withKey(withKey(rest, 'source'), 'filledDays');
}

/** Warming, warm patches and daily wetness stay. */
export function withWeatherSource(document: RunParams, source: 'constant' | 'seasons'): RunParams {
  return Object.entries(USUAL_SEASONS).reduce(
    (changed, [key, usual]) =>
      withKey(changed, key, source === 'seasons' ? textAt(changed, [...CLIMATE_PATH, key]) || usual : undefined),
    withoutDailyList(document, 'temperatures'),
  );
}
