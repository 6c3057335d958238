// How quickly the Experiments screen answers with 10,000 planned runs of four_islands.
// Run `npm run build`, then `node test/bench/experiment-screen.ts`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { copyExample, serve } from '../serve.ts';

const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const server = await serve(home, copyExample('four_islands', join(home, 'study')));
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const button = (name) => page.getByRole('button', { name, exact: true });
const results = [];

async function measure(step, action, shown) {
  const start = performance.now();
  await action();
  await page.waitForFunction((text) => document.querySelector('main').innerText.includes(text), shown);
  results.push({ step, ms: Math.round(performance.now() - start) });
}

async function setRange(number, label, to) {
  const factor = page.getByRole('group', { name: `Factor ${number}` });
  await factor.getByRole('combobox', { name: 'Parameter' }).fill(label);
  await factor
    .getByRole('option', { name: new RegExp(`^${label}`) })
    .first()
    .click();
  await factor.getByLabel('Give the values as').selectOption('Range');
  await factor.getByLabel('levels').fill('100');
  await factor.getByLabel('from').fill('0');
  await factor.getByLabel('to', { exact: true }).fill(to);
}

try {
  await page.goto(server.url);
  await page.getByRole('link', { name: 'Experiments' }).click();
  await button('New experiment').click();
  await page.getByLabel('Name').fill('large');
  await page.getByLabel('Replicates').fill('');
  await setRange(1, 'Genetic variability restriction', '1');
  await button('Add a factor').click();
  await setRange(2, 'Temperature', '30');
  await measure('check 10,000 treatments', () => page.getByLabel('Replicates').fill('1'), 'Every treatment can run');
  await measure('create and open', () => button('Create only').click(), '0 of 10,000 runs done');
  await measure('list the runs', () => page.getByRole('tab', { name: 'Runs' }).click(), 'Waiting');
  const turnTo = (number) =>
    page
      .getByLabel('Page')
      .fill(number)
      .then(() => page.keyboard.press('Enter'));
  await measure('turn to the last page', () => turnTo('200'), '9999');
  await measure('start', () => button('Start').click(), 'Pause');
  await measure('turn a page while running', () => turnTo('101'), '5049');
  await measure('pause', () => button('Pause').click(), 'Resume');
  console.table(results);
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
