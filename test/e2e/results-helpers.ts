import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WEAVER } from '../serve.ts';
import { expect } from './harness.ts';

/** Changes a project's run_params, given as its JSON and its list of species. */
export function editParams(folder, change) {
  const file = join(folder, 'run_params');
  const params = JSON.parse(readFileSync(file, 'utf8'));
  change(params, params.world.life.animals);
  writeFileSync(file, JSON.stringify(params));
}

/** Runs a project from the command line, and returns the run's folder. */
export function makeRun(folder, name, { seed = 1, days = 30 } = {}) {
  const out = join(folder, 'outputs', name);
  const options = ['--seed', seed, '--days', days, '--outputs', 'summary', '--out', out].map(String);
  execFileSync(process.execPath, [WEAVER, 'run', folder, ...options], { stdio: 'pipe' });
  return out;
}

export async function showTab(page, name) {
  await page.getByRole('tab', { name, exact: true }).click();
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
}

export const figure = (page, name) => page.getByRole('figure', { name, exact: true });

/** Chooses from a menu, and returns the path of the file that the app then offers. */
export async function download(page, menuButton, item) {
  await menuButton.click();
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('menuitem', { name: item }).click()]);
  return file.path();
}

export const exported = (page, name, item) =>
  download(page, figure(page, name).getByRole('button', { name: 'Export' }), item);

/** Saves a figure through its dialog, in which `choose` may first set things. */
export async function exportedPicture(page, name, format, choose) {
  await figure(page, name).getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: 'Picture' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Format').selectOption(format);
  await choose?.(dialog);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    dialog.getByRole('button', { name: 'Save' }).click(),
  ]);
  return file.path();
}

export const pick = (page, name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label });

/** The links drawn with a weight, as sorted [prey, predator, weight]. */
export async function drawnLinks(within) {
  const links = await within
    .locator('[data-weight]')
    .evaluateAll((all) => all.map(({ dataset }) => [dataset.resource, dataset.consumer, Number(dataset.weight)]));
  return links.sort();
}

/** The kills in a run's matrix file, whose rows are prey, in the form of `drawnLinks`. */
export function killsInFile(run) {
  const [header, ...rows] = readFileSync(join(run, 'Matrices', 'predationOnSpecies.txt'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  expect(header[0]).toBe('prey');
  return rows
    .flatMap(([prey, ...counts]) => counts.map((count, column) => [prey, header[column + 1], Number(count)]))
    .filter(([, , kills]) => kills > 0)
    .sort();
}
