// The app in the real Electron. It runs only where the binary is already present, and never fetches it.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { findElectron, ROOT } from '../../scripts/set-up.js';
import { button, fromWelcomeToWeb } from './app-helpers.ts';

const executablePath = findElectron();
/** A packed app.asar to test in place of the checkout. Naming one forbids a skip. */
const packed = process.env.WEAVER_ELECTRON_APP;
const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;

test('the whole path in the real Electron', async () => {
  test.skip(!packed && !(executablePath && hasDisplay), 'Electron’s binary, or a display, is not here.');
  expect(executablePath, 'Electron’s binary').toBeDefined();
  const home = mkdtempSync(join(tmpdir(), 'weaver-electron-'));
  const electron = await _electron.launch({
    executablePath,
    args: [resolve(packed ?? ROOT)],
    env: { ...process.env, WEAVER_SETTINGS: join(home, 'settings') },
  });
  try {
    const page = await electron.firstWindow();
    await electron.evaluate(({ dialog, session }, folder) => {
      session.defaultSession.on('will-download', (_event, item) => item.setSavePath(`${folder}/exported`));
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [folder] });
      dialog.showMessageBox = async () => ({ response: 0 });
    }, home);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));

    const name = await fromWelcomeToWeb(page, async () => {
      await button(page, 'Change…').click();
      await expect(page.getByText(home, { exact: true })).toBeVisible();
    });
    const run = join(home, name, 'outputs', 'one_island');
    expect(existsSync(join(run, 'extendedDailySummary.txt'))).toBe(true);

    await button(page, 'Export').first().click();
    await page.getByRole('menuitem', { name: 'SVG' }).click();
    await expect.poll(() => existsSync(join(home, 'exported'))).toBe(true);

    // So small a run takes one thread, so ask for two to see a worker start inside a utility process.
    const entry = join(packed ? `${resolve(packed)}.unpacked` : ROOT, 'dist', 'run-process.js');
    const verdict = await electron.evaluate(
      ({ utilityProcess }, [entry, folder]) =>
        new Promise((settle) => {
          const child = utilityProcess.fork(entry);
          child.on('message', (message) => message.type !== 'progress' && settle(message));
          child.postMessage({ type: 'start', folder, options: { days: 30, threads: 2 } });
        }),
      [entry, run],
    );
    expect(verdict).toMatchObject({ record: { status: 'finished', summary: { days: 30 } } });
    expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined']);
    expect(errors).toEqual([]);
  } finally {
    await electron.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
});
