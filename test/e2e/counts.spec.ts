import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dateCell, workbook } from '../tables/workbooks.ts';
import { controls } from './design-helpers.ts';
import { faultsOfFigures } from './figures/exports.ts';
import { expect, expectAccessible, test } from './harness.ts';

const jars = (lastCount) => [
  ['Treatment', 'Jar', 'Date', 'Springtails', 'ara1'],
  ...[10, 20, 30].map((count, jar) => ['alone', jar + 1, dateCell(45418), count, 0]),
  ['hunted', 1, dateCell(45418), lastCount, 'NA'],
];

async function savedCsv(page, figure) {
  await page.getByRole('figure', { name: figure }).getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Data as CSV' }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('a workbook of counts is imported, explained, simulated and corrected, and follows a renamed species', async ({
  app,
  page,
}) => {
  const { button, box, list, tab } = controls(page);
  const folder = await app.open('one_island');
  const stored = (ending) => readFileSync(join(folder, `imported_counts.${ending}`), 'utf8');
  async function choose(name, lastCount) {
    const chooser = page.waitForEvent('filechooser');
    await button(name).click();
    await (
      await chooser
    ).setFiles({ name: 'jars.xlsx', mimeType: 'application/zip', buffer: workbook({ Jars: jars(lastCount) }) });
  }
  await app.go('Counts');
  await choose('Choose a file…', '12?');
  await list('Species of Springtails').selectOption('col1');
  await list('Each count covers').selectOption('world');
  await box(/Date of day 0/).fill('2024-05-01');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('Row 5, column 4 (Springtails): "12?" is not a number');
  await choose('Choose the corrected file…', 12);
  await expect(page.getByText('7 counts in 2 treatments, on day 5.')).toBeVisible();
  await expect(list('1 cell is blank or NA.')).toHaveValue('missing');
  await expectAccessible(page);
  await button('Import').click();

  await button('Add a difference…').click();
  await page.keyboard.type('absent');
  await page.keyboard.press('Enter');
  await page.getByRole('checkbox', { name: 'ara1' }).check();
  await button('Add').click();
  await page.getByRole('checkbox', { name: 'ara1 in alone' }).uncheck();
  await button('Simulate my treatments').click();
  const words = page.getByRole('region', { name: 'In words' });
  await expect(words).toContainText('ara1: You counted no animals on day 5, and the simulation has none.');
  expect(await faultsOfFigures(page, 'simulated counts')).toEqual([]);
  const rows = (await savedCsv(page, 'Counted and simulated')).split('\n').map((line) => line.split(','));
  const springtails = rows.filter((cells) => cells[2] === 'col1');
  expect(springtails.map((cells) => cells[6])).toEqual(['20', '12']);
  const ratio = (Number(springtails[0][9]) + Number(springtails[1][9])) / 32;
  await expect(words).toContainText(`col1: The simulation has ${Number(ratio.toPrecision(2))} times as many animals`);

  await app.go('Species');
  await box('Name').fill('Wolf spider');
  await page.keyboard.press('Enter');
  await expect.poll(() => stored('csv')).toContain('alone,1,5,Wolf spider,animals,0,');
  expect(stored('json')).toContain('"world.life.animals[Wolf spider].present": "absent"');
  await button(/^Undo/).click();
  await expect.poll(() => stored('csv')).toContain('alone,1,5,ara1,animals,0,');

  await app.go('Run settings');
  await box('Days').fill('6');
  await app.runButton.click();
  await list('Your counts').selectOption('alone');
  await expect(page.getByText('A log scale cannot show 1 mean of zero.')).toBeVisible();
  expect(await savedCsv(page, 'Populations')).toMatch(
    /^"col1, counted in alone",5,20,4.02\d*,56.5\d*,Mean of your 3 counts/m,
  );

  await page.reload();
  await app.go('Counts');
  await expect(page.getByText(/7 counts from jars.xlsx/)).toBeVisible();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Date\tTreatment\tJar\tSpringtails\tara1\n2024-05-06\talone\t1\t99\t0\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button('Import').click();
  await button('Replace').click();
  await tab('Treatments').click();
  await expect(page.getByRole('checkbox', { name: 'ara1 in alone' })).not.toBeChecked();
  await expect.poll(() => stored('csv')).toContain('alone,1,5,col1,animals,99,');
});
