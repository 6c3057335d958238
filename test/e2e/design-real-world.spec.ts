// Foods, stages and real sizes in the forms.
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, test } from './harness.ts';
import { exported, pick } from './results-helpers.ts';

test('a world is given in cm, stocked per m² and by stage, and fed', async ({ app, page }) => {
  const { button, box, choose, list, option, tab } = controls(page);
  await app.start();
  await button(/^Empty project/).click();
  const folder = `${await page.getByRole('dialog').locator('.place span').innerText()}/Box`;
  await box('Project name').fill('Box');
  await page.keyboard.press('Enter');

  await app.go('Species');
  for (const type of ['Soil springtail', 'Litter springtail']) await choose('Add species', type);
  await tab('Founders').click();
  await list('Stage of the founders').selectOption('Instar 3');
  await box('Its own founders per m²').fill('1000');
  await expect(box('Its own founders')).toHaveValue('90');
  await expect(tab('Hunting')).toBeHidden();
  await list('Hunting mode').selectOption('Active hunter');
  await tab('Hunting').click();
  await expect(box('Hunting intercept')).toBeVisible();
  await button('Undo').click();
  await app.save();
  const proposed = savedStudy(folder).species[0].founders;

  await app.go('World');
  await box('Side of a cell').fill('20');
  await expect(page.getByText('The species types were made for cells of 10 mm.')).toBeVisible();
  await expect(box('Width').last()).toHaveValue('60');
  await box('Width').last().fill('29.5');
  await page.keyboard.press('Tab');
  await expect(box('Width').last()).toHaveValue('30');

  await app.go('Timeline');
  await choose('Add an event', 'Feeding');
  await choose('Add an event', 'Introduction');
  await list('Stage').selectOption('Instar 2');
  await expect(box('Share of females')).toBeHidden();
  await list('Species').selectOption('litter_springtail');
  await box('Share of females').fill('1');
  await app.go('Food');
  await option('litter').click();
  await box('Name').fill('Oats');
  await app.save();

  // Proposed founders are rounded to two digits.
  expect(savedStudy(folder).species[0].founders / proposed).toBeCloseTo(0.5, 1);
  expect(savedStudy(folder)).toMatchObject({
    soil: { size: { width: 15 }, cellMillimetres: 20 },
    foods: [{ name: 'Oats' }],
    species: [{}, { founders: 90, founderStage: 3 }],
    events: [
      { type: 'feed', food: 0 },
      { type: 'introduce', species: 1, stage: 2, femaleShare: 1 },
    ],
  });
});

test('an empty jar and one species give a count of juveniles', async ({ app, page }) => {
  const { button, box, choose } = controls(page);
  await app.start();
  await button(/^Empty jar or box/).click();
  await button('Create project').click();
  await app.go('Species');
  await choose('Add species', 'Soil springtail');
  await app.go('Run settings');
  await box('Seed').fill('1');
  await expect(button('No problems')).toBeVisible();
  await app.runButton.click();
  await page.getByText('finished on day 28.').waitFor();
  await pick(page, 'Count', 'Juveniles');
  await expect(page.getByRole('img', { name: /^Juveniles .* to day 28/ })).toBeVisible();
  const table = readFileSync(await exported(page, 'Populations', 'CSV'), 'utf8');
  const rows = Papa.parse(table, { header: true, skipEmptyLines: true }).data;
  const juveniles = Number(rows.at(-1).Juveniles);
  expect(juveniles).toBeGreaterThan(300);
  expect(juveniles).toBeLessThan(900);
});
