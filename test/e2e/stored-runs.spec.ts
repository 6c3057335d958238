import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../serve.ts';
import { temperatureBox } from './app-helpers.ts';
import { expect, test } from './harness.ts';
import { figure, pick, showTab } from './results-helpers.ts';

test('a project stored by version 0.1.0 shows in every view', async ({ app, page }) => {
  const folder = join(app.home, 'study');
  cpSync(join(ROOT, 'test/fixtures/released-project'), folder, { recursive: true });
  cpSync(join(ROOT, 'test/fixtures/ignored-keys'), join(folder, 'outputs/keys'), { recursive: true });
  await app.start(folder);
  const main = page.getByRole('main');
  async function expectSound() {
    await expect(main.getByRole('figure').first()).toBeVisible();
    await expect(main.getByRole('alert')).toHaveCount(0);
    expect(await main.innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }

  await app.go('Results');
  const runPicker = main.getByRole('combobox').first();
  await runPicker.selectOption('outputs/keys');
  await expect(main).toContainText('0.1.0, which ignored these keys');
  await runPicker.selectOption({ label: 'Suelo cálido, 26 °C' });
  await expect(main).not.toContainText('ignored these keys');
  for (const tab of ['Monitor', 'Food web', 'Metrics', 'Evolution', 'Space']) {
    await showTab(page, tab);
    await expectSound();
  }

  await pick(page, 'Show', 'Islands by day');
  await expect(main).toContainText('This run did not record that');
  await showTab(page, 'Evolution');
  await page.getByRole('button', { name: 'Inherited traits' }).click();
  await expect(main).toContainText('This run did not record that');
  await showTab(page, 'Food web');
  await pick(page, 'Arrow colour', 'Push on speed exponent');
  await expect(main).toContainText('No pushes are recorded');
  await page.locator('[data-node]').first().click();
  await expect(figure(page, 'By day')).toBeVisible();
  await expectSound();

  await app.go('Experiments');
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText('2 of 4 runs done');
  await expectSound();
  await showTab(page, 'Food webs');
  await expectSound();
});

test('Resume says that a run keeps its parameters, and why it went back', async ({ app, page }) => {
  const [folder, paused] = [join(app.home, 'study'), join(ROOT, 'test/fixtures/paused-study/outputs/paused')];
  for (const name of ['first', 'second']) cpSync(paused, join(folder, 'outputs', name), { recursive: true });
  cpSync(join(paused, 'run_params'), join(folder, 'run_params'));
  rmSync(join(folder, 'outputs/first/extendedDailySummary.txt'));
  await app.start(folder);
  const resume = page.getByRole('button', { name: 'Resume', exact: true });
  const warning = page.getByText(/keeps its own parameters/);

  await resume.first().click();
  await expect(page.getByText('second finished on day 40.')).toBeVisible();
  expect(await warning.count()).toBe(0);

  await temperatureBox(page).fill('12');
  await resume.click();
  await expect(warning).toContainText('first');
  await app.go('Results');
  await page.getByRole('main').getByRole('combobox').first().selectOption('outputs/first');
  await expect(page.getByRole('main')).toContainText('went back to day 0 because extendedDailySummary.txt has been');
});
