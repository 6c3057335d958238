import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, dialog, fromWelcomeToWeb, progressCard, savedParams, temperatureBox } from './app-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { drawnLinks, editParams, killsInFile } from './results-helpers.ts';

const recordOf = (run) => JSON.parse(readFileSync(join(run, 'run.json'), 'utf8'));
const dayShown = async (page) => Number(await progressCard(page).getByRole('progressbar').getAttribute('value'));

test('the whole path, from the welcome screen to the graph', async ({ app, page }) => {
  await app.start();
  await expect(button(page, /^Four islands/)).toBeVisible();
  await expectAccessible(page);
  const name = await fromWelcomeToWeb(page, async () => {
    await button(page, 'Change…').click();
    await button(page, 'New folder').click();
    await page.getByLabel('Name of the new folder').fill('Tesis 2026');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('textbox', { name: 'Folder', exact: true })).toHaveValue(/Tesis 2026$/);
    await expectAccessible(page);
    await button(page, 'Choose this folder').click();
  });

  const folder = join(app.home, 'Tesis 2026', name);
  const run = join(folder, 'outputs', 'one_island');
  expect(readdirSync(run)).toEqual(
    expect.arrayContaining(['extendedDailySummary.txt', 'animal_constitutive_traits.txt', 'animals_each_day_end']),
  );
  expect(await drawnLinks(page)).toEqual(expect.arrayContaining(killsInFile(run)));
  // The run took the editor's 25 days, which were never saved.
  expect([savedParams(run).simulation.runDays, savedParams(folder).simulation.runDays]).toEqual(['25', '200']);
});

test('a run is followed through a reload, a pause, a restart and an interruption', async ({ app, page }) => {
  const folder = app.project('one_island');
  // Fungus alone cannot die out, so this run is still going whenever the test looks.
  editParams(folder, ({ world, simulation }) => {
    world.life.animals = [];
    Object.assign(simulation, { runDays: '1000000', animalsEachDayPeriodicity: '0', saveIntermidiateVolumes: 'false' });
  });
  const run = join(folder, 'outputs', 'one_island');
  const card = progressCard(page);
  await app.start(folder);
  await app.runButton.dblclick();
  await expect(page.getByRole('heading', { name: 'Results' })).toBeVisible();
  await app.go('World');
  await expect.poll(() => dayShown(page)).toBeGreaterThan(0);

  await page.reload();
  await expect(card).toContainText('Running');
  const day = await dayShown(page);
  await expect.poll(() => dayShown(page)).toBeGreaterThan(day);

  await app.menu('Close project');
  await button(dialog(page, 'Pause what is running?'), 'Cancel').click();
  await button(card, 'Pause').click();
  await expect(card).toContainText('Paused');
  expect(await dayShown(page)).toBe(recordOf(run).summary.days);

  // What a power cut leaves: a record that says running, and no process.
  writeFileSync(join(run, 'run.json'), JSON.stringify({ ...recordOf(run), status: 'running' }));
  await app.start(folder);
  await expect(card).toContainText('Interrupted');
  await expectAccessible(page);
  const paused = await dayShown(page);
  await button(card, 'Resume').click();
  await expect.poll(() => dayShown(page)).toBeGreaterThan(paused);
  await button(card, 'Stop').click();
  await expect(card).toHaveCount(0);
  expect([recordOf(run).status, readdirSync(join(folder, 'outputs'))]).toEqual(['paused', ['one_island']]);
});

test('Run says why it is unavailable, and a run at its population limit asks for a higher one', async ({
  app,
  page,
}) => {
  const folder = app.project('one_island');
  editParams(folder, ({ simulation }) => Object.assign(simulation, { runDays: '3', maxPopulation: '10' }));
  await app.start(folder);
  await temperatureBox(page).fill('hot');
  await expect(app.runButton).toHaveAccessibleDescription('Fix 1 error to run');
  await app.runButton.click({ force: true });
  await expect(page.getByRole('button', { name: /Temperature is "hot"/ })).toBeVisible();
  expect(readdirSync(folder)).toEqual(['run_params']);

  await temperatureBox(page).fill('18');
  await app.runButton.click();
  await expect(progressCard(page)).toContainText('Population limit');
  await button(progressCard(page), 'Resume').click();
  await page.getByLabel('New population limit').fill('1000000');
  await page.keyboard.press('Enter');
  await expect(page.getByText('one_island finished on day 3.')).toBeVisible();
});
