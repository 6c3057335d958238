// Browser tests import `test` and `expect` from here. A test fails on a console error or a request to the network.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';
import { copyExample, serve } from '../serve.ts';

export { expect };

const isLocal = (url) => /^(data|blob):/.test(url) || new URL(url).hostname === '127.0.0.1';

export const test = base.extend({
  app: async ({ page, context }, use) => {
    const home = realpathSync(mkdtempSync(join(tmpdir(), 'weaver-e2e-')));
    const complaints = [];
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('websocket', (socket) => isLocal(socket.url()) || complaints.push(`A socket to ${socket.url()}`));
    context.on('request', (request) => isLocal(request.url()) || complaints.push(`A request for ${request.url()}`));

    const app = {
      /** A temporary folder that the app takes for the user's home. */
      home,
      server: undefined,
      /** A test that provokes a console error takes it out of here. */
      complaints,

      /** Makes a project from an example without opening it, and returns its folder. */
      project: (example, name = example) => copyExample(example, join(home, name)),

      /** Starts the app, or starts it again, on a project's folder or else on the welcome screen. */
      async start(folder) {
        await page.goto('about:blank');
        await app.server?.stop();
        app.server = await serve(home, folder);
        await page.goto(app.server.url);
        await expect(page.getByRole('main')).toBeVisible();
      },

      /** Starts the app on a new copy of an example, and returns its folder. */
      async open(example) {
        const folder = app.project(example);
        await app.start(folder);
        return folder;
      },

      /** Goes to a screen by its name in the sidebar. */
      go: (screen) =>
        page.getByRole('navigation', { name: 'Screens' }).getByRole('link', { name: screen, exact: true }).click(),

      /** Chooses from the project's menu, such as "Save as…" or "Close project". */
      async menu(item) {
        await page.getByRole('button', { name: /^Project: / }).click();
        await page.getByRole('menuitem').getByText(item, { exact: true }).click();
      },

      runButton: page.getByRole('banner').getByRole('button', { name: 'Run', exact: true }),

      async save() {
        await page.getByRole('banner').getByRole('button', { name: 'Save', exact: true }).click();
        await expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeVisible();
      },
    };
    await use(app);

    const found = [...complaints];
    await app.server?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 3 });
    expect(found, 'console errors and network requests').toEqual([]);
  },
});

/** Fails on any serious or critical axe-core finding in what is on screen, in the light theme or the dark. */
export async function expectAccessible(page) {
  const found = [];
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    // The page has no frames, and only colours differ between the themes.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    const { violations } = await (colorScheme === 'dark' ? axe.withRules('color-contrast') : axe).analyze();
    for (const { id, impact, nodes } of violations) {
      if (impact !== 'serious' && impact !== 'critical') continue;
      found.push(...nodes.map(({ html, failureSummary }) => `${colorScheme}, ${id}: ${html}\n${failureSummary}`));
    }
  }
  expect(found).toEqual([]);
}
