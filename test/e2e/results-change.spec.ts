// The web in time, its groups, and what drives evolution, on Four islands.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { button } from './app-helpers.ts';
import { controls } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import {
  drawnLinks,
  exported,
  exportedPicture,
  figure,
  killsInFile,
  makeRun,
  pick,
  showTab,
} from './results-helpers.ts';

const rowsOf = (file) =>
  Papa.parse(readFileSync(file, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const sum = (values) => values.reduce((total, value) => total + value, 0);

async function openWeb(app, page) {
  const folder = app.project('four_islands');
  const kills = killsInFile(makeRun(folder, 'first'));
  await app.start(folder);
  await app.go('Results');
  await showTab(page, 'Food web');
  return { folder, kills };
}

test('a large web starts with its main links, and its groups open on a click', async ({ app, page }) => {
  const { folder, kills } = await openWeb(app, page);
  const { choose } = controls(page);
  await expect(page.locator('[data-weight]')).toHaveCount(45);
  await page.getByLabel('Main links only').uncheck();
  await expect.poll(() => drawnLinks(page)).toEqual(kills);

  await button(page, 'Group').click();
  await page.getByRole('menuitemcheckbox', { name: 'By role' }).click();
  await expect(page.locator('[data-node]')).toHaveCount(3);
  expect(sum((await drawnLinks(page)).map(([, , weight]) => weight))).toBe(sum(kills.map(([, , count]) => count)));
  await button(page, /^Grazers \(9\)/).click();
  await expect(page.locator('[data-node]')).toHaveCount(11);
  expect(rowsOf(await exported(page, 'Predation matrix', 'CSV'))).toHaveLength(10);

  await choose('Group', 'Name my groups');
  await button(page, 'Group by the start of the name').click();
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Save').click();
  await expect(page.locator('[data-node]')).toHaveCount(9);
  expect(JSON.parse(readFileSync(join(folder, 'species_groups.json'), 'utf8')).groups).toContainEqual({
    name: 'col',
    species: ['col1', 'col2', 'col3'],
  });
});

test('a link by day, the windows and their difference all add up to the run’s kills', async ({ app, page }) => {
  const { kills } = await openWeb(app, page);
  const [prey, predator, most] = kills.toSorted((a, b) => b[2] - a[2])[0];
  const isIt = ({ resource, consumer }) => resource === prey && consumer === predator;
  await page.locator(`[data-resource="${prey}"][data-consumer="${predator}"]`).dispatchEvent('click');
  await expect(page.getByRole('img', { name: 'Encounters and kills by day' })).toBeVisible();
  expect(
    sum(
      rowsOf(await exported(page, 'By day', 'CSV'))
        .filter(({ Series }) => Series === 'Kills')
        .map(({ Value }) => Value),
    ),
  ).toBe(most);
  await pick(page, 'Shown by day', 'Diet and deaths');
  await pick(page, 'Arrow colour', 'Push on speed exponent');
  await expect(figure(page, 'Food web')).toContainText(
    'Push on the prey’s speed exponent, in founders’ SDs, days 1 to 30',
  );
  await expectAccessible(page);

  await pick(page, 'Days shown', 'Windows side by side');
  await pick(page, 'Windows', '6 equal parts');
  await expect(page.getByRole('group', { name: /^days \d+ to \d+$/ })).toHaveCount(6);
  const daily = rowsOf(await exported(page, 'The web in time', 'CSV'))
    .filter(isIt)
    .map((row) => row.kills_a_day);
  expect(5 * sum(daily)).toBeCloseTo(most, 6);
  expect(
    readFileSync(await exportedPicture(page, 'The web in time', 'svg'), 'utf8').match(/>days \d+ to \d+</g),
  ).toHaveLength(6);

  await pick(page, 'Days shown', 'Difference of two');
  const [, , , before, after] = Object.values(rowsOf(await exported(page, 'Difference web', 'CSV')).find(isIt));
  expect(15 * (before + after)).toBeCloseTo(most, 6);
  await expectAccessible(page);

  await showTab(page, 'Space');
  await pick(page, 'Show', 'Islands by day');
  await expect(page.getByRole('region', { name: 'Islands' }).locator('tbody tr')).toHaveCount(4);
  await expectAccessible(page);
});
