// The app in a browser, for the scripts that take the manual's pictures. They need `npm run build`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { ROOT, serve } from '../serve.ts';

/** `prepare` may make a project in the temporary home, and return its folder to have it opened. */
export async function takePictures({ prepare, ...pageOptions }, steps) {
  const home = mkdtempSync(join(tmpdir(), 'weaver-picture-'));
  const server = await serve(home, prepare?.(home));
  const browser = await chromium.launch({ executablePath: findBrowser(), args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage(pageOptions);
    await page.goto(server.url);
    await steps(page, (name) => page.screenshot({ path: join(ROOT, 'docs', 'images', `${name}.png`) }));
  } finally {
    await browser.close();
    await server.stop();
    rmSync(home, { recursive: true, force: true });
  }
}
