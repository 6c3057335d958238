// What previews need to know of the study as a whole. Unlike the checked study, it is there while other parts are in error.
import { numberAt } from '../../../params/edits/index.ts';
import {
  type Constants,
  LIMITS,
  MODEL_FIELDS,
  type RunParams,
  type Section,
  type Size,
  textAt,
} from '../../../params/index.ts';
import { runWeather } from './run-weather.ts';

export interface Setting {
  constants: Constants;
  /** The run's mean, in °C. NaN while the weather has an error. */
  temperature: number;
}

export function settingOf(document: RunParams): Setting {
  const values = MODEL_FIELDS.map(({ key, path, default: usual }) => [
    key,
    textAt(document, path).trim() ? numberAt(document, path) : Number(usual),
  ]);
  return { constants: Object.fromEntries(values), temperature: runWeather(document).celsius.mean };
}

export function sizeOf(dimensions: Section): Size | undefined {
  const sides = ['width', 'length', 'depth'].map((side) => numberAt(dimensions, [side]));
  const [width, length, depth] = sides;
  return sides.every((cells) => Number.isInteger(cells) && cells >= 1 && cells <= LIMITS.cellsPerSide)
    ? { width, length, depth }
    : undefined;
}
