// The views of change in time, against the plain tables of real and made-up runs.
import { expect, test } from 'vitest';
import { readDeaths } from '../../../src/workbench/results/census.ts';
import { readResults } from '../../../src/workbench/results/database.ts';
import { readFeeding } from '../../../src/workbench/results/feeding.ts';
import { readLinkPushes, readTraitCauses } from '../../../src/workbench/results/trait-causes.ts';
import { readTraitChanges } from '../../../src/workbench/results/traits.ts';
import { temporaryFolder } from '../../temporary-folder.ts';
import { newRun, query, runHere, smallWith } from '../run-process/run-folders.ts';
import { killsOn, writeMadeUpResults } from './made-up-results.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);

async function realRun() {
  const folder = newRun(
    smallWith({ runDays: 25, events: [{ type: 'remove', day: 20, species: 'col1', share: 0.3 }] }),
    { outputs: 'summary' },
  );
  await runHere(folder);
  return folder;
}

test('the causes add up to the change in founder SDs, and a predator’s part is the push on its arrow', async () => {
  readResults(await realRun(), (results) => {
    const { founderSd, days, causes } = readTraitCauses(results, 2, 'speed');
    expect([days[0], days.at(-1)]).toEqual([0, 25]);
    expect(sum(causes.map(({ totals }) => totals.at(-1))) / founderSd).toBeCloseTo(
      readTraitChanges(results)[2].change.speed,
      7,
    );
    const { consumer, totals } = causes.find(({ cause }) => cause === 'predation');
    const { from, to, pushes } = readLinkPushes(results, 'speed', { from: 12, to: 22 });
    expect([from <= 12, to >= 22]).toEqual([true, true]);
    const expected = (totals[days.indexOf(to)] - totals[days.indexOf(from - 1)]) / founderSd;
    expect(expected).not.toBe(0);
    expect(pushes.find((link) => link.resource === 2 && link.consumer === consumer).push).toBeCloseTo(expected, 12);
    return null;
  });
});

test('a species’ kills by predator and its other deaths are those of the census', async () => {
  const folder = await realRun();
  const [{ links, otherDeaths }, deaths] = readResults(folder, (results) => [
    readFeeding(results, 2),
    readDeaths(results, 2),
  ]);
  for (const [cause, counts] of Object.entries(otherDeaths)) expect(counts, cause).toEqual(deaths[cause].slice(1));
  expect(otherDeaths.removal[19]).toBeGreaterThan(0);
  const [{ eaten }] = query(folder, 'SELECT sum(predated) AS eaten FROM census WHERE node = 2');
  expect(sum(links.filter(({ resource }) => resource === 2).flatMap(({ kills }) => kills))).toBe(eaten);
});

test.each([
  [803, 5],
  [4010, 25],
])('a run of %i days is read in stretches of %i, the last one short', (days, length) => {
  const folder = temporaryFolder();
  writeMadeUpResults(folder, {
    nodes: [
      ['h', 'hunter'],
      ['g', 'grazer'],
    ],
    diet: [[1, 0]],
    days,
  });
  const feeding = readResults(folder, (results) => readFeeding(results, 0));
  const meanOver = (from, to) =>
    sum(Array.from({ length: to - from + 1 }, (_, at) => killsOn(from + at, 1, 0))) / (to - from + 1);
  expect(feeding.links[0].kills).toEqual(feeding.days.map((day, index) => meanOver(index * length + 1, day)));
  expect(feeding.days.at(-1)).toBe(days);
  expect(new Set(feeding.otherDeaths.starved)).toEqual(new Set([1]));
});
