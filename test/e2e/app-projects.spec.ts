import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, dialog, savedParams, temperatureBox, writeTemperature } from './app-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';

const savedTemperature = (folder) => savedParams(folder).world.soil.temperature;

function backedUp(app) {
  const folder = join(app.home, '.settings', 'unsaved');
  const name = existsSync(folder) && readdirSync(folder).find((file) => !file.endsWith('.tmp'));
  return name && JSON.parse(readFileSync(join(folder, name), 'utf8')).document.world.soil.temperature;
}

async function chooseFile(page, action, file) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
  await chooser.setFiles(file);
}

test('edits are marked, undone, saved, saved as a copy, and found again', async ({ app, page }) => {
  const folder = await app.open('one_island');
  await temperatureBox(page).fill('21');
  await expect(page).toHaveTitle(/^• one_island/);
  await button(page, 'Undo').click();
  await expect(page).toHaveTitle(/^one_island/);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await page.keyboard.press('ControlOrMeta+S');
  await expect.poll(() => savedTemperature(folder)).toBe('21');

  await temperatureBox(page).fill('22');
  await app.menu('Save as…');
  await page.getByRole('textbox', { name: 'Project name' }).press('Enter');
  await expect(page).toHaveTitle('one_island copy – Weaver Desktop');
  const copy = join(app.home, 'Weaver projects', 'one_island copy');
  expect([savedTemperature(folder), savedTemperature(copy)]).toEqual(['21', '22']);

  await temperatureBox(page).fill('23');
  await app.menu('Close project');
  await button(dialog(page, /^Save your changes/), 'Cancel').click();
  await app.menu('Close project');
  await button(dialog(page, /^Save your changes/), 'Don’t save').click();
  await button(page, /^one_island copy/).click();
  await expect(temperatureBox(page)).toHaveValue('22');

  await app.menu('Open a project…');
  await button(page, 'Home').click();
  await button(page, 'one_island Project').click();
  await expect(temperatureBox(page)).toHaveValue('21');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('unsaved edits survive a reload, and after a crash are offered before anything is overwritten', async ({
  app,
  page,
}) => {
  const folder = await app.open('one_island');
  await temperatureBox(page).fill('25');
  await expect.poll(() => backedUp(app)).toBe('25');
  await page.reload();
  await expect(temperatureBox(page)).toHaveValue('25');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  // A font or an icon that is cut off in mid-load would count as a console error.
  await page.waitForLoadState('networkidle');
  await app.server.stop('SIGKILL');
  await expect(page.getByText('This page has lost touch')).toBeVisible();
  await app.start(folder);
  const offer = dialog(page, 'Recover unsaved edits?');
  await expect(offer).toBeVisible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await page.reload();
  await button(offer, 'Recover').click();
  await expect(temperatureBox(page)).toHaveValue('25');
  expect(savedTemperature(folder)).toBe('18');
  await app.save();
  expect([savedTemperature(folder), backedUp(app)]).toEqual(['25', undefined]);
});

test('a change on disk is asked about, and neither version is lost', async ({ app, page }) => {
  const folder = await app.open('one_island');
  const question = dialog(page, 'run_params has changed on disk');
  await temperatureBox(page).fill('20');
  writeTemperature(folder, '30');
  await button(question, 'Load the file').click();
  await expect(temperatureBox(page)).toHaveValue('30');
  await expect(page).toHaveTitle(/^one_island/);
  await button(page, 'Undo').click();
  await expect(temperatureBox(page)).toHaveValue('20');

  writeTemperature(folder, '31');
  await button(question, 'Keep what is here').click();
  expect(savedTemperature(folder)).toBe('31');
  await app.save();
  expect(savedTemperature(folder)).toBe('20');

  writeFileSync(join(folder, 'run_params'), '{ half typed');
  await button(question, 'OK').click();
  await app.save();
  expect(savedTemperature(folder)).toBe('20');
  expect(readFileSync(join(folder, 'run_params_original'), 'utf8')).toBe('{ half typed');
});

test('a run_params is imported as a project or as an edit, and a bad one is refused with its place', async ({
  app,
  page,
}) => {
  const source = app.project('one_island');
  const bad = join(app.home, 'bad.txt');
  writeFileSync(bad, '{\n "world": ]');
  await app.start();
  const importAtWelcome = () => button(page, 'Import a run_params…').click();
  await chooseFile(page, importAtWelcome, bad);
  await expect(dialog(page, 'This file cannot be imported')).toContainText('line 2, column 11');
  await page.keyboard.press('Escape');

  await chooseFile(page, importAtWelcome, writeTemperature(source, '12', join(app.home, 'cold.json')));
  await button(page, 'Create project').click();
  await expect(page).toHaveTitle('cold – Weaver Desktop');
  await chooseFile(page, () => app.menu('Import a run_params…'), join(source, 'run_params'));
  await expect(temperatureBox(page)).toHaveValue('18');
  expect(savedTemperature(join(app.home, 'Weaver projects', 'cold'))).toBe('12');
});

test('a read-only project opens for viewing and offers Save as, its name staying text', async ({ app, page }) => {
  const folder = app.project('one_island', '&lt;b&gt; {name} & co');
  chmodSync(join(folder, 'run_params'), 0o444);
  await app.start(folder);
  await expect(page.getByRole('banner')).toContainText(/&lt;b&gt; \{name\} & co.*Read-only/s);
  await app.runButton.click({ force: true });
  await button(dialog(page, 'This project is read-only'), 'Save as…').click();
  await button(dialog(page, 'Save as a new project'), 'Save').click();
  await expect(app.runButton).toBeEnabled();
  expect(readdirSync(folder)).toEqual(['run_params']);
});

test('the manual opens offline, with its links, its search and every image', async ({ app, page }) => {
  await app.start();
  await button(page, 'Read the guide').click();
  const article = page.getByRole('article');
  await article.getByRole('link', { name: 'Projects and runs' }).click();
  await expect(article.getByRole('heading', { level: 1 })).toHaveText('Projects and runs');
  await expectAccessible(page);

  const pages = page.getByRole('navigation', { name: 'User guide' }).getByRole('listitem').getByRole('button');
  for (const link of await pages.all()) {
    await link.click();
    await expect(article.getByRole('heading', { level: 1 })).toHaveText(await link.innerText());
    await article.locator('img').evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
  }

  await page.getByRole('searchbox').fill('AppImage apparmor');
  await expect(pages).toHaveText(['With an installer Installing']);
  await button(page, 'About, and how to cite').click();
  await expect(page.getByRole('dialog')).toContainText('Moya-Laraño');
});
