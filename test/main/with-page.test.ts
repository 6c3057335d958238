// The main process together with the real page. It needs `npm run build`, and is skipped without Chromium.
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../scripts/find-browser.js';
import { temporaryFolder } from '../temporary-folder.ts';
import { until } from '../workbench/page-end.ts';
import { launch } from './launch.ts';
import { showWindow } from './real-page.ts';

const executablePath = findBrowser() ?? chromium.executablePath();

function zipNamed(name) {
  const path = join(temporaryFolder(), `${name}.zip`);
  copyFileSync(join(import.meta.dirname, '../fixtures/zips/txt-name.zip'), path);
  return path;
}

/** Looks at the page and presses its buttons from a script, which Chromium does not count as the user's gesture. */
async function showRealPage(browser, fake) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const refusals = [];
  page.on('console', (message) => /user (activation|gesture)/.test(message.text()) && refusals.push(message.text()));
  const evaluate = await showWindow(page, fake);
  const waitFor = (expression) =>
    until(() => {
      if (refusals.length > 0) throw new Error(refusals[0]);
      return evaluate(expression);
    });
  return {
    waitForText: (text) => waitFor(`document.body.innerText.includes(${JSON.stringify(text)})`),
    waitForName: (name) => waitFor(`document.querySelector('dialog input')?.value === ${JSON.stringify(name)}`),
    press: (label) =>
      evaluate(`[...document.querySelectorAll('dialog button')].find((b) => b.innerText === '${label}').click()`),
  };
}

describe.skipIf(!existsSync(executablePath))('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });
  afterAll(() => browser.close());

  test('the File menu opens a zip and imports a run_params, with no click in the page', async () => {
    const { fake, project } = await launch({ withProject: false });
    const page = await showRealPage(browser, fake);
    await page.waitForText('Read the guide');

    fake.chosenPath = zipNamed('from the lab');
    await fake.menuItem('Open a Shared Zip…').click();
    await page.waitForName('from the lab');
    await page.press('Open');
    await page.waitForText('Run settings');

    fake.chosenPath = join(project, 'run_params');
    await fake.menuItem('Import run_params…').click();
    await page.waitForText('Imported run_params');
    expect(fake.errors).toEqual([]);
  });

  test('zips given before the page has loaded, or during a dialog, are each offered in turn', async () => {
    const { fake, app } = await launch({
      withProject: false,
      args: [pathToFileURL(zipNamed('command line')).href],
      beforeReady: (electron) => electron.fake.emitPreventable(electron.app, 'open-file', {}, zipNamed('Dock')),
    });
    const page = await showRealPage(browser, fake);
    await page.waitForName('command line');
    app.emit('second-instance', {}, [], '/', { path: zipNamed('second instance') });
    for (const name of ['Dock', 'second instance']) {
      await page.press('Cancel');
      expect(await page.waitForName(name)).toBe(true);
    }
  });
});
