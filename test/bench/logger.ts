// How long a logger file of a million rows takes, by `weaver climate` and in the window, and the window's longest stall.
// Run `npm run build`, then `node test/bench/logger.ts [rows]`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { copyExample, serve, WEAVER } from '../serve.ts';

const ROWS = Number(process.argv[2] ?? 1_000_000);
const ROWS_A_DAY = 96;
const DAYS = Math.ceil(ROWS / ROWS_A_DAY);
const TARGET_SECONDS = 5;

const KINDS = {
  'semicolons, decimal commas, 9 columns': {
    head: 'Row;Time;Zone;Soil °C;Surface;Air;Count;Shake;Flag',
    row: (index, [year, month, day, hour, minute], value) =>
      `${index};${day}.${month}.${year} ${hour}:${minute};4;${`${value};${value + 1};${value + 2}`.replaceAll('.', ',')};2035;202;0`,
  },
  'quoted dates, 12-hour clock, 6 columns': {
    head: '"#","Date Time","RH, %","Temp, °C","Host","End"',
    row: (index, [year, month, day, hour, minute], value) =>
      `${index},"${month}/${day}/${year} ${hour % 12 || 12}:${minute}:00 ${hour < 12 ? 'AM' : 'PM'}",81.25,${value},,`,
  },
};

const home = mkdtempSync(join(tmpdir(), 'weaver-bench-'));
const server = await serve(home, copyExample('one_island', join(home, 'study')));
const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const results = [];

async function seconds(action) {
  const start = performance.now();
  await action();
  return Math.round((performance.now() - start) / 10) / 100;
}

try {
  await page.goto(server.url);
  await page.getByRole('navigation').getByRole('link', { name: 'Timeline', exact: true }).click();
  await page.evaluate(() => {
    const watch = (list) => window.stalls.push(...list.getEntries().map(({ duration }) => duration));
    window.stalls = [];
    new PerformanceObserver(watch).observe({ type: 'longtask' });
  });
  for (const [kind, { head, row }] of Object.entries(KINDS)) {
    const file = join(home, 'logger.csv');
    const rows = Array.from({ length: ROWS }, (_, index) => {
      const time = new Date(Date.UTC(1995, 0, 1) + (index * 86_400_000) / ROWS_A_DAY);
      return row(index, time.toISOString().split(/\D/), (index % 331) / 16);
    });
    writeFileSync(file, `${head}\r\n${rows.join('\r\n')}\r\n`, 'latin1');

    const command = await seconds(() => {
      const printed = execFileSync(process.execPath, [WEAVER, 'climate', file, '--column', '4', '--json'], {
        maxBuffer: 1e8,
      });
      assert.equal(JSON.parse(printed).days.length, DAYS);
    });

    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Import a logger file…' }).click();
    await page.evaluate(() => (window.stalls = []));
    const shown = await seconds(async () => {
      await (await chooser).setFiles(file);
      await page.getByRole('progressbar', { name: 'Reading the file' }).waitFor();
      await page.waitForFunction(
        (text) => document.querySelector('dialog').textContent.includes(text),
        `${DAYS.toLocaleString('en')} days,`,
      );
    });
    const stall = await page.evaluate(() => Math.max(0, ...window.stalls));
    await page.getByRole('button', { name: 'Cancel' }).click();
    results.push({ kind, 'command s': command, 'window s': shown, 'longest stall ms': stall });
  }
  console.log(`${ROWS} rows`);
  console.table(results);
  const slowest = Math.max(...results.flatMap((result) => [result['command s'], result['window s']]));
  console.log(
    `Slowest: ${slowest} s, ${slowest <= TARGET_SECONDS ? 'within' : 'OVER'} the target of ${TARGET_SECONDS} s`,
  );
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
