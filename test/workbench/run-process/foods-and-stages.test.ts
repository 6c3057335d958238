// A run with foods, stages and a 14th trait: what it stores, and that stopping or branching it changes nothing.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { createBranch, readParent } from '../../../src/workbench/run-folder/branch.ts';
import { readCensus, readDeaths } from '../../../src/workbench/results/census.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readEventTallies } from '../../../src/workbench/results/events.ts';
import { readIslandCensus } from '../../../src/workbench/results/islands.ts';
import { readMap } from '../../../src/workbench/results/maps.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { readInstars, readStages } from '../../../src/workbench/results/stages.ts';
import { readTraitCauses } from '../../../src/workbench/results/trait-causes.ts';
import { readHistogram, readTraitChanges, readTraitCourse } from '../../../src/workbench/results/traits.ts';
import { readWeb } from '../../../src/workbench/results/web.ts';
import { realisticDesign } from '../../engine/rough-design.ts';
import { changed, FUNGUS, mean, MITE, range, SPRINGTAIL, sum, WORM } from '../../engine/worlds.ts';
import { ROOT } from '../../serve.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { has, lastingFolder, newRun, outcomeOf, pauseOn, query, readTable, runHere } from './run-folders.ts';

const whole = lastingFolder();
beforeAll(() => runHere(newRun(realisticDesign(), {}, whole)));
const read = (reader, ...values) => readResults(whole, (results) => reader(results, ...values));
const animalsOn = (day, { name }) =>
  readTable(whole, `animals_each_day_end/animals_day_${day}.txt`).filter(({ species }) => species === name);
const [SPRINGTAILS, WORMS, LITTER, YEAST] = [2, 3, 5, 6];

test('foods follow the fungi in every output, as basal nodes with maps', () => {
  const names = [FUNGUS.name, 'Litter', 'Yeast'];
  const last = readTable(whole, 'extendedDailySummary.txt').at(-1);
  expect(Object.keys(last).slice(1, 4)).toEqual(names.map((name) => `${name}_biomass`));
  const { summary } = JSON.parse(readFileSync(join(whole, 'run.json'), 'utf8'));
  expect(Object.entries(summary.fungi)).toEqual(names.map((name) => [name, last[`${name}_biomass`]]));
  expect(read(readOutline).nodes.slice(4)).toMatchObject(
    ['fungus', 'food', 'food'].map((kind) => ({ kind, extinctionDay: null })),
  );
  expect(read(readCensus, 'living').series[YEAST].at(-1)).toBe(last.Yeast_biomass);
  expect(sum(read(readMap, 53, [LITTER], null).values)).toBeCloseTo(last.Litter_biomass, 5);
  expect(has(whole, 'Snapshots/Yeast_day_50.dat')).toBe(true);
  const web = read(readWeb);
  expect(web.links.filter(({ resource }) => resource >= LITTER)).toMatchObject([
    { resource: LITTER, consumer: WORMS },
    { resource: YEAST, consumer: SPRINGTAILS },
  ]);
  expect(web.present.slice(4)).toEqual([true, true, true]);
  expect(read(readIslandCensus, null).islands).toHaveLength(2);
});

test('a feeding is stored in mg, and is not counted as animals', () => {
  expect(query(whole, `SELECT day, node, amount FROM events WHERE type = 'feed'`)).toEqual(
    [3, 13, 23, 33, 43].map((day) => ({ day, node: YEAST, amount: 2 })),
  );
  expect(read(readEventTallies).map(({ event }) => event)).toEqual([0, 3, 4, 6]);
});

test('founders with a stage are awake on day 0, with no rates yet', () => {
  expect(animalsOn(0, MITE)[0]).toMatchObject({ state: 1, pheno: 0, vor: null, speed: null, search: null });
  expect(animalsOn(0, WORM)[0].state).toBe(0);
});

test('thermal_shift is the last column, and is missing for a species without it', () => {
  for (const file of ['animal_constitutive_traits.txt', 'animals_each_day_end/animals_day_8.txt']) {
    const rows = readTable(whole, file);
    expect(Object.keys(rows[0]).slice(-2)).toEqual(['sex', 'thermal_shift']);
    const withTrait = new Set(rows.filter((row) => row.thermal_shift !== null).map((row) => row.species));
    expect(withTrait).toEqual(new Set([MITE.name, SPRINGTAIL.name]));
  }
  const founders = mean(animalsOn(0, SPRINGTAIL).map((row) => row.thermal_shift));
  expect(read(readTraitCourse, SPRINGTAILS, 'thermal_shift').mean[0]).toBeCloseTo(founders, 5);
  expect(new Set(read(readTraitCourse, WORMS, 'thermal_shift').mean)).toEqual(new Set([null]));
  expect([SPRINGTAILS, WORMS].map((node) => read(readHistogram, 0, node, 'thermal_shift') !== null)).toEqual([
    true,
    false,
  ]);
  expect(read(readTraitChanges, 8).map(({ change }) => change.thermal_shift !== null)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(read(readOutline).traits.at(-1)).toBe('thermal_shift');
});

test('eggs that did not hatch are a cause of death, and the causes add up to the change of heat tolerance', () => {
  const deaths = read(readDeaths, SPRINGTAILS);
  const inState5 = ['background', 'heat', 'drying', 'crowding', 'removal', 'unhatched'].map((cause) =>
    sum(deaths[cause]),
  );
  expect(Math.min(...inState5)).toBeGreaterThan(0);
  expect(sum(inState5)).toBe(
    sum(readTable(whole, 'extendedDailySummary.txt').map((row) => row[`${SPRINGTAIL.name}_5`])),
  );
  const { causes } = read(readTraitCauses, SPRINGTAILS, 'thermal_shift');
  expect(causes.map(({ cause }) => cause)).toContain('unhatched');
  const course = read(readTraitCourse, SPRINGTAILS, 'thermal_shift').mean;
  expect(sum(causes.map(({ totals }) => totals.at(-1)))).toBeCloseTo(course.at(-1) - course[0], 9);
});

test('stages and instars are those of the animals in the day’s file', () => {
  const { days, species } = read(readStages);
  const { instars } = read(readInstars, SPRINGTAILS);
  expect(days).toEqual(range(54));
  for (const day of [0, 8, 24]) {
    const living = animalsOn(day, SPRINGTAIL).filter(({ state }) => state === 1 || state === 4);
    const byInstar = instars.map((_, molts) => living.filter(({ instar }) => instar === molts + 1));
    const adults = byInstar.at(-1);
    expect(instars.map((counts) => counts[day])).toEqual(byInstar.map(({ length }) => length));
    expect(read(readStages, [day]).species[SPRINGTAILS]).toEqual({
      eggs: [animalsOn(day, SPRINGTAIL).filter(({ state }) => state === 0).length],
      juveniles: [living.length - adults.length],
      adults: [adults.length],
      adultMass: [expect.closeTo(mean(adults.map(({ body, energy }) => body + energy)), 6)],
    });
  }
  expect(species[0].adultMass[0]).toBeNull();
});

test('a run that an older release began has stages from the day on which it was continued', async () => {
  const folder = join(temporaryFolder(), 'older');
  cpSync(join(ROOT, 'test/fixtures/paused-study/outputs/paused'), folder, { recursive: true });
  const firstDays = () =>
    readResults(folder, (results) => [readStages(results), readInstars(results, 1)].map((one) => one && one.days[0]));
  expect(firstDays()).toEqual([null, null]);
  await runHere(folder, { days: 20 });
  expect(firstDays()).toEqual([18, 18]);
});

test('pausing changes nothing', async () => {
  const folder = newRun(realisticDesign());
  for (const day of [3, 21, 33]) await pauseOn(folder, day);
  await runHere(folder);
  expect(outcomeOf(folder)).toEqual(outcomeOf(whole));
});

test('a branch that adds a feeding and the first heat wave is the run that had them from the start', async () => {
  const events = [
    { type: 'feed', food: 'Yeast', mg: 3, day: 16 },
    { type: 'heat', degrees: 4, day: 17, untilDay: 19 },
  ];
  const design = (list) => ({
    ...realisticDesign(),
    climate: undefined,
    simulation: { runDays: 26, animalsEachDayPeriodicity: 2, events: list },
  });
  const [parent, planned, branch] = [newRun(design([])), newRun(design(events)), join(temporaryFolder(), 'branch')];
  await pauseOn(parent, 15);
  await createBranch(readParent(parent), branch, { events: changed(undefined, events), days: 26 });
  for (const folder of [planned, branch]) await runHere(folder);
  expect(outcomeOf(branch)).toEqual(outcomeOf(planned));
});
