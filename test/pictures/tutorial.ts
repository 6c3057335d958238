// Follows docs/tutorial.md step by step, takes its pictures, and fails if the app does not show what the text says.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { controls } from '../e2e/design-helpers.ts';
import { showTab } from '../e2e/results-helpers.ts';
import { takePictures } from './studio.ts';

const SPECIES = ['springtail', 'potworm', 'mite', 'spider'];

/** By day, the fungus and each species' eggs and living animals. */
function historyOf(run) {
  const text = readFileSync(join(run, 'extendedDailySummary.txt'), 'utf8');
  const days = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
  const countsOf = (name) => days.map((day) => day[`${name}_0`] + day[`${name}_1`] + day[`${name}_4`]);
  return {
    fungus: days.map((day) => day.fungus_biomass),
    ...Object.fromEntries(SPECIES.map((name) => [name, countsOf(name)])),
  };
}

const peakOf = (counts) => Math.round(Math.max(...counts) / 10_000) * 10_000;

await takePictures({ viewport: { width: 1280, height: 720 } }, async (page, save) => {
  const { button, box, cell, choose } = controls(page);
  const go = (name) => page.getByRole('link', { name, exact: true }).click();

  async function picture(name) {
    await page.mouse.move(100, 500);
    await page.evaluate(() => document.activeElement.blur());
    await page.waitForTimeout(500);
    await save(`tutorial-${name}`);
  }

  async function runAs(name) {
    await button('Run').click();
    await page.getByText(/finished on day 100\./).waitFor({ timeout: 300_000 });
    await button('Dismiss').click();
    await choose('Actions', 'Name and notes');
    await box('Name').fill(name);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  }

  // 1. Make a project
  await button(/^Empty project/).click();
  await box('Project name').fill('My first study');
  const project = join(await page.locator('.place span').innerText(), 'My first study');
  await button('Create project').click();

  // 2. Lay out the world
  await button('Lay out islands…').click();
  await button('Lay out').click();
  await picture('world');
  await go('Fungi');
  await expect(page.getByText('it grows by 0.116 of its mass a day')).toBeVisible();

  // 3. Add the animals
  await go('Species');
  for (const template of ['Springtail', 'Potworm', 'Predatory mite', 'Spider']) await choose('Add species', template);
  await picture('species');
  await go('Diet');
  await expect(page.getByRole('status', { name: 'Links' })).toHaveText('6');

  // 4. Run it
  await go('Run settings');
  await box('Days').fill('100');
  await box('Seed').fill('1');
  await button('Save').click();
  await runAs('Spiders spare mites');
  await picture('monitor');
  const spared = historyOf(join(project, 'outputs', 'run'));
  expect(spared.fungus[30]).toBeLessThan(0.01 * spared.fungus[0]);
  expect(spared.fungus[100]).toBeGreaterThan(spared.fungus[0]);
  expect(peakOf(spared.mite)).toBe(150_000);
  expect([spared.springtail.indexOf(0), spared.potworm.indexOf(0)]).toEqual([94, 97]);
  await expect(page.getByText('2 of 4')).toBeVisible();

  // 5. Read the food web
  await showTab(page, 'Food web');
  await picture('web');
  await button('mite').click();
  await expect(page.getByText('Eats potworm 89%, springtail 11%')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(/^Play/).click();
  await expect(button('Whole run')).toHaveAttribute('aria-pressed', 'false');
  await button('Whole run').click();

  // 6. Change one thing
  await go('Diet');
  await cell('spider does not eat mite').click();
  await picture('diet');
  await runAs('Spiders eat mites');
  await showTab(page, 'Monitor');
  const eaten = historyOf(join(project, 'outputs', 'run_2'));
  expect(peakOf(eaten.mite)).toBe(100_000);
  await expect(page.getByText('4 of 4')).toBeVisible();
  for (const name of SPECIES) expect(eaten[name][100]).toBeLessThan(eaten[name][99]);

  // 7. Compare
  await showTab(page, 'Compare');
  await expect(page.getByText('1 difference')).toBeVisible();
  await expect(page.getByRole('row', { name: /^mite → spider/ })).toContainText('129,202');
  await picture('compare');

  // 8. Doubt it
  await showTab(page, 'Monitor');
  await choose('Actions', 'Extend');
  await box('New last day').fill('150');
  await button('Extend').click();
  await page.getByText('ended on day 117: every animal had died').waitFor({ timeout: 300_000 });
  const extended = historyOf(join(project, 'outputs', 'run_2'));
  expect([extended.springtail[110], extended.potworm[110], extended.spider.indexOf(0)]).toEqual([0, 0, 117]);
});
