import { expect, test } from 'vitest';
import { seasonsOf, warmestDayOf } from '../../../src/analysis/runs/seasons.ts';

const climate = (changes) => ({ seasonalAmplitude: 0, warmestDay: 200, ...changes });
const wave = (peak, days) =>
  Array.from({ length: days }, (_, index) => 10 + 8 * Math.cos((2 * Math.PI * (index + 1 - peak)) / 365));

test('summer has the warmest day in its middle, and winter is not cut at the new year', () => {
  expect(seasonsOf(520, climate({ seasonalAmplitude: 7, warmestDay: 200 }))).toEqual([
    { name: 'Spring, year 1', from: 64, to: 154 },
    { name: 'Summer, year 1', from: 155, to: 245 },
    { name: 'Autumn, year 1', from: 246, to: 336 },
    { name: 'Winter, year 2', from: 337, to: 428 },
    { name: 'Spring, year 2', from: 429, to: 519 },
  ]);
});

test.each([
  ['a yearly wave', { seasonalAmplitude: 0.1, warmestDay: 365 }, 365],
  ['a wave that is upside down', { seasonalAmplitude: -7, warmestDay: 300.5 }, 118],
  ['daily temperatures', { temperatures: wave(130, 500) }, 130],
  ['both together', { temperatures: wave(100, 365), seasonalAmplitude: 8, warmestDay: 140 }, 120],
])('the warmest day of %s', (_, changes, day) => {
  expect(warmestDayOf(climate(changes))).toBe(day);
});

test.each([
  ['constant weather', undefined],
  ['warming alone', climate({ warming: 3 })],
  ['temperatures without a yearly wave', climate({ temperatures: Array.from({ length: 730 }, (_, day) => day % 7) })],
  ['less than a year of temperatures', climate({ temperatures: wave(100, 200) })],
])('%s has no seasons', (_, weather) => {
  expect(seasonsOf(1100, weather)).toEqual([]);
});
