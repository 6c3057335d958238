// Takes docs/images/food-web.png from a real run of four_islands: `node test/pictures/food-web.ts [SEED]`, after a build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { copyExample, ROOT, serve, WEAVER } from '../serve.ts';

const [seed = '2'] = process.argv.slice(2);
const home = mkdtempSync(join(tmpdir(), 'weaver-picture-'));
const project = copyExample('four_islands', join(home, 'Four islands'));
execFileSync(process.execPath, [WEAVER, 'run', project, '--seed', seed, '--outputs', 'summary'], { stdio: 'pipe' });

const server = await serve(home, project);
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
try {
  const page = await browser.newPage({ viewport: { width: 1400, height: 820 }, deviceScaleFactor: 1.5 });
  await page.goto(server.url);
  await page.getByRole('link', { name: 'Results', exact: true }).click();
  await page.getByRole('tab', { name: 'Food web' }).click();
  await page.getByRole('button', { name: 'Fungus_X' }).waitFor();
  await page.screenshot({ path: join(ROOT, 'docs', 'images', 'food-web.png') });
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
