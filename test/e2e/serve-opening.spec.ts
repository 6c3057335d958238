import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { serve } from '../serve.ts';

test('the browser is led to the app by a private file, with no token on its command line', async ({ page }, info) => {
  test.skip(process.platform === 'win32', 'The stand-in for the browser is a shell script.');
  const home = info.outputPath();
  const told = join(home, 'told');
  for (const opener of ['xdg-open', 'open']) {
    writeFileSync(join(home, opener), '#!/bin/sh\nprintf %s "$*" > "$HOME/told"\n', { mode: 0o755 });
  }
  const server = await serve(home, undefined, { open: true, env: { PATH: home + delimiter + process.env.PATH } });
  try {
    await expect.poll(() => existsSync(told) && readFileSync(told, 'utf8')).toBeTruthy();
    const file = readFileSync(told, 'utf8');
    expect(file).not.toContain(new URL(server.url).searchParams.get('token'));
    expect([dirname(file), file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);

    await page.goto(pathToFileURL(file).href, { waitUntil: 'commit' });
    await expect(page.getByRole('button', { name: /^One island/ })).toBeVisible();
    await expect.poll(() => existsSync(dirname(file))).toBe(false);
  } finally {
    await server.stop();
  }
});
