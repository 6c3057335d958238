// How the window responds while a million animals are simulated: `node test/bench/results-live.ts`, after a build.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { copyExample, serve } from '../serve.ts';
import { timeTab, VIEWS } from './time-tab.ts';

const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const project = copyExample('four_islands', join(home, 'project'));
const params = JSON.parse(readFileSync(join(project, 'run_params'), 'utf8'));
Object.assign(params.world.soil, { minK: '0.2', maxK: '2' });
Object.assign(params.simulation, { seed: '1', animalsEachDayPeriodicity: '0', saveConstitutiveTraits: 'false' });
writeFileSync(join(project, 'run_params'), JSON.stringify(params));

const server = await serve(home, project);
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(server.url);
  await page.getByRole('banner').getByRole('button', { name: 'Run', exact: true }).click();
  const animals = page.getByRole('definition').filter({ hasText: /^\d+(,\d{3}){2}$/ });
  await animals.waitFor({ timeout: 120_000 });
  console.log(`From ${await animals.textContent()} animals and eggs:`);

  await page.evaluate(() => {
    globalThis.longestTask = 0;
    new PerformanceObserver((tasks) => {
      globalThis.longestTask = Math.max(globalThis.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
  });
  for (const view of Object.entries(VIEWS).reverse()) {
    console.log(`${view[0].padEnd(10)} opens in ${Math.round(await page.evaluate(timeTab, view))} ms`);
    await page.waitForTimeout(1500);
  }
  console.log(
    `The page was never busy for more than ${Math.max(50, await page.evaluate('longestTask'))} ms at a time.`,
  );
  console.log(`To ${await animals.textContent()} animals and eggs.`);
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
