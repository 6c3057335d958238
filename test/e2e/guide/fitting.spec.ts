import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatNumber } from '../../../src/analysis/format.ts';
import { controls } from '../design-helpers.ts';
import { askQuestion, followFitting } from './fitting-steps.ts';
import { faultsOfFigures } from '../figures/exports.ts';
import { expect, expectAccessible, test } from '../harness.ts';
import { noPicture } from './steps.ts';

const SMALL = { 'Parameter sets to keep': '20', Generations: '2', Seed: '1' };

test('the guide’s counts are fitted, written up, used and asked a question', async ({ app, page }) => {
  test.slow();
  const { button, box, choose } = controls(page);
  const folder = await app.open('jar_test');
  await followFitting(page, noPicture, SMALL);
  await expectAccessible(page);
  expect(await faultsOfFigures(page, 'fit')).toEqual([]);

  const [, , eggs] = readFileSync(join(folder, 'fits/fit 1/parameters.csv'), 'utf8').split('\n');
  const [low, median, high] = eggs
    .split(',')
    .slice(1)
    .map((cell) => formatNumber(Number(cell)));
  const row = page.getByRole('row', { name: /^Eggs in a life/ });
  await expect(row.getByRole('cell').nth(1)).toHaveText(median);
  await expect(row.getByRole('cell').nth(2)).toHaveText(`${low} to ${high}`);
  // Two generations are too few, and the interval must not stand without saying so.
  await expect(row).toContainText('More generations would help.');

  await choose('This fit', 'Write my methods…');
  const methods = page.locator('blockquote');
  await expect(methods).toContainText('We made 100 trials in 2 generations, and kept the closest 20.');
  await expect(methods).toContainText('we held out 1 treatment (“warm”)');
  await expect(methods).toContainText('a constant 16, 20 or 23 °C, by treatment or fitted parameter set');
  await button('Close').click();
  const download = page.waitForEvent('download');
  await choose('This fit', 'Save a report (HTML)');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(`<td>${low} to ${high}</td>`);

  await button('Use these values').click();
  await expect(page.getByText('Unsaved changes')).toBeVisible();
  await app.go('Species');
  await expect(box('Eggs in a life')).not.toHaveValue(/^1,?100$/);
  await button(/^Undo/).click();
  await expect(box('Eggs in a life')).toHaveValue(/^1,?100$/);

  await app.go('Counts');
  await askQuestion(page, noPicture, '10');
  await app.go('Counts');
  await choose('This fit', 'Open a trial as a full run…');
  await page.getByRole('dialog').getByRole('button', { name: 'Run' }).click();
  await expect(page.getByText(/finished on day 28/)).toBeVisible();
});
