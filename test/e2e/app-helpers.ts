import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from './harness.ts';

export const button = (within, name) => within.getByRole('button', { name, exact: typeof name === 'string' });
export const dialog = (page, name) => page.getByRole('dialog', { name });
export const temperatureBox = (page) => page.getByRole('textbox', { name: 'Temperature', exact: true });
export const progressCard = (page) => page.getByRole('group', { name: /^Progress of/ });

export const savedParams = (folder) => JSON.parse(readFileSync(join(folder, 'run_params'), 'utf8'));

/** Saves, as another program would, a run_params with this temperature. */
export function writeTemperature(folder, temperature, file = join(folder, 'run_params')) {
  const params = savedParams(folder);
  params.world.soil.temperature = temperature;
  writeFileSync(file, JSON.stringify(params));
  return file;
}

/** From the welcome screen to a finished run's food web, as a new user goes. Returns the project's name. */
export async function fromWelcomeToWeb(page, choosePlace) {
  await button(page, /^One island/).click();
  await page.getByRole('textbox', { name: 'Project name' }).fill('Ácaros y arañas');
  await choosePlace();
  await button(page, 'Create project').click();
  await expect(page).toHaveTitle('Ácaros y arañas – Weaver Desktop');
  await page.getByRole('link', { name: 'Run settings', exact: true }).click();
  await page.getByRole('checkbox', { name: 'Save the traits of every egg' }).check();
  await page.locator('input[data-path*="animalsEachDayPeriodicity"]').fill('100');
  await runToWeb(page);
  return 'Ácaros y arañas';
}

/** Runs an open One island for 25 days, and looks at its food web. */
export async function runToWeb(page) {
  await page.getByRole('link', { name: 'Run settings', exact: true }).click();
  await page.locator('input[data-path*="runDays"]').fill('25');
  await button(page.getByRole('banner'), 'Run').click();
  await expect(page.getByRole('img', { name: /of each species, from day 0 to day 25$/ })).toBeVisible();
  await expect(page.getByText('one_island finished on day 25.')).toBeVisible();

  await page.getByRole('tab', { name: 'Food web' }).click();
  await expect(page.locator('[data-node]')).toHaveCount(5);
  await expect(page.locator('[data-resource="col1"][data-consumer="aca1"][data-weight]')).toHaveCount(1);
}
