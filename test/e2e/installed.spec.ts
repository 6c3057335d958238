// The executable that an installer leaves. Its fuses refuse Node's debugger, so it is driven as a browser is.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { copyExample } from '../serve.ts';
import { runToWeb } from './app-helpers.ts';

const executable = process.env.WEAVER_INSTALLED_APP;

test('the installed app starts, and runs an example', async () => {
  test.skip(!executable, 'WEAVER_INSTALLED_APP names no installed executable.');
  const project = copyExample('one_island', test.info().outputPath('Ácaros y arañas'));
  const app = spawn(executable, ['--remote-debugging-port=0', project], {
    env: { ...process.env, WEAVER_SETTINGS: test.info().outputPath('settings') },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  let said = '';
  app.stderr.on('data', (chunk) => (said += chunk));
  await once(app, 'spawn');
  try {
    const listening = /DevTools listening on (ws:\S+)\s/;
    await expect.poll(() => said, { timeout: 60_000 }).toMatch(listening);
    const [context] = (await chromium.connectOverCDP(listening.exec(said)[1])).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page).toHaveTitle('Ácaros y arañas – Weaver Desktop');
    await runToWeb(page);
    const record = JSON.parse(readFileSync(join(project, 'outputs', 'one_island', 'run.json'), 'utf8'));
    expect(record).toMatchObject({ status: 'finished', summary: { days: 25 } });
  } finally {
    app.kill('SIGKILL');
  }
});
