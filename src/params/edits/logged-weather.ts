// What a table's daily means come to as a study's weather, and what the user must still decide.
import { CLIMATE_PATH, type RunParams, withValue } from '../document.ts';
import { writeFilledDays } from '../filled-days.ts';
import { LIMITS } from '../limits.ts';
import { CELSIUS } from '../schema/builders.ts';
import { WETNESS_BOUNDS } from '../schema/climate.ts';
import { isoDate } from '../../tables/time/calendar.ts';
import { type DailyMean, median } from '../../tables/dated/daily-means.ts';
import { counted } from '../../tables/refusal.ts';
import {
  lengthOf,
  longestBetween,
  longGaps,
  partDaysAtEnds,
  type Series,
  seriesOver,
  sharedStretch,
  type Stretch,
  withoutPartEnds,
} from '../../tables/dated/series.ts';

export interface WeatherChoices {
  partDays?: 'drop' | 'keep';
  longGaps?: 'longest' | 'interpolate';
  /** Whether temperatures that the model does not take are moved to the nearest that it does. */
  clamp?: boolean;
  /** The moisture that is a wetness of 1. By default, the median of the days that are used and were measured. */
  reference?: number;
}

export interface Weather {
  stretch: Stretch;
  temperatures: Series;
  wetness?: Series & { reference: number; clamped: number };
  /** How many days were colder or hotter than the model takes. */
  clamped: number;
}

export interface WeatherPlan {
  partDays: number[];
  gaps: Stretch[];
  /** The longest stretch with none of `gaps`. */
  longest?: Stretch;
  /** While a choice is open, as it would be with every day kept. */
  weather?: Weather;
  /** The choices that must be made before it is stored. */
  open: Exclude<keyof WeatherChoices, 'reference'>[];
  /** Why it cannot be stored. */
  fault?: string;
}

function within(series: Series, { minimum = 0, maximum = 0 }: typeof CELSIUS): Series & { clamped: number } {
  const values = series.values.map((value) => Math.min(maximum, Math.max(minimum, value)));
  return { ...series, values, clamped: values.filter((value, index) => value !== series.values[index]).length };
}

function wetnessOf(moisture: Series, asked: number | undefined): Weather['wetness'] {
  const reference = asked ?? median(moisture.values.filter((_, index) => !moisture.filled[index]));
  if (!(reference > 0)) return;
  const values = moisture.values.map((value) => value / reference);
  return { ...within({ ...moisture, values }, WETNESS_BOUNDS), reference };
}

export function planWeather(
  temperature: DailyMean[],
  moisture: DailyMean[] | undefined,
  choices: WeatherChoices,
): WeatherPlan {
  const all = moisture ? [temperature, moisture] : [temperature];
  const span = sharedStretch(all);
  if (!span) return { partDays: [], gaps: [], open: [], fault: 'The two columns have no day in common.' };
  const ends = new Set(all.flatMap(partDaysAtEnds).map(({ day }) => day));
  const partDays = [...new Set([span.first, span.last])].filter((day) => ends.has(day));
  const columns = choices.partDays === 'drop' ? all.map(withoutPartEnds) : all;
  const whole = sharedStretch(columns);
  if (!whole) return { partDays, gaps: [], open: [], fault: 'No day is left without the incomplete days.' };

  const gaps = longGaps(columns, whole);
  const longest = longestBetween(gaps, whole);
  const plan: WeatherPlan = { partDays, gaps, longest, open: [] };
  if (partDays.length > 0 && !choices.partDays) plan.open.push('partDays');
  if (gaps.length > 0 && !choices.longGaps) plan.open.push('longGaps');
  const stretch = choices.longGaps === 'longest' ? longest : whole;
  if (!stretch) return { ...plan, fault: 'Every day lies in a long gap of one column or the other.' };
  if (lengthOf(stretch) > LIMITS.weatherDays) {
    return {
      ...plan,
      fault: `That is ${counted(lengthOf(stretch), 'day')}, and a study holds ${counted(LIMITS.weatherDays, 'day')}.`,
    };
  }

  const { clamped, ...temperatures } = within(seriesOver(columns[0], stretch), CELSIUS);
  if (clamped > 0 && !choices.clamp) plan.open.push('clamp');
  const wetness = moisture && wetnessOf(seriesOver(columns[1], stretch), choices.reference);
  if (moisture && !wetness) plan.fault = 'Give a moisture above 0 to stand for a wetness of 1.';
  return { ...plan, weather: { stretch, temperatures, wetness, clamped } };
}

/** The days on which either list is interpolated. */
export function filledStretches({ stretch, temperatures, wetness }: Weather): Stretch[] {
  const found: Stretch[] = [];
  temperatures.filled.forEach((isFilled, index) => {
    if (!isFilled && !wetness?.filled[index]) return;
    const [day, before] = [stretch.first + index, found.at(-1)];
    if (before?.last === day - 1) before.last = day;
    else found.push({ first: day, last: day });
  });
  return found;
}

export const describeStretch = ({ first, last }: Stretch): string =>
  first === last ? isoDate(first) : `${isoDate(first)} to ${isoDate(last)}`;

export function describeStretches(stretches: Stretch[], most: number): string {
  const more = stretches.length > most ? ` and ${stretches.length - most} more` : '';
  return stretches.slice(0, most).map(describeStretch).join(', ') + more;
}

export const daysIn = (stretches: Stretch[]): number => stretches.reduce((sum, stretch) => sum + lengthOf(stretch), 0);

const GAPS_RECORDED = 10;

/** With all that was done to the means, since the study no longer has the file. */
function sourceOf(weather: Weather, origin: string): string {
  const { clamped, wetness } = weather;
  const filled = filledStretches(weather);
  return [
    origin,
    wetness && `wetness 1 is a moisture of ${Number(wetness.reference.toPrecision(6))}`,
    filled.length > 0 && `${counted(daysIn(filled), 'day')} interpolated (${describeStretches(filled, GAPS_RECORDED)})`,
    clamped > 0 && `temperature clamped on ${counted(clamped, 'day')}`,
    wetness?.clamped && `wetness clamped on ${counted(wetness.clamped, 'day')}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Measured days have their seasons in them, and an earlier wetness belongs to other dates, so both are removed. */
export function withWeather(document: RunParams, weather: Weather, origin: string): RunParams {
  const written = ({ values }: Series): string[] => values.map((value) => String(Number(value.toFixed(4))));
  const dayOfRun = (day: number): number => day - weather.stretch.first + 1;
  const filled = filledStretches(weather).map(({ first, last }) => ({ first: dayOfRun(first), last: dayOfRun(last) }));
  return Object.entries({
    temperatures: written(weather.temperatures),
    wetness: weather.wetness && written(weather.wetness),
    startDate: isoDate(weather.stretch.first),
    source: sourceOf(weather, origin),
    filledDays: writeFilledDays(filled) || undefined,
    seasonalAmplitude: undefined,
    warmestDay: undefined,
  }).reduce((before, [key, value]) => withValue(before, [...CLIMATE_PATH, key], value), document);
}
