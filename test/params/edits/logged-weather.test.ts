import { expect, test } from 'vitest';
import { planWeather, withWeather } from '../../../src/params/edits/logged-weather.ts';
import { checkDocument, CLIMATE_PATH, withValue } from '../../../src/params/index.ts';
import { documentOf } from '../../engine/worlds.ts';
import { SMALL } from '../../workbench/run-process/run-folders.ts';

/** From means by day, with day 0 on 1 January 1970. */
const daysOf = (means, parts = []) =>
  Object.entries(means).map(([day, mean]) => ({ day: +day, mean, readings: 1, isPart: parts.includes(+day) }));

test('a gap of 7 days is interpolated and marked, without a question', () => {
  const { open, weather } = planWeather(daysOf({ 0: 2, 8: 18 }), undefined, {});
  expect(open).toEqual([]);
  expect(weather.temperatures).toEqual({
    values: [2, 4, 6, 8, 10, 12, 14, 16, 18],
    filled: [false, ...Array(7).fill(true), false],
  });
});

test('for a gap of 8 days the user chooses', () => {
  const plan = (longGaps) => planWeather(daysOf({ 0: 0, 9: 9, 11: 5 }), undefined, { longGaps });
  expect(plan()).toMatchObject({ open: ['longGaps'], gaps: [{ first: 1, last: 8 }] });
  expect(plan('longest')).toMatchObject({
    open: [],
    weather: { stretch: { first: 9, last: 11 }, temperatures: { values: [9, 7, 5] } },
  });
  expect(plan('interpolate').weather.temperatures.values).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 7, 5]);
});

test('for part days at the ends the user chooses, and one in the middle is kept', () => {
  const plan = (partDays) => planWeather(daysOf({ 0: 1, 1: 2, 2: 3, 3: 4 }, [0, 2, 3]), undefined, { partDays });
  expect(plan()).toMatchObject({ open: ['partDays'], partDays: [0, 3] });
  expect(plan('keep').weather.temperatures.values).toEqual([1, 2, 3, 4]);
  expect(plan('drop').weather).toMatchObject({ stretch: { first: 1 }, temperatures: { values: [2, 3] } });
  expect(planWeather(daysOf({ 0: 1 }, [0]), undefined, { partDays: 'drop' }).fault).toMatch(/No day is left/);
});

test('temperatures that the model does not take are clamped only by consent', () => {
  const plan = (clamp) => planWeather(daysOf({ 0: -20.5, 1: -20, 2: 61 }), undefined, { clamp });
  expect(plan().open).toEqual(['clamp']);
  expect(plan(true)).toMatchObject({ open: [], weather: { clamped: 2, temperatures: { values: [-20, -20, 60] } } });
});

test('wetness is moisture over its median or a given value, on the days that both columns span', () => {
  const plan = (reference) =>
    planWeather(daysOf({ 0: 0, 4: 4, 5: 5 }), daysOf({ 1: 10, 3: 20, 4: 50, 6: 90 }), { reference });
  expect(plan().weather).toMatchObject({
    stretch: { first: 1, last: 5 },
    temperatures: { values: [1, 2, 3, 4, 5] },
    wetness: { reference: 20, values: [0.5, 0.75, 1, 2, 2], clamped: 2 },
  });
  expect(plan(100).weather.wetness.values).toEqual([0.1, 0.15, 0.2, 0.5, 0.7]);
  for (const reference of [0, -1, NaN]) expect(plan(reference).fault).toMatch(/above 0/);
  expect(planWeather(daysOf({ 0: 1 }), daysOf({ 1: 1 }), {}).fault).toMatch(/no day in common/);
});

test('long gaps in either column count, and are joined where they overlap', () => {
  const plan = planWeather(daysOf({ 0: 1, 10: 1, 16: 1, 20: 1 }), daysOf({ 0: 1, 5: 1, 15: 1, 20: 1 }), {});
  expect(plan).toMatchObject({ gaps: [{ first: 1, last: 14 }], longest: { first: 15, last: 20 } });
});

test('a study holds at most 100,000 days', () => {
  const plan = (last) => planWeather(daysOf({ 0: 1, [last]: 1 }), undefined, { longGaps: 'interpolate' });
  expect([plan(99_999).fault, plan(100_000).fault]).toEqual([undefined, expect.stringMatching(/100,001 days/)]);
});

test('the study gets the lists and their source, loses its seasons and old wetness, and keeps its warming', () => {
  const before = withValue(documentOf(SMALL), CLIMATE_PATH, { seasonalAmplitude: '8', warming: '2', wetness: ['0.5'] });
  const { weather } = planWeather(daysOf({ 31: 1, 34: 2 }), undefined, {});
  expect(checkDocument(withWeather(before, weather, 'plot.csv')).study.climate).toEqual({
    temperatures: [1, 1.3333, 1.6667, 2],
    startDate: '1970-02-01',
    filledDays: '2-3',
    source: 'plot.csv; 2 days interpolated (1970-02-02 to 1970-02-03)',
    seasonalAmplitude: 0,
    warmestDay: 200,
    warming: 2,
    warmingPerYear: 0,
    warmPatches: [],
  });
});
