// Follows docs/fit-your-counts.md step by step, and fails if the app does not show what the text says.
import { expect } from '@playwright/test';
import { controls } from '../design-helpers.ts';
import { pick } from '../results-helpers.ts';
import { go, queueFinishes, RUNS } from './steps.ts';

/** The table in the guide. Its figures are made up. */
const JARS = [
  'treatment,jar,day,species,stage,count',
  ...Object.entries({ cool: [118, 152], room: [327, 296], warm: [402, 355] }).flatMap(([name, counts]) =>
    counts.map((count, jar) => `${name},${jar + 1},28,Soil springtail,juveniles,${count}`),
  ),
].join('\n');

/** Starts in the Jar test example. `settings` are the fit's rare settings, by their labels. */
export async function followFitting(page, picture, settings) {
  const { button, box, list, tab } = controls(page);

  // 1. Import your counts
  await go(page, 'Counts');
  const chooser = page.waitForEvent('filechooser');
  await button('Choose a file…').click();
  await (await chooser).setFiles({ name: 'jars.csv', mimeType: 'text/csv', buffer: Buffer.from(JARS) });
  await list('Each count covers').selectOption('world');
  await button('Import').click();

  // 2. Say what the treatments mean
  await button('Add a difference…').click();
  await page.keyboard.type('temperature');
  await page.keyboard.press('Enter');
  for (const [name, celsius] of Object.entries({ cool: '16', room: '20', warm: '23' })) {
    await box(`Temperature, °C in ${name}`).fill(celsius);
    await page.keyboard.press('Enter');
  }
  await button('Simulate my treatments').click();
  await expect(page.getByRole('region', { name: 'In words' })).toContainText(/times as many/, RUNS);
  await picture('simulated');

  // 3. Fit
  await tab('Fit').click();
  await page.getByRole('checkbox', { name: /Days to first eggs at 20 °C$/ }).check();
  await box(/Eggs in a life at 20 °C, from/).fill('300');
  await box(/Eggs in a life at 20 °C, to/).fill('1100');
  await expect(page.getByRole('checkbox', { name: 'warm' })).toBeChecked();
  await expect(page.getByRole('status').filter({ hasText: 'runs' })).toContainText('1,850 runs');
  await picture('set-up');
  await page.getByText('Rare settings').click();
  for (const [label, text] of Object.entries(settings)) await box(label).fill(text);
  await button('Start the fit').click();
  await queueFinishes(page);

  // 4. Read the answer
  await expect(page.getByRole('list', { name: 'In short' })).toContainText('It comes near them.');
  await picture('result');
}

export async function askQuestion(page, picture, replicates) {
  const { button, box, list } = controls(page);
  await button('Ask a question with this fit').click();
  await box('Name').fill('Warmer');
  await list('Parameter').fill('warming');
  await page.keyboard.press('Enter');
  await page.keyboard.type('0 4');
  await box('Replicates').fill(replicates);
  await box('Seed').fill('1');
  await button('Create and start').click();
  await queueFinishes(page);
  await pick(page, 'Count', 'Juveniles');
  await expect(page.getByRole('main')).toContainText('90% range');
  await picture('question');
}
