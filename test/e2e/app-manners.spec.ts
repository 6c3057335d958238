import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, dialog, progressCard } from './app-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { drawnLinks, editParams, makeRun } from './results-helpers.ts';

test('the tutorial opens from the welcome screen, and keeps its place while a project is made', async ({
  app,
  page,
}) => {
  await app.start();
  await button(page, /tutorial/).click();
  const step = page.getByRole('heading', { name: '5. Read the effect' });
  await step.scrollIntoViewIfNeeded();
  await expectAccessible(page);
  await button(page, /Back to the start/).click();
  await button(page, /^Empty project/).click();
  await page.getByRole('textbox', { name: 'Project name' }).fill('First');
  const folder = join(await page.locator('.place span').innerText(), 'First');
  await page.keyboard.press('Enter');
  await app.go('Help');
  await expect(step).toBeInViewport();

  await app.go('Food');
  await button(page, 'Delete').click();
  await app.runButton.click();
  await button(dialog(page, 'Nothing lives in this world yet'), 'Go to Food').click();
  await expect(page.getByRole('heading', { name: 'Food', exact: true })).toBeVisible();
  expect(readdirSync(folder)).toEqual(['run_params']);

  await page.getByRole('link', { name: 'World' }).press('Enter');
  await page.keyboard.press('Tab');
  await expect(button(page, 'Lay out islands…')).toBeFocused();
});

test('a predation matrix opens with no project', async ({ app, page }) => {
  const file = join(app.home, 'predationOnSpecies');
  writeFileSync(file, 'aca1\tcol1\naca1\t0\t0\ncol1\t7\t0\n');
  await app.start();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, /predation matrix/).click()]);
  await chooser.setFiles(file);
  await expect.poll(() => drawnLinks(page)).toEqual([['col1', 'aca1', 7]]);
  await button(page, 'Back to the start').click();
  await expect(button(page, /^Empty project/)).toBeVisible();
});

test('no screen scrolls sideways in the smallest window, or in the smallest with a wide sidebar', async ({
  app,
  page,
}) => {
  const folder = app.project('four_islands');
  makeRun(folder, 'run', { days: 3 });
  await app.start(folder);
  const tooWide = () =>
    page
      .locator('html, header, main, .scrolls')
      .evaluateAll((all) =>
        all.filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => `${box.tagName} ${box.className}`),
      );
  for (const width of [1024, 1240]) {
    await page.setViewportSize({ width, height: 600 });
    for (const link of await page.getByRole('navigation', { name: 'Screens' }).getByRole('link').all()) {
      await link.click();
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      expect(await tooWide(), `${await link.innerText()} at ${width}`).toEqual([]);
    }
  }
});

test('a hung run can be stopped by force, and resumed', async ({ app, page }) => {
  test.skip(process.platform !== 'linux', 'The process to freeze is found in /proc.');
  const folder = app.project('one_island');
  editParams(folder, ({ world, simulation }) => {
    world.life.animals = [];
    Object.assign(simulation, { runDays: '1000000', animalsEachDayPeriodicity: '0' });
  });
  await app.start(folder);
  await app.runButton.click();
  const card = progressCard(page);
  await expect(card).toContainText(/Day [1-9]/);
  const { pid } = app.server;
  const frozen = Number(readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8'));
  expect(frozen).toBeGreaterThan(0);
  process.kill(frozen, 'SIGSTOP');
  try {
    await button(card, 'Pause').click();
    await button(card, 'Force stop…').click();
    await button(dialog(page, 'Stop one_island by force?'), 'Force stop').click();
  } catch (error) {
    process.kill(frozen, 'SIGCONT');
    throw error;
  }
  await expect(card).toContainText('Interrupted');
  await expect(page.getByRole('main')).toContainText('stopped by force');
  await button(card, 'Resume').click();
  await expect(card).toContainText('Running');
});
