// The built main process, preload and page together, with Chromium for the window and a fake for the rest of Electron.
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as fakeElectron from '../main/fake-electron.ts';
import { showWindow } from '../main/real-page.ts';
import { ROOT } from '../serve.ts';
import { button, fromWelcomeToWeb, savedParams, temperatureBox } from './app-helpers.ts';
import { expect, test } from './harness.ts';

const { fake } = fakeElectron;

async function startMainProcess(home) {
  Object.assign(fake, { appFolder: ROOT, paths: { userData: join(home, 'data'), documents: home } });
  globalThis.fakeElectron = fakeElectron;
  const source = `export const { ${Object.keys(fakeElectron)} } = globalThis.fakeElectron;`;
  const standIn = { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
  const hooks = registerHooks({
    resolve: (name, context, next) => (name === 'electron' ? standIn : next(name, context)),
  });
  const ownArguments = process.argv.splice(1);
  await import(pathToFileURL(join(ROOT, 'dist', 'main.js')).href);
  process.argv.push(...ownArguments);
  hooks.deregister();
  await fake.becomeReady();
}

test('the whole path, the native menus, a drop and quitting, through the preload’s bridge', async ({ app, page }) => {
  await startMainProcess(app.home);
  await showWindow(page, fake);
  fake.chosenPath = app.home;
  const name = await fromWelcomeToWeb(page, async () => {
    await button(page, 'Change…').click();
    await expect(page.getByText(app.home, { exact: true })).toBeVisible();
  });
  expect(fake.children).toHaveLength(1);

  await app.go('World');
  await temperatureBox(page).fill('21');
  fake.menuItem('Undo').click();
  await expect(temperatureBox(page)).toHaveValue('18');
  fake.menuItem('Save').click();
  await expect.poll(() => savedParams(join(app.home, name)).simulation.runDays).toBe('25');
  await expect(page).toHaveTitle(/^Ácaros/);

  const other = app.project('one_island', 'dropped');
  await page.evaluate(
    (path) => {
      window.droppedPath = path;
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([''], 'run_params'));
      dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
    },
    join(other, 'run_params'),
  );
  await expect(page).toHaveTitle('dropped – Weaver Desktop');

  fakeElectron.app.quit();
  await expect.poll(() => fake.hasQuit).toBe(true);
  expect(fake.errors).toEqual([]);
});
