import { describe, expect, test } from 'vitest';
import {
  duplicate,
  EVENT_PRESETS,
  eventsOf,
  eventsRemovedWith,
  freeDay,
  newEvent,
  remove,
  rename,
} from '../../src/params/edits/index.ts';
import {
  checkDocument,
  checkEventList,
  CLIMATE_PATH,
  EVENTS_PATH,
  formatPath,
  SOIL_PATH,
  weatherOf,
} from '../../src/params/index.ts';
import { wetnessOn, worldCelsius } from '../../src/params/weather.ts';
import { aca1, edited, problemsAfter } from './examples.ts';

const climate = (key, value) => [[...CLIMATE_PATH, key], value];
const soil = (key, value) => [[...SOIL_PATH, key], value];
const events = (...list) => [EVENTS_PATH, list];
const heat = (degrees, day, untilDay) => ({ type: 'heat', degrees, day, untilDay });
const PLAIN = [soil('temperature', '20'), soil('increaseForChemostatEffect', '0'), [['simulation', 'runDays'], '100']];
const usual = problemsAfter(...PLAIN).map(({ message }) => message);
/** What these edits add to the problems of a study of 100 days at 20 °C, without a chemostat. */
const warnings = (...edits) =>
  problemsAfter(...PLAIN, ...edits)
    .filter(({ message }) => !usual.includes(message))
    .map(({ severity, path, message }) => `${severity} ${formatPath(path)}: ${message}`);
const one = (pattern) => [expect.stringMatching(pattern)];

test('all days at once are the very numbers of the daily rules, after any edit', () => {
  const edits = [
    climate('temperatures', ['3.1', '14.7', '9']),
    climate('wetness', ['0.9', '1.3']),
    climate('seasonalAmplitude', '7'),
    climate('warmingPerYear', '0.3'),
    events(heat('0.1', '3', '900'), { ...heat('0.7', '2', '40'), everyDays: '3' }),
    events({ type: 'drought', wetness: '0.7', day: '50', untilDay: '60' }, heat('2', '60')),
    climate('temperatures', undefined),
    soil('temperature', '4'),
  ];
  for (let count = 0; count <= edits.length; count++) {
    const { study } = checkDocument(edited(...edits.slice(0, count)));
    const each = (rule) => Float64Array.from({ length: 61 }, (_, day) => rule(study, day));
    expect(weatherOf(study, 60)).toEqual({ celsius: each(worldCelsius), wetness: each(wetnessOn) });
  }
});

test('an event past the last day is warned of, by the days on which it really acts', () => {
  expect(warnings(events(heat('1', '100'), { ...heat('1', '90', '109'), everyDays: '10' }))).toEqual([]);
  expect(warnings(events(heat('1', '101')))).toEqual(one(/^warning simulation.events.0..day: .* 101, .* 100\./));
  expect(warnings(events(heat('1', '90', '101')))).toEqual(one(/^warning simulation.events.0..untilDay: .* 101/));
});

test('after five years, heat is compared with the limit of an evolving tolerance, and not with the founders', () => {
  const ends = { minTraitLimits: '-15', minTraitsRanges: '-3', maxTraitsRanges: '3', maxTraitLimits: '15' };
  const tolerant = [
    ...Object.entries(ends).map(([table, value]) => [aca1(table, 'thermal_shift'), value]),
    [aca1('genetics', 'NumberOfTraits'), '14'],
    [aca1('heatLimit'), '30'],
    [['simulation', 'runDays'], '3000'],
  ];
  expect(warnings(...tolerant, events(heat('13', '1800')))).toEqual(one(/On day 1800 .* range of the founders\.$/));
  expect(warnings(...tolerant, events(heat('13', '1900')))).toEqual([]);
  expect(warnings(...tolerant, events(heat('25', '1900')))).toEqual(one(/On day 1900 .* dies\.$/));
});

describe('lethal heat', () => {
  const limit = [aca1('heatLimit'), '30'];
  const cold = (value) => ({ type: 'sphere', xPos: '1', yPos: '1', zPos: '1', radius: '1', value });

  test('kills at the limit, and not under it', () => {
    expect(warnings(limit, events(heat('9.99', '40')))).toEqual([]);
    expect(warnings(limit, events(heat('4', '1', '50'), heat('6', '40')))).toEqual(
      one(/^warning simulation.events.1..degrees: On day 40 the soil reaches 30 °C, .* "aca1"\. .* dies\.$/),
    );
  });

  test.each([
    [soil('temperature', '31'), 'soil.temperature: On day 1 '],
    [climate('warming', '10'), 'climate.warming: On day 1 '],
    [climate('warmingPerYear', '73'), 'climate.warmingPerYear: On day 50 '],
    [climate('temperatures', ['20', '35', '20']), 'climate.temperatures: On day 2 '],
  ])('leads to its cause, %j', (edit, expected) => {
    const aboutDeaths = warnings(limit, edit).filter((text) => !text.includes('very fast change'));
    expect(aboutDeaths).toEqual([expect.stringContaining(expected)]);
  });

  test('spares a species that has not arrived', () => {
    const absent = [limit, [aca1('founders'), '0']];
    const arrival = { type: 'introduce', species: 'aca1', count: '5', day: '50' };
    expect(warnings(...absent, events(heat('15', '40', '49'), arrival)).join()).not.toContain('heat limit');
    expect(warnings(...absent, events(heat('15', '40', '50'), arrival)).join()).toContain('On day 50 ');
  });

  test('counts warm and cold patches', () => {
    const patched = (patch, degrees) => warnings(limit, climate('warmPatches', [patch]), events(heat(degrees, '5')));
    expect(patched(cold('20'), '5')).toEqual([]);
    expect(patched({ ...cold('5'), radius: '500' }, '5')).toEqual(one(/reaches 30 °C.* dies\.$/));
    expect(patched({ type: 'homogeneous', value: '-3' }, '12')).toEqual([]);
    expect(patched(cold('-3'), '12')).toEqual(one(/unless a cold patch shelters it/));
    expect(patched(cold('-3'), '13')).toEqual(one(/dies\.$/));
  });
});

test('a list is warned of where it repeats within the run, with a step unlike its own', () => {
  const rising = (days, step) => Array.from({ length: days }, (_, day) => String(day * step));
  expect(warnings(climate('temperatures', rising(41, 0.25)))).toEqual(one(/temperatures: On day 42 .* 10 to 0 °C/));
  expect(warnings(climate('wetness', rising(5, 0.25)))).toEqual(one(/wetness: On day 6 .* from 1 to 0\./));
  expect(warnings(climate('temperatures', rising(100, 0.25)))).toEqual([]);
  expect(warnings(climate('temperatures', rising(8, 0.25)))).toEqual([]);
  expect(warnings(climate('temperatures', ['10', '20', '5', '15']))).toEqual([]);
  expect(warnings(climate('temperatures', ['10']))).toEqual([]);
});

test('the chemostat is warned of only where it acts and there is weather to mask', () => {
  const on = [soil('increaseForChemostatEffect', '1'), soil('timelapseForChemostatEffect', '1')];
  const drought = events({ type: 'drought', wetness: '0.5', day: '5' });
  for (const weather of [drought, climate('warming', '4')])
    expect(warnings(...on, weather)).toEqual(one(/^warning world.soil.increaseForChemostatEffect: .* mask/));
  expect(warnings(drought)).toEqual([]);
  expect(warnings(...on, drought, soil('timelapseForChemostatEffect', '101'))).toEqual([]);
  expect(warnings(...on, climate('startDate', '2021-01-01'))).toEqual([]);
  expect(warnings(...on, events({ type: 'remove', species: 'aca1', share: '1', day: '5' }))).toEqual([]);
});

test.each(Object.keys(EVENT_PRESETS))('a new %s is sound, and ends within the run', (preset) => {
  const { events: checked, problems } = checkEventList([newEvent(preset, 95, 100, 'mite')], {
    species: [{ name: 'mite' }],
    foods: [{ name: 'mite' }],
  });
  expect(problems).toEqual([]);
  expect(checked[0]).toMatchObject({ day: 95, untilDay: /Removal|Introduction|Feeding/.test(preset) ? 95 : 100 });
});

test('new events begin on different days, for as long as there are free days', () => {
  const added = [];
  for (let count = 0; count < 11; count++) added.push(newEvent('Heat wave', freeDay(added, 21, 30), 30, ''));
  const days = added.map(({ day }) => Number(day));
  expect(days.slice(0, 10).sort()).toEqual([21, 22, 23, 24, 25, 26, 27, 28, 29, 30]);
  expect([days[0], days[10]]).toEqual([24, 30]);
});

test('events follow a renamed species, stay with a duplicated one and go with a deleted one', () => {
  const removal = { type: 'remove', species: ' aca1', share: '1', day: '5' };
  const document = edited(events(removal, heat('1', '2', '3')));
  const index = aca1().at(-1);
  const named = (changed) => {
    const { study } = checkDocument(changed);
    return study.events.map(({ type, species }) => study.species[species]?.name ?? type);
  };
  expect(named(rename(document, 'animals', index, 'mite'))).toEqual(['mite', 'heat']);
  expect(named(duplicate(document, 'animals', index))).toEqual(['aca1', 'heat']);
  expect(eventsRemovedWith(document, 'animals', index)).toEqual([removal]);
  expect(named(remove(document, 'animals', index))).toEqual(['heat']);
  expect(eventsOf(rename(document, 'fungi', 0, 'mould'))).toBe(eventsOf(document));
  expect(remove(edited(events(removal)), 'animals', index).simulation).not.toHaveProperty('events');
});
