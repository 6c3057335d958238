import { readFileSync } from 'node:fs';
import { dateCell, workbook } from '../tables/workbooks.ts';
import { controls, savedStudy } from './design-helpers.ts';
import { expect, expectAccessible, test } from './harness.ts';

/** Four readings a day in °F, from the evening of 1 March to 12 March, with none on the 4th. Day d averages d °C. */
function loggerFile() {
  const rows = ['Plot <b>7</b>', 'When;Panel;Soil;Water'];
  for (const day of [1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12]) {
    for (const hour of day === 1 ? [18] : [0, 6, 12, 18]) {
      const soil = (32 + 1.8 * day + (hour < 12 ? -1 : 1)).toFixed(1).replace('.', ',');
      rows.push(`${day}/3/2021 ${hour}:00;-999;${soil};${day < 11 ? 40 : 10}`);
    }
  }
  return `${rows.join('\r\n')}\r\n`;
}

test('a logger file becomes the weather once its open questions are answered, in one Undo', async ({ app, page }) => {
  const { button, box, list } = controls(page);
  const dialog = page.getByRole('dialog');
  async function pick(text) {
    const chooser = page.waitForEvent('filechooser');
    await button('Import a logger file…').click();
    await (await chooser).setFiles({ name: 'plot.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  }
  async function expectAsked(question) {
    await expect(dialog.getByRole('status')).toHaveText(question);
    await expect(button('Import')).toBeDisabled();
  }
  const folder = await app.open('one_island');
  await app.go('Timeline');

  await pick('Date;Temp\n2021-03-01;\n');
  await expect(dialog.getByRole('alert')).toContainText('The file has no readings');
  await button('Close').click();

  await pick(loggerFile());
  await expectAsked(/Choose the column/);
  await button('3 Soil').click();
  await expectAsked(/no unit/);
  await list('Unit').selectOption('°F');
  await expectAsked(/incomplete days/);
  await expect(dialog).toContainText('They could also be month, day, year (2021-01-03 to 2021-12-03)');
  await list('Order of dates').selectOption('year, month, day');
  await expect(dialog).toContainText('Line 3: "1/3/2021 18:00" is not a date');
  await list('Order of dates').selectOption('day, month, year');
  await dialog.getByRole('radio', { name: 'Leave it out' }).check();
  await list('Moisture column').selectOption({ index: 2 });
  await expect(box('Moisture at wetness 1')).toHaveAttribute('placeholder', 'median, 40');
  await expect(dialog).toContainText('11 days, 2021-03-02 to 2021-03-12 · mean 7 °C · 1 day interpolated');
  await expectAccessible(page);
  await button('Import').click();

  await app.save();
  expect(savedStudy(folder).climate).toMatchObject({
    temperatures: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
    wetness: [...Array(9).fill(1), 0.25, 0.25],
    startDate: '2021-03-02',
    filledDays: '3',
    source: expect.stringMatching(/^plot.csv, column 3 \(Soil\) in °F.*1 day interpolated \(2021-03-04\)$/),
  });
  await page.mouse.move(0, 0);
  await expect(page.getByText('Not measured: interpolated')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await app.save();
  expect(savedStudy(folder).climate).toBeUndefined();
});

test('a large workbook in tenths of a degree is imported, and exported with decimal commas', async ({ app, page }) => {
  const { button, list } = controls(page);
  const dialog = page.getByRole('dialog');
  await app.open('one_island');
  await app.go('Timeline');
  // Large enough that the library would inflate it in a worker, which the page's policy forbids.
  const hours = Array.from({ length: 24 * 400 }, (_, hour) => [dateCell(44695 + hour / 24), 141 + (hour % 24)]);
  const buffer = workbook({ Notes: [['Plot 7']], Soil: [['time', 'TAVG'], ...hours.toSpliced(24 * 60, 24 * 6)] });
  const chooser = page.waitForEvent('filechooser');
  await button('Import a logger file…').click();
  await (await chooser).setFiles({ name: 'plot.xlsx', mimeType: 'application/zip', buffer });
  await list('Sheet').selectOption('Soil');
  await expect(dialog).toContainText('2022-05-14 01:00:00');
  await button('Read this sheet').click();
  await list('Unit').selectOption('°C');
  await expect(dialog).toContainText('They seem to be in tenths of °C');
  await list('Unit').selectOption('tenths of °C');
  await expect(dialog).toContainText('400 days, 2022-05-14 to 2023-06-17');
  await button('Import').click();

  const setting = page.getByRole('menuitemcheckbox', { name: 'Use semicolons and decimal commas' });
  await button('Export').click();
  await setting.click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Data as CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^2;.*15,25;/m);
  await app.save();
  await page.reload();
  await app.go('Timeline');
  await button('Export').click();
  await expect(setting).toBeChecked();
});
