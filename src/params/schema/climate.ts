import { LIMITS } from '../limits.ts';
import { since, ANY, between, CELSIUS, grouped, list, real, section, text } from './builders.ts';
import { PATCH_SCHEMAS } from './patches.ts';

export const WETNESS_BOUNDS = between(0, 2);

export const CLIMATE = section(
  'Climate',
  {
    temperatures: list(
      'Daily temperatures',
      'These values replace the soil’s temperature. The list starts on day 1, and repeats.',
      real('Temperature', '°C', CELSIUS, undefined, 'One day’s mean.'),
      LIMITS.weatherDays,
      since(2),
    ),
    ...grouped('Seasons', {
      seasonalAmplitude: real(
        'Seasonal swing',
        '°C',
        ANY,
        0,
        'The warmest day of the year is this much above the mean, and the coldest this much below.',
        since(2),
      ),
      warmestDay: real(
        'Warmest day',
        'day of the run',
        ANY,
        200,
        'The seasons peak on this day, and every 365 days from it.',
        since(2),
      ),
    }),
    ...grouped('Warming', {
      warming: real('Warming', '°C', ANY, 0, 'Added to the temperature of every day.', since(2)),
      warmingPerYear: real(
        'Warming each year',
        '°C a year',
        ANY,
        0,
        'A steady rise: this much is added every 365 days.',
        since(2),
      ),
    }),
    warmPatches: list(
      'Warm patches',
      'Parts of the soil that are warmer or colder than the rest.',
      { oneOf: Object.values(PATCH_SCHEMAS.warmth) },
      undefined,
      since(2),
    ),
    wetness: list(
      'Daily wetness',
      'Each day’s moisture is the moisture of the patches, multiplied by this value. The list starts on day 1, and repeats.',
      real('Wetness', '× moisture', WETNESS_BOUNDS, undefined, 'One day’s factor on all moisture.'),
      LIMITS.weatherDays,
      since(2),
    ),
    ...grouped('Labels', {
      startDate: text(
        'Date of day 1',
        undefined,
        'Write the date as 2021-01-31. It labels the time axes, and changes no result.',
        since(2),
      ),
      source: text('Source of the weather', undefined, 'Where the daily lists came from, for the report.', since(2)),
      filledDays: text(
        'Interpolated days',
        undefined,
        'The days of the daily lists that were not measured, as 3, 12-14. The Timeline marks them. It changes no result.',
        since(3),
      ),
    }),
  },
  { 'x-optional': true },
);
