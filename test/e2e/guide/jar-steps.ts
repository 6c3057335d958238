// Follows docs/tutorial.md step by step, and fails if the app does not show what the text says.
import { expect } from '@playwright/test';
import { controls } from '../design-helpers.ts';
import { pick } from '../results-helpers.ts';
import { go, queueFinishes, runFinishes } from './steps.ts';

/** Starts on the welcome screen. */
export async function followJar(page, picture) {
  const { button, box, choose, list } = controls(page);

  // 1. Make a jar
  await button(/^Empty jar or box/).click();
  await button('Create project').click();

  // 2. Add the springtails
  await go(page, 'Species');
  await choose('Add species', 'Soil springtail');
  await expect(box('Days to first eggs')).toHaveValue('22');
  await expect(box('Eggs in a life')).toHaveValue('1097');
  await expect(page.getByRole('main')).toContainText('Eggs die at 26 °C.');
  await picture('species');

  // 3. Run it once
  await go(page, 'Run settings');
  await box('Seed').fill('1');
  await button('Save').click();
  await button('Run').click();
  await runFinishes(page, 28);
  await pick(page, 'Count', 'Juveniles');
  await expect(page.getByRole('img', { name: /^Juveniles .* to day 28/ })).toBeVisible();

  // 4. Warm the jar
  await go(page, 'Experiments');
  await button('New experiment').click();
  await box('Name').fill('Warming');
  await list('Parameter').fill('warming');
  await page.keyboard.press('Enter');
  await page.keyboard.type('0 4 8');
  await box('Seed').fill('1');
  await expect(page.getByRole('main')).toContainText('30 runs');
  await button('Create and start').click();
  await queueFinishes(page);

  // 5. Read the effect
  const effects = page.getByRole('region', { name: 'Effects' });
  const row = (warming) => effects.getByRole('row', { name: new RegExp(`^${warming} °C`) }).getByRole('cell');
  await expect(row(0).nth(2)).toHaveText(/^\s*(5[5-9]|6[0-4])\d\s/);
  await expect(row(4).nth(3)).toContainText(/−[\d.]+ to \d/);
  await expect(row(8).nth(4)).toContainText(/^\s*−(98\.[5-9]|99(\.[0-4])?)%/);
  await picture('effects');

  // 6. Write it up
  await choose('Actions', 'Write my methods');
  await expect(page.locator('blockquote')).toContainText(/3 treatments, with 10 replicates.*20, 24 or 28 °C/);
}
