// How long an edit takes to show in a study of 100 species: from the key or click to the frame painted after it.
// Run `npm run build`, then `node test/bench/editing.ts [species]`.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { duplicate } from '../../src/params/edits/index.ts';
import { readRunParams, writeRunParams } from '../../src/params/index.ts';
import { copyExample, serve } from '../serve.ts';

const SPECIES = Number(process.argv[2] ?? 100);
const EDITS = 15;
/** Just under the most that the Diet screen redraws with every edit. */
const LINKS_DRAWN = 540;
const TARGET_MS = 100;

const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const folder = copyExample('four_islands', join(home, 'study'));
let study = readRunParams(readFileSync(join(folder, 'run_params'))).document;
// Copying each species in turn keeps the example's share of hunters, who all eat everything.
for (let count = 20, index = 0; count < SPECIES; count++, index = index + 2 < count ? index + 2 : 0) {
  study = duplicate(study, 'animals', index);
}
writeFileSync(join(folder, 'run_params'), writeRunParams(study));

const server = await serve(home, folder);
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const named = (role, name) => page.getByRole(role, { name, exact: true });
const go = (screen) => page.getByRole('navigation').getByRole('link', { name: screen, exact: true }).click();
const results = [];

async function measure(edit, key, shown) {
  const times = [];
  for (let turn = 0; turn < EDITS; turn++) {
    const before = await shown();
    await page.evaluate(() => {
      window.painted = new Promise((resolve) => {
        const afterPaint = ({ timeStamp }) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        addEventListener('keydown', afterPaint, { capture: true, once: true });
      });
    });
    await page.keyboard.press(await key(turn));
    times.push(await page.evaluate(() => window.painted));
    assert.notEqual(await shown(), before, `"${edit}" changed nothing on screen`);
  }
  times.sort((a, b) => a - b);
  results.push({ edit, 'median ms': Math.round(times[EDITS >> 1]), 'slowest ms': Math.round(times.at(-1)) });
}

const digitOrBack = (turn) => (turn % 2 ? 'Backspace' : '1');

async function typeInto(edit, label, shown) {
  const box = named('textbox', label);
  await box.press('End');
  await measure(edit, digitOrBack, shown ?? (() => box.inputValue()));
}

const textOf = (locator) => () => locator.textContent();

try {
  await page.goto(server.url);
  await go('Species');
  const card = page.getByRole('region', { name: 'What it comes to' });
  const enter = (label, values) => async (turn) => {
    await named('textbox', label).fill(values[turn % 2]);
    return 'Enter';
  };
  await measure('a figure of the life card, fitted', enter('Adult length', ['12', '15']), () =>
    named('textbox', 'Adult mass').inputValue(),
  );
  await measure('days to first eggs, fitted', enter('Days to first eggs', ['30', '40']), textOf(card));
  await page.getByRole('tab', { name: 'Traits' }).click();
  await typeInto('a trait', 'Energy reserve, range from', textOf(page.getByText(/^founders 0/).first()));
  await typeInto('a name, in every diet', 'Name', textOf(page.getByRole('listbox').getByRole('option').first()));
  await page.getByRole('tab', { name: 'Growth' }).click();
  await typeInto('with two previews', 'Mass–length exponent', textOf(page.getByText(/ to .* mg$/)));
  await page.getByRole('tab', { name: 'Hunting' }).click();
  await typeInto('with the hunting preview', 'Kill window, to');
  await page.getByRole('tab', { name: 'Founders' }).click();
  await typeInto('founders, in every species', 'Founders of all species', textOf(page.getByText(/of the study’s/)));

  await named('button', 'All as a table').click();
  const cell = page.locator('[data-row="3"][data-column="2"]');
  await cell.dblclick();
  await page.keyboard.press('End');
  await measure('one cell of the table', digitOrBack, textOf(cell));
  await page.locator('[data-row="-1"][data-column="2"]').click();
  await page.keyboard.type('2.5');
  await measure('a whole column', digitOrBack, textOf(cell));

  await go('Diet');
  await page.getByRole('grid').focus();
  await measure('a link of a full web', () => 'Space', textOf(named('status', 'Links allowed')));
  await named('button', 'Draw a random web…').click();
  await named('textbox', 'Animal connectance').fill(String(LINKS_DRAWN / SPECIES ** 2));
  await named('textbox', 'Seed of the draw').fill('1');
  await page.keyboard.press('Enter');
  await page.getByRole('grid').focus();
  // The graph follows after a pause. It is waited for, so that the next key finds it drawn.
  const links = async () => {
    const count = await named('status', 'Links allowed').textContent();
    await page.waitForFunction((all) => document.querySelectorAll('[data-consumer]').length === all, Number(count));
    return count;
  };
  await measure('a link, beside the graph', () => 'Space', links);
  await go('World');
  await typeInto('the temperature', 'Temperature');

  console.log(`${SPECIES} species, ${EDITS} edits of each kind`);
  console.table(results);
  const slowest = Math.max(...results.map((result) => result['slowest ms']));
  console.log(`Slowest: ${slowest} ms, ${slowest <= TARGET_MS ? 'within' : 'OVER'} the target of ${TARGET_MS} ms`);
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
