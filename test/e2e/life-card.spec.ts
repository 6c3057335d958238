// The life card, and the common garden of a run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { controls } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';
import { editParams, exported, figure, makeRun, pick, showTab } from './results-helpers.ts';

test('typed figures stand, and a refused figure or temperature changes nothing', async ({ app, page }) => {
  const { box, option } = controls(page);
  const folder = await app.open('forest_floor');
  const saved = () => readFileSync(join(folder, 'run_params'), 'utf8');
  async function enter(label, text) {
    await box(label).fill(text);
    await box(label).press('Enter');
  }
  await app.go('Species');
  await option('Centipede').click();
  await enter('Temperature of the card', '20');
  await enter('Lifespan', '1800');
  await enter('Adult length', '25');
  await expect(box('Lifespan')).toHaveValue('1800');
  await app.save();
  const before = saved();

  await enter('Days to first eggs', '2000');
  await expect(box('Days to first eggs')).toHaveAccessibleDescription(/while “Lifespan” is 1,800.*Nothing was changed/);
  await enter('Temperature of the card', '99');
  await expect(box('Temperature of the card')).toHaveAccessibleDescription(/It stays at 20 °C/);
  await expectAccessible(page);
  await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
  expect(saved()).toBe(before);

  await app.start(folder);
  await app.go('Species');
  await expect(box('Temperature of the card')).toHaveValue('13');
  await option('Centipede').click();
  await expect(box('Temperature of the card')).toHaveValue('20');
});

test('Evolution opens on the common garden, whose plot and table agree', async ({ app, page }) => {
  const { box, button } = controls(page);
  const folder = app.project('one_island');
  editParams(folder, (_, animals) => animals.forEach((one) => (one.ecosystemSize = '400')));
  makeRun(folder, 'first', { days: 10 });
  await app.start(folder);
  await app.go('Results');
  await showTab(page, 'Evolution');
  await box('Temperature of the garden').fill('22');
  await page.getByRole('radio', { name: 'Appetite' }).check();
  await expect(figure(page, 'Appetite')).toContainText('col1, reared at 22 °C');
  await expectAccessible(page);

  const rows = readFileSync(await exported(page, 'Appetite', 'CSV'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const column = rows[0].indexOf('Appetite (mg a day)');
  const shown = await page
    .getByRole('row', { name: /Appetite/ })
    .getByRole('cell')
    .allInnerTexts();
  expect(shown.slice(0, 2).map(Number)).toEqual(
    [rows[1], rows.at(-1)].map((row) => Number(Number(row[column]).toPrecision(4))),
  );

  await button('Inherited traits').click();
  await pick(page, 'Trait', 'Speed exponent (with a rise, the animals are slower)');
  await expect(page.getByRole('figure')).toHaveCount(4);
  await expectAccessible(page);
});
