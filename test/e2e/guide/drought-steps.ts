// Follows docs/drought.md step by step, and fails if the app does not show what the text says.
import { expect } from '@playwright/test';
import { controls } from '../design-helpers.ts';
import { pick, showTab } from '../results-helpers.ts';
import { go, queueFinishes, runFinishes, RUNS } from './steps.ts';

/** Starts on the welcome screen. */
export async function followDrought(page, picture, replicates) {
  const { button, box, choose, list } = controls(page);
  const main = page.getByRole('main');
  async function addDrought(within) {
    await choose('Add an event', 'Drought');
    const event = controls(within);
    await event.box('First day').fill('100');
    await event.box('Last day').fill('130');
    await event.box('Last day').press('Enter');
  }

  // 1. Run the spring
  await button(/^Woodland/).click();
  await button('Create project').click();
  await go(page, 'Run settings');
  await box('Days').fill('90');
  await box('Seed').fill('1');
  await button('Run').click();
  await runFinishes(page, 90);
  await expect(main).toContainText(/Species alive\s*7 of 7/);

  // 2. See who ate whom
  await showTab(page, 'Food web');
  await button(/^Money.spider$/).click();
  await expect(main).toContainText(/Eats Soil.springtail [5-9]\d%/);
  await picture('web');

  // 3. Ask what a drought would do
  await choose('Actions', 'What if…');
  await addDrought(page.getByRole('group', { name: 'The chosen event' }));
  await box('Run until day').fill('200');
  await button('Run the branch').click();
  await runFinishes(page, 200);
  await button('Compare with it').click();
  const changes = page.getByRole('region', { name: 'What changed' });
  await expect(changes).toContainText(/same before day 100.*days 100 to 200/s, RUNS);
  await expect(page.getByRole('img', { name: /in both runs, by day/ })).toBeVisible();
  for (const predator of [/Predatory.mite −[4-9]\d%/, /Money.spider −[4-9]\d%/])
    await expect(changes).toContainText(predator);
  await picture('compare');

  // 4. Repeat it as an experiment
  await go(page, 'Timeline');
  await box('Days').fill('200');
  await addDrought(page);
  await go(page, 'Experiments');
  await button('New experiment').click();
  await box('Name').fill('Drought');
  await page.getByRole('option', { name: /^Drought.*off or on/ }).click();
  await box('Replicates').fill(replicates);
  await box('Seed').fill('1');
  await button('Create and start').click();
  await queueFinishes(page);
  await list('Show').selectOption({ label: 'Deepest fall' });
  await pick(page, 'Species', 'Soil_springtail');
  await expect(page.getByRole('region', { name: 'Effects' })).toContainText(/\+9[5-9]/);
  await picture('experiment');
}
