import Database from 'better-sqlite3';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, test } from './harness.ts';
import { drawnLinks, editParams, exported, figure, makeRun, pick, showTab } from './results-helpers.ts';

const FIGURES = { Monitor: 3, 'Food web': 2, Metrics: 1, Evolution: 1, Space: 3 };

/** Visits each view, and checks that it has all its figures and shows no failed arithmetic. */
async function visitViews(page, check = () => {}) {
  for (const [tab, count] of Object.entries(FIGURES)) {
    await showTab(page, tab);
    await expect(page.getByRole('figure')).toHaveCount(count);
    await expect(page.getByRole('main').getByRole('alert')).toHaveCount(0);
    expect(await page.getByRole('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
    await check(tab);
  }
}

async function openRun(app, change, days) {
  const folder = app.project('one_island');
  editParams(folder, change);
  const run = makeRun(folder, 'first', { days });
  await app.start(folder);
  await app.go('Results');
  return run;
}

const csvOf = async (page, name) =>
  readFileSync(await exported(page, name, 'Data as CSV'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));

test('every view follows a live run, and a reload keeps the place', async ({ app, page }) => {
  const folder = app.project('one_island');
  editParams(folder, ({ simulation }) =>
    Object.assign(simulation, {
      runDays: '100000',
      seed: '1',
      animalsEachDayPeriodicity: '0',
      saveConstitutiveTraits: 'false',
    }),
  );
  await app.start(folder);
  await app.runButton.click();

  const chart = figure(page, 'Populations').getByRole('img', { name: /from day 0/ });
  const first = await chart.getAttribute('aria-label');
  await expect(chart).not.toHaveAttribute('aria-label', first);
  await expect(page.getByRole('main')).toContainText(/Time left\s*\d.*Memory\s*[\d.]+ [MG]B/s);
  await visitViews(page);

  await showTab(page, 'Food web');
  await page.getByLabel('Width').selectOption({ label: 'Biomass flow' });
  await page.reload();
  await expect(figure(page, 'Food web')).toContainText('mg eaten');
  const links = await drawnLinks(page);
  await expect.poll(() => drawnLinks(page)).not.toEqual(links);
});

test("the views are accessible, and the population chart holds the summary file's counts", async ({ app, page }) => {
  const run = await openRun(app, ({ world }) => (world.soil.dimensions.cellMillimetres = '5'), 30);
  const [header, ...days] = readFileSync(join(run, 'extendedDailySummary.txt'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const [, ...points] = await csvOf(page, 'Populations');
  expect(points).toHaveLength(4 * 31);
  for (const [species, day, count] of points) {
    const inStates = [1, 4].map((state) => Number(days[day][header.indexOf(`${species}_${state}`)]));
    expect(Number(count)).toBe(inStates[0] + inStates[1]);
  }

  await pick(page, 'Count', 'Adults');
  await pick(page, 'Unit', 'Per m²');
  await pick(page, 'Small figure', 'Size structure');
  await expect(page.getByRole('img', { name: /^Adults per m² of each/ })).toBeVisible();
  const [[, , unit], ...adults] = await csvOf(page, 'Populations');
  expect(unit).toBe('Adults per m²');
  const sizes = await csvOf(page, 'Size structure');
  const { width, length } = JSON.parse(readFileSync(join(run, 'run_params'), 'utf8')).world.soil.dimensions;
  const spiders = points.find(([species, day]) => species === 'ara1' && day === '30')[2];
  const onDay30 = sizes.filter(([, day]) => day === '30').map(([, , count]) => Number(count));
  expect(onDay30.reduce((a, b) => a + b)).toBeCloseTo(spiders / (width * length * 0.005 ** 2), 3);
  expect(onDay30.at(-1)).toBe(Number(adults.find(([species, day]) => species === 'ara1' && day === '30')[2]));
  await visitViews(page, (tab) => tab === 'Food web' || expectAccessible(page));

  const [, ...cells] = await csvOf(page, 'All animals');
  const living = header.flatMap((name, column) => (/_[14]$/.test(name) ? Number(days[30][column]) : []));
  expect(cells.reduce((total, [, , count]) => total + Number(count), 0)).toBe(living.reduce((a, b) => a + b));
});

test('a run with no kills', async ({ app, page }) => {
  const neverKill = { minRandomForPredation: '1', maxRandomForPredation: '1' };
  await openRun(app, (_, animals) => animals.forEach((species) => Object.assign(species, neverKill)), 15);
  await visitViews(page);
  await showTab(page, 'Food web');
  await expect(page.getByText('No animal was killed')).toBeVisible();
  await expect(figure(page, 'Food web')).toContainText('allowed, unused');
  expect(await drawnLinks(page)).toEqual([]);
  await page.getByLabel('Width').selectOption({ label: 'Encounters' });
  expect(await drawnLinks(page)).not.toEqual([]);
});

test('a run in which all died on day 3', async ({ app, page }) => {
  await openRun(
    app,
    (_, animals) => {
      for (const species of animals) {
        Object.assign(species, { probabilityDeathFromBackground: '1', Q10phenology: '1' });
        species.minTraitsRanges.pheno = species.maxTraitsRanges.pheno = '3';
      }
    },
    50,
  );
  await expect(page.getByRole('main')).toContainText(/All extinct\s*Day 3 of 50.*Species alive\s*0 of 4/s);
  await visitViews(page);
  await showTab(page, 'Food web');
  await expect(page.getByRole('button', { name: /, extinct$/ })).toHaveCount(4);
  await showTab(page, 'Evolution');
  await expect(page.getByText(/was the last before the species died out/)).toBeVisible();
  await page.getByRole('button', { name: 'Inherited traits' }).click();
  await expect(page.getByText('No species was there on day 3')).toBeVisible();
});

test('runs are named, annotated, extended, rerun and deleted from their list', async ({ app, page }) => {
  const run = await openRun(app, () => {}, 5);
  const rows = page.getByRole('table', { name: 'Runs' }).locator('tbody tr');
  async function act(name, item) {
    await showTab(page, 'All runs');
    await page.getByRole('button', { name: `Actions for ${name}`, exact: true }).click();
    await page.getByRole('menuitem', { name: item }).click();
  }
  const answer = (name) => page.getByRole('dialog').getByRole('button', { name, exact: true }).click();

  await act('first', 'Name and notes');
  await page.getByRole('textbox', { name: 'Name' }).fill('Control');
  await page.getByRole('textbox', { name: 'Notes' }).fill('Lean soil');
  await answer('Save');
  await expect(rows).toHaveText([
    /Control\s*Lean soil\s*\d+ \w+ 20\d\d.*Finished\s*5 of 5.*The first run\s*4 of 4.* [kM]B/s,
  ]);
  await expectAccessible(page);

  await act('Control', 'Extend');
  await page.getByLabel('New last day').fill('4');
  await answer('Extend');
  await expect(page.getByRole('dialog')).toContainText('above 5');
  await page.getByLabel('New last day').fill('8');
  await answer('Extend');
  await expect(rows).toHaveText([/Finished\s*8 of 8/]);

  await act('Control', 'Rerun with the same seed');
  await expect(page.getByRole('tab', { name: 'Monitor' })).toHaveAttribute('aria-selected', 'true');
  await act('Control', 'Delete');
  await answer('Cancel');
  await expect(rows).toHaveText([/Finished\s*8 of 8/, /Control/]);
  await act('Control', 'Delete');
  await answer('Delete');
  await expect(rows).toHaveCount(1);
  expect(existsSync(run)).toBe(false);
});

test('results from a newer version are refused by name', async ({ app, page }) => {
  const run = await openRun(app, () => {}, 1);
  new Database(join(run, 'results.sqlite')).exec('PRAGMA user_version = 99').close();
  await page.reload();
  await expect(page.getByRole('main')).toContainText(/results\.sqlite .* format 99, from a newer Weaver Desktop/);
});
