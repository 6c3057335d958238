// Runs with weather, events and life histories: what they store, and that stopping them changes nothing.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { TRAIT_KEYS } from '../../../src/params/index.ts';
import { readDeaths } from '../../../src/workbench/results/census.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readEventTallies } from '../../../src/workbench/results/events.ts';
import { readIslandCensus } from '../../../src/workbench/results/islands.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { readTraitChanges, readTraitCourse } from '../../../src/workbench/results/traits.ts';
import { readWeb } from '../../../src/workbench/results/web.ts';
import { ROUGH_EVENTS, roughDesign } from '../../engine/rough-design.ts';
import { range, SPRINGTAIL, sum } from '../../engine/worlds.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import {
  lastingFolder,
  newRun,
  outcomeOf,
  pauseOn,
  query,
  readTable,
  runHere,
  runUntil,
  SMALL,
  textDigests,
} from './run-folders.ts';

const whole = lastingFolder();
beforeAll(() => runHere(newRun(roughDesign(), {}, whole)));
const read = (reader, ...values) => readResults(whole, (results) => reader(results, ...values));

test('the weather of each day is stored, and what each event did', () => {
  const weather = query(whole, 'SELECT * FROM weather');
  expect(weather).toHaveLength(54);
  expect(weather[19]).toEqual({ day: 19, celsius: expect.closeTo(22 + 9 + (2 * 19) / 365, 12), wetness: 1 });
  expect(weather[30].wetness).toBeCloseTo(0.99 * 0.6, 12);
  const removed = (node) => query(whole, 'SELECT total(removal) AS n FROM mishaps WHERE node = ?', node)[0].n;
  expect(read(readEventTallies)).toEqual([
    { event: 0, days: 3, animals: 27 },
    { event: 3, days: 1, animals: removed(0) },
    { event: 4, days: 1, animals: removed(2) },
  ]);
});

test('the causes of death are kept apart, and add up to the text file’s', () => {
  const { days, ...causes } = read(readDeaths, null);
  expect(Object.keys(causes).filter((cause) => sum(causes[cause]) === 0)).toEqual(['unhatched']);
  const inText = readTable(whole, 'extendedDailySummary.txt').map((row) =>
    sum(
      Object.keys(row)
        .filter((key) => /_[2356]$/.test(key))
        .map((key) => row[key]),
    ),
  );
  expect(days.map((day) => sum(Object.values(causes).map((deaths) => deaths[day])))).toEqual(inText);
});

test('a species that comes late, goes and comes back is there on just those days', () => {
  const [spider] = read(readOutline).nodes;
  expect(spider.stays.slice(0, 2)).toMatchObject([{ from: 12, until: 16 }, { from: 22 }]);
  const isInWeb = (from, to) => read(readWeb, { from, to }).present[0];
  expect([isInWeb(1, 11), isInWeb(1, 12), isInWeb(17, 21), isInWeb(17, 22)]).toEqual([false, true, false, true]);
  expect(Object.values(read(readTraitChanges, 12)[0].change)).toEqual(TRAIT_KEYS.map(() => 0));
  const { days, mean } = read(readTraitCourse, 0, 'growth');
  expect([days.slice(0, 6), mean[4]]).toEqual([[12, 13, 14, 15, 16, 22], null]);
});

test('the islands hold all the animals, but for any that have yet to stand on one', () => {
  const { islands, series, crossings } = read(readIslandCensus, null);
  expect(islands).toEqual([1, 5].map((x) => ({ cells: 18, x, y: 1, z: 0.5 })));
  const totals = query(whole, 'SELECT total(eggs + active + reproducing) AS n FROM census GROUP BY day').map(
    ({ n }) => n,
  );
  expect(range(54).map((day) => series[0][day] + series[1][day])).toEqual(totals);
  expect(crossings).toBeGreaterThan(0);
});

/** Returns the causes that it met. */
function expectCausesToAddUp(folder) {
  const rows = query(
    folder,
    'SELECT day, node, trait, total(change) AS change FROM trait_change GROUP BY 1, 2, 3 ORDER BY day',
  );
  const means = Map.groupBy(query(folder, 'SELECT * FROM traits ORDER BY day'), ({ node }) => node);
  const totals = new Map();
  for (const { day, node, trait, change } of rows) {
    totals.set(`${node} ${trait}`, (totals.get(`${node} ${trait}`) ?? 0) + change);
    const [first, last] = [means.get(node)[0], means.get(node).findLast((row) => row.day <= day)].map(
      (row) => row[`${trait}_mean`],
    );
    expect(Math.abs(first + totals.get(`${node} ${trait}`) - last), `${day} ${node} ${trait}`).toBeLessThan(
      1e-9 * last,
    );
  }
  return query(folder, 'SELECT DISTINCT cause FROM trait_change ORDER BY cause').map(({ cause }) => cause);
}

test('the causes of each trait’s change add up to that change', () => {
  expect(expectCausesToAddUp(whole)).toEqual([
    'arrivals',
    'background',
    'births',
    'crowding',
    'drying',
    'heat',
    'old_age',
    'predation',
    'removal',
    'starvation',
  ]);
  expect(query(whole, 'SELECT max(day) AS day FROM trait_change')).toEqual([{ day: 53 }]);
});

test('each cause has the part that the animals’ own files give it', async () => {
  const folder = newRun({ ...SMALL, simulation: { runDays: 30, animalsEachDayPeriodicity: 1 } });
  await runHere(folder);
  expectCausesToAddUp(folder);
  const pushes = { 2: 0, 3: 0 };
  const means = query(
    folder,
    'SELECT growth_mean AS mean, eggs + active + reproducing AS n FROM traits JOIN census USING (day, node) WHERE node = 2',
  );
  for (let day = 1; day < means.length; day++) {
    for (const { species, state, growth } of readTable(folder, `animals_each_day_end/animals_day_${day}.txt`))
      if (species === SPRINGTAIL.name && state in pushes)
        pushes[state] -= (growth - means[day - 1].mean) / means[day].n;
  }
  const stored = (cause) =>
    query(
      folder,
      `SELECT total(change) AS z FROM trait_change WHERE node = 2 AND trait = 'growth' AND cause = ?`,
      cause,
    )[0].z;
  expect([stored('starvation'), stored('predation')]).toEqual([
    expect.closeTo(pushes[2], 6),
    expect.closeTo(pushes[3], 6),
  ]);
  expect(Math.abs(pushes[3])).toBeGreaterThan(1e-4);
  const eaters = (sql) => query(folder, sql).map(({ consumer }) => consumer);
  expect(eaters('SELECT DISTINCT consumer FROM trait_change WHERE node = 2 AND consumer >= 0 ORDER BY 1')).toEqual(
    eaters('SELECT DISTINCT consumer FROM links WHERE resource = 2 AND kills > 0 ORDER BY 1'),
  );
});

test('paused in a heat wave, between introductions and in a drought, and then extended, it ends the same', async () => {
  const folder = newRun(roughDesign(), { days: 45 });
  for (const day of [11, 15, 17, 21, 33]) await pauseOn(folder, day);
  await runHere(folder);
  await runHere(folder, { days: 53 });
  expect(outcomeOf(folder)).toEqual(outcomeOf(whole));
});

test.each([19, 28])('and so it does where it is cut off on day %i', async (day) => {
  const [folder, asLeft] = [newRun(roughDesign()), join(temporaryFolder(), 'cut')];
  await runUntil(folder, day, (pause) => (cpSync(folder, asLeft, { recursive: true }), pause()), { checkpointDays: 3 });
  await runHere(asLeft);
  expect(outcomeOf(asLeft)).toEqual(outcomeOf(whole));
});

test.each([
  ['a study with the additions', roughDesign(1, { runDays: 29, events: [ROUGH_EVENTS[3], ROUGH_EVENTS[0]] })],
  ['one without', { ...SMALL, simulation: { ...SMALL.simulation, runDays: 29, events: [] } }],
])('events change nothing before their days in %s, wherever they are in the list', async (_, design) => {
  const later = ROUGH_EVENTS.map((event) => ({ ...event, day: 30, untilDay: 31 }));
  const [plain, eventful] = [
    design,
    { ...design, simulation: { ...design.simulation, events: [...later, ...design.simulation.events] } },
  ].map((one) => newRun(one));
  await runHere(plain);
  await runHere(eventful);
  expect(textDigests(eventful)).toEqual(textDigests(plain));
});
