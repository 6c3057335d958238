import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, expectAccessible, test } from './harness.ts';

const readCsv = (file) =>
  Papa.parse(readFileSync(file, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

async function exported(page, item) {
  const download = page.waitForEvent('download');
  await page.getByRole('figure').getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: item }).click();
  return (await download).path();
}

async function vary(factor, name) {
  await factor.getByRole('combobox', { name: 'Parameter' }).fill(name.split(' ')[0]);
  await factor.getByRole('option', { name, exact: true }).click();
}

test('an experiment goes from its design to its plots, and on to one of its runs', async ({ page, app }) => {
  const folder = app.project('one_island');
  const params = join(folder, 'run_params');
  writeFileSync(
    params,
    readFileSync(params, 'utf8').replace('"runDays": "200"', '"runDays": "10"').replaceAll('"3000"', '"400"'),
  );
  await app.start(folder);
  await app.go('Experiments');
  await page.getByRole('button', { name: 'New experiment' }).click();
  await expect(page.getByLabel('Name')).toBeFocused();
  await page.getByLabel('Name').fill('calentamiento rápido');

  const [first, second] = [1, 2].map((number) => page.getByRole('group', { name: `Factor ${number}` }));
  await vary(first, 'Humidity %');
  await first.getByLabel('Values', { exact: true }).fill('87,40');
  await first.getByRole('button', { name: 'Two: 87 and 40' }).click();
  await expect(page.getByText('Humidity (all patches) has little or no effect')).toBeVisible();
  await expect(page.getByText('Humidity (all patches) 40: No cell has a humidity')).toBeVisible();
  await first.getByRole('button', { name: /^Parameter: / }).click();
  await vary(first, 'Temperature °C');
  await first.getByLabel('Values', { exact: true }).fill('12,5 70');
  await page.getByRole('button', { name: 'Add a factor' }).click();
  await vary(second, 'Background mortality a day');
  await second.getByLabel('of').selectOption('col1');
  await second.getByLabel('Give the values as').selectOption('Range');
  await second.getByLabel('from').fill('0');
  await second.getByLabel('to', { exact: true }).fill('0,5');
  await second.getByLabel('levels').fill('2');
  await page.getByLabel('Replicates').fill('1');

  await page.reload();
  await expect(second.getByLabel('to', { exact: true })).toHaveValue('0,5');

  const start = page.getByRole('button', { name: 'Create and start' });
  await expect(page.getByText('2 of the 4 treatments cannot run')).toBeVisible();
  await expect(page.getByText('Temperature is 70, but must be a number from -20 to 60.')).toBeVisible();
  await expect(start).toBeDisabled();
  await expectAccessible(page);
  await first.getByLabel('Values', { exact: true }).fill('12,5 25');
  await start.click();
  await expect(page.getByLabel('Experiment shown')).toBeFocused();

  const progress = page.getByRole('region', { name: 'Progress' });
  await expect(progress).toContainText('Finished · 4 of 4 runs done', { timeout: 60_000 });
  await page.getByRole('button', { name: 'Actions' }).click();
  await page.getByRole('menuitem', { name: 'Add replicates…' }).click();
  await page.getByLabel('Replicates to add').fill('50000');
  await expect(page.getByText('there is room for 24,999 more replicates')).toBeVisible();
  await page.getByLabel('Replicates to add').fill('1');
  await page.getByRole('button', { name: 'Add only' }).click();
  await expect(progress).toContainText(/4 of 8 runs done\s+· about .* of disk still needed/);
  await progress.getByRole('button', { name: 'Resume' }).click();
  await expect(progress).toContainText('Finished · 8 of 8 runs done', { timeout: 60_000 });

  const summary = readCsv(join(folder, 'experiments/calentamiento rápido/summary.csv'));
  const mortality = 'world.life.animals[col1].probabilityDeathFromBackground';
  const finalCol1 = (temperature, death) =>
    summary
      .filter((run) => run['world.soil.temperature'] === temperature && run[mortality] === death)
      .map((run) => run.col1_population);
  const [a, b] = finalCol1(25, 0);
  expect(Math.max(...finalCol1(25, 0.5))).toBeLessThan(Math.min(a, b));

  const response = page.getByRole('combobox', { name: 'Show', exact: true });
  await response.selectOption({ label: 'More…' });
  await response.selectOption({ label: 'Final population, including eggs' });
  await page.keyboard.press('Escape');
  await page.getByLabel('Species', { exact: true }).selectOption({ label: 'col1' });
  const chart = page.getByRole('img', {
    name: 'Final population of col1, including eggs against Temperature (°C), in 8 runs',
  });
  await expect(chart).toBeVisible();
  const plotted = readCsv(await exported(page, 'Data as CSV'));
  const mean = plotted.find(
    (row) => row.Row === 'mean' && row['Temperature (°C)'] === 25 && row['Background mortality (col1), a day'] === 0,
  );
  expect(mean['Final population of col1, including eggs']).toBe((a + b) / 2);
  // With two runs, the standard error is half their difference and Student's t is 12.706.
  expect(mean['95% interval, high']).toBeCloseTo((a + b) / 2 + (12.706205 * Math.abs(a - b)) / 2, 1);
  expect(plotted.filter((row) => row.Row === 'run')).toHaveLength(8);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Populations' }).click();
  await expect(page.getByRole('img', { name: 'Mean population of col1 by day' })).toBeVisible();
  await page.getByLabel('Count', { exact: true }).selectOption({ label: 'Animals and eggs' });
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  const lastDay = readCsv(await exported(page, 'Data as CSV')).find((row) => row.Day === 10 && row.Series === '25 °C');
  expect(lastDay['Animals and eggs']).toBe([a, b, ...finalCol1(25, 0.5)].reduce((x, y) => x + y) / 4);

  await page.getByRole('tab', { name: 'Effects' }).click();
  const canvas = chart.locator('canvas');
  // A search over the canvas, since only the chart knows where it drew its points.
  await canvas.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    for (let x = 0; x < width; x += 6) {
      for (let y = 0; y < height && !sessionStorage.getItem('weaver.run'); y += 12) {
        element.dispatchEvent(new MouseEvent('click', { clientX: left + x, clientY: top + y, bubbles: true }));
      }
    }
  });
  // The leftmost points are those of the colder treatment without background mortality.
  await expect(page.getByLabel('Run shown').locator('option:checked')).toHaveText(/calentamiento rápido, run [15]$/);

  await app.go('Experiments');
  await page.reload();
  await expect(chart).toBeVisible();
  await page.getByRole('tab', { name: 'Runs' }).click();
  await expect(page.getByRole('row')).toHaveCount(9);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Open run 3' }).click();
  await expect(page.getByLabel('Run shown').locator('option:checked')).toHaveText('calentamiento rápido, run 3');

  await page.getByRole('tab', { name: 'Compare' }).click();
  await expect(page.getByLabel('Compare with').locator('option')).toHaveCount(7);
  await expect(page.getByRole('region', { name: 'Parameters' }).locator('tbody tr')).toHaveText([/25\s*12\.5/]);

  await app.go('Experiments');
  await page.getByRole('button', { name: 'Actions' }).click();
  await page.getByRole('menuitem', { name: 'Add replicates…' }).click();
  await page.getByLabel('Replicates to add').fill('1');
  await page.getByRole('button', { name: 'Add and start' }).click();
  await expect(progress).toContainText('Finished · 12 of 12 runs done', { timeout: 60_000 });
});
