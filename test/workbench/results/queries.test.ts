import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cheddarTables } from '../../../src/analysis/webs/cheddar.ts';
import { runResults } from '../../../src/renderer/results/run-results.ts';
import { communityOf } from '../../../src/renderer/results/web/web-figures.ts';
import { readCensus, readDeaths } from '../../../src/workbench/results/census.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readMap, readMapPeak } from '../../../src/workbench/results/maps.ts';
import { readOutline } from '../../../src/workbench/results/outline.ts';
import { readHistogram, readTraitChanges, readTraitCourse } from '../../../src/workbench/results/traits.ts';
import { readMetricsOverTime, readWeb } from '../../../src/workbench/results/web.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { activeOn, killsOn, writeMadeUpResults } from './made-up-results.ts';

const nodes = [
  ['spider', 'hunter'],
  ['__proto__', 'grazer'],
  ['mite', 'grazer', 37],
  ['mould', 'fungus'],
];
const diet = [
  [0, 0],
  [1, 0],
  [2, 0],
  [3, 1],
  [3, 2],
];

function madeUp(settings = {}) {
  const folder = temporaryFolder();
  writeMadeUpResults(folder, { nodes, diet, days: 110, ...settings });
  return (query, ...values) => readResults(folder, (results) => query(results, ...values));
}

test('the outline gives the day on which a species died out', () => {
  const outline = madeUp()(readOutline);
  expect(outline.nodes.map((node) => node.extinctionDay)).toEqual([null, null, 37, null]);
  expect(outline).toMatchObject({ lastDay: 110, frames: [0, 110], diet: { length: 5 } });
});

describe('the census', () => {
  test('counts eggs in the population, and gives a fungus its biomass', () => {
    const read = madeUp();
    expect(read(readCensus, 'population').series.map((values) => values[40])).toEqual([
      activeOn(40, 0) + 15,
      activeOn(40, 1) + 15,
      0,
      1040,
    ]);
    expect(read(readCensus, 'living').series[0][9]).toBe(activeOn(9, 0) + 5);
  });

  test('of a long run is read on spaced days, the last among them', () => {
    const { days, series } = madeUp()(readCensus, 'active', 3);
    expect(days).toEqual([0, 37, 74, 110]);
    expect([...series[1]]).toEqual(days.map((day) => activeOn(day, 1)));
  });

  test('adds up deaths by cause', () => {
    const read = madeUp();
    const onDay = (deaths, day) => [
      deaths.starved[day],
      deaths.predated[day],
      deaths.background[day],
      deaths.senesced[day],
    ];
    expect(onDay(read(readDeaths, null), 5)).toEqual([3, 6, 9, 12]);
    expect(onDay(read(readDeaths, 1), 5)).toEqual([1, 2, 3, 4]);
  });
});

describe('the web', () => {
  test('of any window adds up exactly its days, however it falls across blocks', async () => {
    const read = madeUp();
    const day = fc.oneof(fc.integer({ min: 1, max: 110 }), fc.constantFrom(1, 24, 25, 26, 50, 51, 100, 101, 110));
    await fc.assert(
      fc.property(day, day, (a, b) => {
        const [from, to] = [Math.min(a, b), Math.max(a, b)];
        const days = Array.from({ length: to - from + 1 }, (_, index) => from + index);
        const kills = days.reduce((total, day) => total + killsOn(day, 1, 0), 0);
        const web = read(readWeb, { from, to });
        expect(web.links).toContainEqual({
          resource: 1,
          consumer: 0,
          kills,
          encounters: 3 * kills,
          biomass: kills / 2,
        });
        expect(web.biomass[3]).toBeCloseTo(1000 + (from + to) / 2, 9);
      }),
      { seed: 11, numRuns: 150 },
    );
  });

  test('counts a species up to the day on which it dies out', () => {
    const read = madeUp();
    expect(read(readWeb, { from: 37, to: 60 }).metrics).toMatchObject({ nodes: 4, links: 5, basal: 1, top: 1 });
    expect(read(readWeb, { from: 38, to: 60 }).metrics).toMatchObject({ nodes: 3, links: 3, connectance: 1 / 3 });
  });

  test.each([1, 37, 38])('from day %i gives cheddar the nodes and links that its metrics count', (from) => {
    const read = madeUp();
    const web = read(readWeb, { from, to: 60 });
    const tables = cheddarTables(communityOf(runResults('', '', read(readOutline)), web));
    expect(web.metrics).toMatchObject({
      nodes: tables['nodes.csv'].length - 1,
      links: tables['trophic.links.csv'].length - 1,
    });
  });

  test('holds a fungus that was eaten, even if none was left at any day’s end', () => {
    const folder = temporaryFolder();
    writeMadeUpResults(folder, { nodes: [...nodes, ['gone', 'fungus']], diet, days: 5 });
    new Database(join(folder, 'results.sqlite')).exec('UPDATE census SET biomass = 0 WHERE node >= 3').close();
    expect(readResults(folder, readWeb).present).toEqual([true, true, true, true, false]);
  });

  test('is cut to the days that the run has', () => {
    expect(madeUp()(readWeb, { from: 100, to: 5000 })).toMatchObject({ from: 100, to: 110 });
    expect(madeUp({ days: 0, frames: [0] })(readWeb)).toMatchObject({
      from: 0,
      to: 0,
      links: [],
      metrics: { isolated: 4 },
    });
  });

  test('over time is measured in windows of one length', () => {
    const windows = madeUp({ days: 112 })(readMetricsOverTime);
    expect(windows.map(({ from, to }) => to - from + 1)).toEqual(Array(22).fill(5));
    expect(windows.slice(6, 9).map(({ metrics }) => metrics.nodes)).toEqual([4, 4, 3]);
  });
});

describe('traits', () => {
  test("change is in the founders' SDs, and absent for an extinct species", () => {
    const read = madeUp();
    const [spider, , mite] = read(readTraitChanges);
    expect(spider.change).toMatchObject({ energy_tank: 0, pheno: expect.closeTo(0.22 / 0.5, 12) });
    expect(mite.change.pheno).toBeNull();
    expect(read(readTraitChanges, 30)[2].change.growth).toBeCloseTo(0.03 / 0.5, 12);
  });

  test('a course and its histograms end with the species', () => {
    const read = madeUp();
    expect(read(readTraitCourse, 2, 'growth')).toMatchObject({
      days: { length: 37 },
      mean: { 36: 1.036 },
      sd: { 0: 0.5 },
    });
    expect(read(readHistogram, 0, 2, 'growth')).toMatchObject({ low: 1, high: 3, counts: { 7: 7, 39: 39 } });
    expect(read(readHistogram, 110, 2, 'growth')).toBeNull();
  });
});

describe('maps', () => {
  test('come by depth or summed, with x fastest', () => {
    const read = madeUp();
    const values = (...request) => [...read(readMap, 110, ...request).values];
    expect(values([0], 1)).toEqual([7, 8, 9, 10, 11, 12]);
    expect(values([0], null)).toEqual([8, 10, 12, 14, 16, 18]);
    expect(values([0, 1, 2], 0)).toEqual([2, 4, 6, 8, 10, 12]);
    expect(values('moisture', null)).toEqual([4, 5, 6, 7, 8, 9]);
    expect(read(readMapPeak, [2], null)).toBe(18);
  });

  test('of a large world are per cell, also in the voxels that the walls cut short', () => {
    const read = madeUp({ grid: [3, 2, 3, 2] });
    expect([...read(readMap, 0, [0], 0).values]).toEqual([1 / 8, 2 / 4]);
    expect([...read(readMap, 0, [0], 2).values]).toEqual([3 / 4, 4 / 2]);
    expect([...read(readMap, 0, [0], null).values]).toEqual([4 / 4, 6 / 2]);
  });
});
