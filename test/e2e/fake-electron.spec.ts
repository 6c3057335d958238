// The built main process, preload and page together, with Chromium for the window and a fake for the rest of Electron.
import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as fakeElectron from '../main/fake-electron.ts';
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

/** Chromium cannot be taught the app's scheme, so a loopback address that never reaches a socket stands for it. */
async function showWindow(page) {
  await page.route('**/*', async (route) => {
    const response = await fake.handlers.weaver({ url: `weaver://app${new URL(route.request().url()).pathname}` });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await page.exposeFunction('toMain', (channel, bytes) => fake.sendFromPage(channel, Buffer.from(bytes, 'base64')));
  fake.window.webContents.on('to-page', (channel, bytes) => {
    const detail = Buffer.from(bytes).toString('base64');
    page
      .evaluate(([name, detail]) => dispatchEvent(new CustomEvent(name, { detail })), [channel, detail])
      .catch(() => {});
  });
  await page.addInitScript(`((require) => { ${readFileSync(fake.window.options.webPreferences.preload, 'utf8')} })(() => ({
    contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
    ipcRenderer: {
      send: (channel, bytes) => void toMain(channel, bytes.toBase64()),
      on: (channel, listener) => addEventListener(channel, ({ detail }) => listener({}, Uint8Array.fromBase64(detail))),
    },
    webUtils: { getPathForFile: () => window.droppedPath },
  }))`);
  await page.goto('http://127.0.0.1/');
}

test('the whole path, the native menus, a drop and quitting, through the preload’s bridge', async ({ app, page }) => {
  await startMainProcess(app.home);
  await showWindow(page);
  fake.chosenFolder = app.home;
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
