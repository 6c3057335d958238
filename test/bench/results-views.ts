// How long each Results view of a 20-species, 10,000-day run takes to open: `node test/bench/results-views.ts`, after
// `npm run build`. The database is made up, as the heaviest case: no species dies, and all 229 links are used every day.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { endsStretch } from '../../src/engine/index.ts';
import { TRAIT_KEYS } from '../../src/params/index.ts';
import { copyExample, serve, WEAVER } from '../serve.ts';
import { writeMadeUpResults } from '../workbench/results/made-up-results.ts';
import { timeChoice, timeTab, VIEWS } from './time-tab.ts';

const DAYS = 10_000;
const ROUNDS = 3;
const TARGET_MS = 1000;

/** A tab, a list's label and its option, or no label and a species, and what then shows. */
const CHOICES = [
  ['Food web', ['', 'aca1', '[aria-label="Diet by day"]']],
  ['Food web', ['Arrow colour', 'Push on speed exponent', '.web [shape-rendering]']],
  ['Food web', ['Days shown', 'Windows side by side', '.panels [data-node]']],
  [
    'Food web',
    ['Windows', '8 equal parts', '.panel:nth-child(8) [data-node]'],
    ['Days shown', 'Windows side by side', '.panels'],
  ],
  ['Food web', ['Days shown', 'Difference of two', '.difference [data-node]']],
  ['Space', ['Show', 'Islands by day', '.islands canvas']],
  ['Compare', ['Show', 'Difference web', '.difference [data-node]']],
  ['Compare', ['Show', 'Populations', '.curves canvas']],
  ['Compare', ['Show', 'Traits', '.curves canvas']],
];

/** Four islands, and every cause of change in every stretch. */
function addLaterTables(run) {
  const stretches = Array.from({ length: DAYS }, (_, day) => day + 1).filter((day) =>
    endsStretch({ shortestStretch: 16 }, day),
  );
  const database = new Database(join(run, 'results.sqlite'));
  database.exec(`
    INSERT INTO weather SELECT DISTINCT day, 18, 1 FROM census;
    INSERT INTO islands VALUES (1, 514, 15, 15, 5), (2, 514, 35, 15, 5), (3, 514, 15, 35, 5), (4, 514, 35, 35, 5);
    INSERT INTO island_census SELECT day, unhex(replace(hex(zeroblob(80)), '00', printf('%02X000000', day % 200))) FROM weather;
    INSERT INTO trait_change SELECT days.value, node, traits.value, cause, consumer, 0.001 * (node - 9)
      FROM json_each('${JSON.stringify(stretches)}') AS days CROSS JOIN (
        SELECT resource AS node, 'predation' AS cause, consumer FROM diet WHERE resource < 20
        UNION ALL SELECT nodes.id, value, NULL FROM nodes, json_each('["births", "starvation", "old_age", "background"]') WHERE nodes.id < 20
      ) CROSS JOIN json_each('${JSON.stringify(TRAIT_KEYS)}') AS traits`);
  database.close();
}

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
  addLaterTables(run);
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
  const tabs = { ...VIEWS, Compare: 2 };
  for (const [tab, choice, before] of [...Object.keys(tabs).map((tab) => [tab]), ...CHOICES]) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      // A fresh page each time, so that nothing is left from the round before.
      await page.evaluate(() => sessionStorage.setItem('weaver.results', '{"tab":"runs"}'));
      await page.reload();
      await page.getByRole('table', { name: 'Runs' }).waitFor();
      await page.waitForTimeout(500);
      const opening = await page.evaluate(timeTab, [tab, tabs[tab]]);
      if (before) await page.evaluate(timeChoice, before);
      times.push(Math.round(choice ? await page.evaluate(timeChoice, choice) : opening));
    }
    const isSlow = Math.max(...times) > TARGET_MS;
    console.log(
      `${[tab, choice?.[1]].filter(Boolean).join(': ').padEnd(34)} ${times.join(', ')} ms${isSlow ? `, over ${TARGET_MS}` : ''}`,
    );
    if (isSlow) process.exitCode = 1;
  }
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
