// The ways of editing: typing, dragging, pasting, undoing, and following a problem to its field.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';

test('problems show at the field and in a list that leads to them, and undo crosses screens', async ({ app, page }) => {
  const { button, box, option, tab } = controls(page);
  await app.open('one_island');
  await app.go('Species');
  await option('col1').click();
  await page.getByRole('searchbox').fill('sdsizeratio');
  const spread = box('Hunter ÷ prey body mass, SD');
  await spread.fill('-1');
  await expect(spread).toHaveAccessibleDescription(/is -1, but must be a number of at least 0/);
  await option('ara1').click();
  await app.go('World');
  await box('Humidity').selectText();
  await page.keyboard.type('40');
  await page.keyboard.press('F1');
  await expect(page.getByRole('tooltip')).toContainText('Relative humidity');

  await expect(app.runButton).toHaveAccessibleDescription(/1 error/);
  await app.runButton.click({ force: true });
  const problems = page.getByRole('dialog', { name: 'Problems' });
  await expect(problems.getByRole('listitem')).toHaveText([/Species › col1/, /Food › Fungus_X.*cannot grow/]);
  await expectAccessible(page);
  await problems.getByRole('button').first().click();
  await expect(spread).toBeFocused();
  await expect(box('Name')).toHaveValue('col1');
  await expect(tab('Hunting')).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(box('Humidity')).toHaveValue('87.5');
  await button('Undo').click();
  await expect(spread).toHaveValue('140');
  await expect(button('No problems')).toBeVisible();
  await expect(button('Undo')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(spread).toHaveValue('-1');
});

test('a file with mistakes that no field shows can be mended', async ({ app, page }) => {
  const { button, box, list } = controls(page);
  const folder = app.project('one_island');
  const file = join(folder, 'run_params');
  const broken = JSON.parse(readFileSync(file, 'utf8'));
  broken.world.life.animals[1].edibleAnimalSpecies.push('<b>col9</b>');
  broken.world.soil.temprature = broken.world.soil.temperature;
  delete broken.world.soil.temperature;
  broken.world.soil.moisture.patches[0].type = 'cube';
  writeFileSync(file, JSON.stringify(broken));
  await app.start(folder);

  await app.go('Diet');
  await page.getByRole('listitem').filter({ hasText: '<b>col9</b>' }).getByRole('button', { name: 'Remove' }).click();
  await app.go('World');
  await box('Temperature').fill('18');
  await list('Shape').selectOption('Sphere');
  await button('1 warning').click();
  await button('Remove').click();
  await page.keyboard.press('Escape');
  await app.save();
  expect(savedStudy(folder)).toEqual(savedStudy(app.project('one_island', 'clean')));
});

test('patches are moved, resized, copied and deleted on the map', async ({ app, page }) => {
  const { button, box, drag } = controls(page);
  const folder = await app.open('one_island');
  await app.go('World');
  const [above, side] = ['above', 'the side'].map((view) =>
    page.getByRole('group', { name: `The world from ${view}` }),
  );
  const cell = (await above.boundingBox()).width / 30;
  const opacityAt = (x, y) =>
    page
      .locator('canvas')
      .first()
      .evaluate((canvas, at) => canvas.getContext('2d').getImageData(...at, 1, 1).data[3], [x, y]);

  await drag(above.getByRole('button'), -6 * cell, -4 * cell);
  await drag(above.locator('.handle'), 2 * cell);
  await drag(side.getByRole('button'), 0, -2 * cell);
  await page.keyboard.press('ArrowRight');
  await expect(above.getByRole('button')).toHaveAccessibleName('Patch 1, at 10, 11, 3 with radius 7');
  expect([await opacityAt(17, 11), await opacityAt(18, 11)].map(Boolean)).toEqual([true, false]);
  await page.getByRole('slider', { name: /From above/ }).fill('9');
  expect([await opacityAt(13, 11), await opacityAt(14, 11)].map(Boolean)).toEqual([true, false]);

  await button('Duplicate patch').click();
  await box('Radius').fill('2');
  await button('Start every fungus here').click();
  await page.getByRole('radio', { name: 'When it runs low' }).check();
  await box('Renewal threshold').fill('0,2');
  await app.save();
  const { soil, fungi } = savedStudy(folder);
  expect(soil.moisture).toMatchObject([{ x: 10, y: 11, z: 3, radius: 7 }, { radius: 2 }]);
  expect(fungi[0].patches).toEqual(soil.moisture.map((patch) => ({ ...patch, value: 1 })));
  expect(soil.chemostat).toMatchObject({ interval: 0, threshold: 0.2 });

  await above.getByRole('button', { name: 'Patch 1' }).press('Delete');
  await expect(above.getByRole('button')).toHaveAccessibleName(/radius 2/);
});

test('a species is renamed, dragged, copied and deleted', async ({ app, page }) => {
  const { button, box, drag, option, tab } = controls(page);
  const folder = await app.open('one_island');
  await app.go('Species');
  await option('aca1').click();
  await box('Name').selectText();
  await page.keyboard.type('col1');
  await expect(box('Name')).toHaveAccessibleDescription(/is taken/);
  await page.keyboard.type('0');

  await tab('Traits').click();
  const handle = (end) => page.getByRole('slider', { name: `Growth per molt, ${end}` });
  await drag(handle('range to'), 600);
  await expect(box('Growth per molt, range to')).toHaveValue('2');
  await drag(handle('range from'), 20);
  const from = Number(await box('Growth per molt, range from').inputValue());
  expect(from).toBeGreaterThan(1.35);
  await box('Genetic variability restriction').fill('1');
  await tab('Founders').click();
  await page.getByText(/^Rarely used/).click();
  const follower = box('Growth for sharing founders');
  expect(Number(await follower.inputValue())).toBeCloseTo((from + 2) / 2, 9);
  await follower.fill('1.2');
  await button(/^Follow the middle/).click();
  expect(Number(await follower.inputValue())).toBeCloseTo((from + 2) / 2, 9);

  await button('Duplicate').click();
  await expect(box('Name')).toHaveValue('col11');
  await option('enc1').click();
  await button('Delete').click();
  await app.save();
  expect(savedStudy(folder).species.map(({ name, prey }) => [name, prey])).toEqual([
    ['ara1', [0, 1, 2]],
    ['col10', [3]],
    ['col11', [3]],
    ['col1', []],
  ]);
});

test('the table sets many cells, and exchanges them by clipboard and CSV', async ({ app, page, context }) => {
  const { button } = controls(page);
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const folder = await app.open('one_island');
  await app.go('Species');
  await button('All as a table').click();
  const at = (row, column) => page.locator(`[data-row="${row}"][data-column="${column}"]`);

  await page.getByRole('columnheader', { name: /^Instars/ }).click();
  await page.keyboard.type('7\n');
  await at(0, 1).click();
  await page.keyboard.type('oops');
  await page.keyboard.press('Escape');
  await at(1, 2).click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+c');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('0.185\t2.623\n0.053\t2.494\n');
  await page.evaluate(() => navigator.clipboard.writeText('0,5\t2,1\r\n0,6\t2,2\r\n'));
  await at(2, 1).click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(at(3, 2)).toHaveText('2,2');

  await button('Copy table').click();
  await expect(page.getByText(/^Copied/)).toBeVisible();
  await page.evaluate(async () =>
    navigator.clipboard.writeText((await navigator.clipboard.readText()).replace('0.185', '0.2')),
  );
  await page.getByRole('grid').press('ControlOrMeta+v');
  // The two rows typed with decimal commas come back with points, which is no change.
  await expect(page.getByText('0 species added and 1 changed.')).toBeVisible();
  await expect(at(0, 1)).toHaveText('0.2');

  const download = page.waitForEvent('download');
  await button('Export').click();
  await page.getByRole('menuitemcheckbox', { name: 'Use semicolons' }).click();
  await page.getByRole('menuitem', { name: 'Table as CSV' }).click();
  const exported = readFileSync(await (await download).path(), 'utf8');
  async function importing(text) {
    const chooser = page.waitForEvent('filechooser');
    await button('Import a table…').click();
    await (await chooser).setFiles({ name: 'species.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  }
  await importing(exported.replace(';2,494;', ';many;'));
  await expect(page.getByRole('dialog')).toContainText(/line 3.*"many"/);
  await button('OK').click();
  await importing(exported.replace(';2,494;', ';2,75;'));
  await expect(at(1, 2)).toHaveText('2.75');
  await app.save();
  expect(savedStudy(folder).species.map((one) => [one.instars, one.lengthCoefficient, one.lengthExponent])).toEqual([
    [7, 0.2, 2.623],
    [7, 0.053, 2.75],
    [7, 0.5, 2.1],
    [7, 0.6, 2.2],
  ]);
});

test('a random web is drawn and changed from the keyboard, and constants are reset', async ({ app, page }) => {
  const { button, box, cell } = controls(page);
  const folder = await app.open('four_islands');
  await app.go('Diet');
  await button('Draw a random web…').click();
  await box('Animal connectance').fill('0.9');
  await expect(box('Animal connectance')).toHaveAccessibleDescription(/from 0.0275 to 0.55/);
  await expectAccessible(page);
  await box('Animal connectance').fill('0,11');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status', { name: 'Animal connectance' })).toHaveText('0.11');
  await expect(page.locator('[data-consumer]')).toHaveCount(44 + 9);
  await page.getByRole('grid').focus();
  for (const key of ['Control+ArrowDown', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(cell('lit1 eats Fungus_X')).toHaveAttribute('aria-selected', 'true');

  await app.go('Run settings');
  await box('Longest walk').fill('12');
  await box('Kill slope').fill('0,3');
  await button('Reset Longest walk to 20').click();
  const estimate = page.getByRole('region', { name: 'Estimated size of a run' });
  await expect(estimate).toContainText(/about \d+ MB of .* free/);
  await box('Days').fill('1000000');
  await box('Animals assumed on an average day').fill('900,000,000');
  await expect(estimate).toContainText('more than the disk has free');
  await app.save();
  const { constants, species } = savedStudy(folder);
  expect(constants).toMatchObject({ maxSteps: 20, predationSlope: 0.3 });
  expect([species.flatMap(({ prey }) => prey).length, species[1].fungi]).toEqual([44, [0]]);
});

test('an obstacle and a warm patch are drawn and dragged, and leave no trace when deleted', async ({ app, page }) => {
  const { button, choose, drag, tab } = controls(page);
  const folder = await app.open('one_island');
  const before = savedStudy(folder);
  const above = page.getByRole('group', { name: 'The world from above' });
  const cell = (await above.boundingBox()).width / before.soil.size.width;

  await tab('Obstacles').click();
  await choose('Add patch', 'Box');
  await app.save();
  const [wall] = savedStudy(folder).soil.obstacles;
  await drag(above.locator('.badge'), -3 * cell, -2 * cell);
  await drag(above.locator('.handle'), cell, 4 * cell);
  await tab('Warmth').click();
  await choose('Add patch', 'Sphere');
  await above.getByRole('button').press('+');
  await expectAccessible(page);
  await app.save();
  expect(savedStudy(folder)).toMatchObject({
    soil: { obstacles: [{ x: wall.x - 3, y: wall.y - 2, width: wall.width + 1, length: wall.length + 4 }] },
    climate: { warmPatches: [{ type: 'sphere', value: 4 }] },
  });

  await button('Delete patch').click();
  await tab('Obstacles').click();
  await button('Delete patch').click();
  await app.save();
  expect(savedStudy(folder)).toEqual(before);
});
