// Disturbing a soil with the mouse, and writing up what came of it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, dialog, progressCard } from './app-helpers.ts';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { download, editParams, exported, figure, makeRun, pick, showTab } from './results-helpers.ts';

test('from the welcome screen to a drought against its control, its methods and its report', async ({ app, page }) => {
  const { box, choose } = controls(page);
  await app.start();
  await button(page, /^Woodland/).click();
  await button(page, 'Create project').click();
  await app.go('Timeline');
  await box('Days').fill('45');
  await app.go('Experiments');
  await button(page, 'New experiment').click();
  await box('Name').fill('Dry spell');
  await page.getByRole('option', { name: 'Drought: add one' }).click();
  await page.getByLabel('Replicates').fill('2');
  await button(page, 'Create and start').click();
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('4 of 4 runs done', { timeout: 80_000 });
  await expect(page.getByRole('region', { name: 'Effects' })).toContainText('the control');
  await pick(page, 'Show', 'Days to recover');
  await expect(page.getByRole('img', { name: '2 runs by day, with the fall and the recovery' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Effects' })).toContainText('no event');
  await showTab(page, 'Populations');
  await expect(page.getByRole('img', { name: 'Mean population of all species by day' })).toBeVisible();
  await showTab(page, 'Food webs');
  await pick(page, 'Show', 'Difference of two');
  await expect(figure(page, 'Difference web')).toContainText(/from A, Drought.*off \(2 runs\), to B/);

  const report = readFileSync(await download(page, button(page, 'Actions'), 'Save a report'), 'utf8');
  expect(report).toMatch(/Log response ratio.*Mean food webs.*Design and seeds/s);
  expect(report).not.toMatch(/NaN|undefined|<script|var\(/);
  await choose('Actions', 'Write my methods');
  await expect(dialog(page, 'Write my methods')).toContainText(
    /2 treatments, with 2 replicates of each.*paired.*45 days/,
  );
  await expectAccessible(page);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as HTML').click()]);
  expect(readFileSync(await file.path(), 'utf8')).toMatch(
    /<td>Soil_springtail<\/td>.*<td>In some treatments, moisture was 0\.6 times/s,
  );
});

test('from a finished run to a branch, its control, their difference and a milder branch', async ({ app, page }) => {
  const { box, choose } = controls(page);
  const folder = app.project('one_island');
  editParams(folder, (_, [spider]) => (spider.ecosystemSize = '300'));
  makeRun(folder, 'first', { days: 12 });
  await app.start(folder);
  await app.go('Results');
  await choose('Actions', 'What if…');
  await choose('Add an event', 'Removal');
  await pick(page, 'Species', 'col1');
  await box('First day').fill('15');
  await box('First day').press('Enter');
  await box('Run until day').fill('20');
  await expect(dialog(page, 'What if…').getByRole('textbox', { name: /^(Last day|Name)/ })).toHaveCount(2);
  await button(page, 'Run the branch').click();

  await button(page, 'Compare with it').click();
  const changes = page.getByRole('region', { name: 'What changed' });
  await expect(changes).toContainText(
    'A is “first” and B is “first + Remove all col1”. They are the same before day 15.',
  );
  await expect(changes).toContainText('days 15 to 20: col1 −100.0% (lost on day 15 in B)');
  await pick(page, 'Show', 'Difference web');
  await expect(figure(page, 'Difference web')).toContainText('from A, first, days 15 to 20, to B');
  expect(readFileSync(await exported(page, 'Difference web', 'CSV'), 'utf8')).toMatch(/,col1,lost,/);

  await showTab(page, 'Monitor');
  await page.getByText(/^What happened to/).click();
  await button(page, 'Try a branch with “Remove all col1” half as strong…').first().click();
  await expect(dialog(page, 'What if…')).toContainText('It first repeats 14 days');
  await button(page, 'Run the branch').click();
  await page.getByText('first + Remove 50% of col1 finished on day 20.').waitFor();
  await button(page, 'Compare with it').click();
  await expect(changes).toContainText(/col1 [\d,]+ in place of 0 \(lost on day 15 in A\)/);
});

test('an event is dragged, moved by keys, undone, and follows its species’ name', async ({ app, page }) => {
  const { box, choose, drag, option } = controls(page);
  const folder = await app.open('one_island');
  await app.go('Timeline');
  await choose('Add an event', 'Heat wave');
  const firstDay = async () => Number(await box('First day').inputValue());
  const start = await firstDay();
  await drag(page.locator('[data-grip]').first(), 90);
  const dragged = await firstDay();
  expect(dragged).toBeGreaterThan(start + 10);
  await page.getByRole('listbox', { name: 'List of events' }).getByRole('option').click();
  await page.keyboard.press('ArrowLeft');
  await expect.poll(firstDay).toBe(dragged - 1);
  await button(page, /^Undo/).click();
  await button(page, /^Undo/).click();
  await expect.poll(firstDay).toBe(start);
  await choose('Add an event', 'Removal');
  await page.getByRole('combobox', { name: 'Species' }).selectOption('col1');
  await expectAccessible(page);
  await app.go('Species');
  await option('col1').click();
  await box('Name').fill('Folsomia');
  await app.save();
  expect(savedStudy(folder).events).toMatchObject([
    { type: 'heat', day: start },
    { type: 'remove', species: 2 },
  ]);
  await button(page, 'Delete').click();
  await dialog(page, 'Delete Folsomia and 1 event?').getByRole('button', { name: 'Delete' }).click();
  await app.save();
  expect(savedStudy(folder).events).toMatchObject([{ type: 'heat' }]);
});

test('deleting a species during a pause offers a branch without it', async ({ app, page }) => {
  const { option } = controls(page);
  const folder = app.project('forest_floor');
  editParams(folder, ({ simulation }) => (simulation.runDays = '100000'));
  await app.start(folder);
  await app.runButton.click();
  await expect(page.getByRole('img', { name: /to day [1-9]\d+$/ }).first()).toBeVisible();
  await button(progressCard(page), /^Pause/).click();
  await app.go('Species');
  await option('Centipede').click();
  await button(page, 'Delete').click();
  await button(progressCard(page), /^Resume/).click();
  await button(dialog(page, 'Continue without Centipede?'), 'Branch…').click();
  await expect(dialog(page, 'What if…')).toContainText('Remove all Centipede');
  await expectAccessible(page);
});

test('a project is shared as a zip, opened from it, and slimmed', async ({ app, page }) => {
  const folder = app.project('one_island');
  const run = makeRun(folder, 'first', { days: 5 });
  await app.start(folder);
  await app.menu('Free up space…');
  await page.getByRole('checkbox', { name: /^Checkpoints/ }).check();
  await expectAccessible(page);
  await button(page, 'Delete these files').click();
  await expect(page.getByText(/^Freed \d/)).toBeVisible();
  expect(readdirSync(run)).not.toContain('checkpoint');

  await app.menu('Share…');
  await expect(page.getByRole('radio', { name: /^With results [\d.]+ [kM]B/ })).toBeChecked();
  await expectAccessible(page);
  await button(page, 'Write the zip').click();
  await button(dialog(page, 'The zip is ready'), /./).click();
  await app.menu('Close project');

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, /shared zip/).click()]);
  await chooser.setFiles(join(app.home, 'one_island.zip'));
  await page.getByRole('textbox', { name: 'Project name' }).fill('From the lab');
  await button(dialog(page, 'Open a shared project'), 'Open').click();
  await expect(page).toHaveTitle('From the lab – Weaver Desktop');
  await app.go('Results');
  await expect(page.getByRole('img', { name: /of each species, from day 0 to day 5$/ })).toBeVisible();
});
