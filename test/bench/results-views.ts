// How long each Results view of a 20-species, 10,000-day run takes to open: `node test/bench/results-views.ts`, after
// `npm run build`. The database is made up, as the heaviest case: no species dies, and all 229 links are used every day.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { copyExample, serve, WEAVER } from '../serve.ts';
import { writeMadeUpResults } from '../workbench/results/made-up-results.ts';
import { timeTab, VIEWS } from './time-tab.ts';

const DAYS = 10_000;
const ROUNDS = 3;
const TARGET_MS = 1000;

function makeProject(home) {
  const project = copyExample('four_islands', join(home, 'project'));
  const run = join(project, 'outputs', 'long');
  execFileSync(process.execPath, [WEAVER, 'run', project, '--days', '1', '--outputs', 'summary', '--out', run], {
    stdio: 'pipe',
  });
  rmSync(join(run, 'results.sqlite'));

  const { animals, fungi } = JSON.parse(readFileSync(join(project, 'run_params'), 'utf8')).world.life;
  const names = [...animals, ...fungi].map(({ name }) => name);
  writeMadeUpResults(run, {
    nodes: [
      ...animals.map(({ name, huntingMode }) => [name, huntingMode === 'does_not_hunt' ? 'grazer' : 'hunter']),
      ...fungi.map(({ name }) => [name, 'fungus']),
    ],
    diet: animals.flatMap(({ edibleAnimalSpecies, edibleFungusSpecies }, consumer) =>
      [...edibleAnimalSpecies, ...edibleFungusSpecies].map((food) => [names.indexOf(food), consumer]),
    ),
    days: DAYS,
    grid: [50, 50, 10, 1],
    frames: Array.from({ length: 101 }, (_, index) => (index * DAYS) / 100),
  });
  cpSync(run, `${run}_2`, { recursive: true });
  return project;
}

const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const server = await serve(home, makeProject(home));
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(server.url);
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  for (const view of Object.entries({ ...VIEWS, Compare: 2 })) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      // A fresh page each time, so that nothing is left from the round before.
      await page.getByRole('tab', { name: 'All runs' }).click();
      await page.reload();
      await page.getByRole('table', { name: 'Runs' }).waitFor();
      times.push(Math.round(await page.evaluate(timeTab, view)));
    }
    const isSlow = Math.max(...times) > TARGET_MS;
    console.log(`${view[0].padEnd(10)} ${times.join(', ')} ms${isSlow ? `, over ${TARGET_MS}` : ''}`);
    if (isSlow) process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
