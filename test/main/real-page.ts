// Puts the built page and preload, in a real Chromium, into the fake Electron's window. Chromium's own rules then apply,
// above all that a file chooser needs a click in the page. Playwright's `evaluate` counts as such a click, so messages
// go through the DevTools protocol, which does not.
import { readFileSync } from 'node:fs';

const preloadScript = (fake) => `
  ((require) => { ${readFileSync(fake.window.options.webPreferences.preload, 'utf8')} })(() => ({
    contextBridge: { exposeInMainWorld: (name, value) => (window[name] = value) },
    ipcRenderer: {
      send: (channel, bytes) => toMain(JSON.stringify([channel, bytes.toBase64()])),
      on: (channel, listener) => addEventListener(channel, ({ detail }) => listener({}, Uint8Array.fromBase64(detail))),
    },
    webUtils: { getPathForFile: () => window.droppedPath },
  }))`;

/** Returns a function that evaluates an expression in the page, without a gesture. */
export async function showWindow(page, fake) {
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send('Runtime.evaluate', { expression, returnByValue: true, userGesture: false })).result.value;

  // Chromium cannot be taught the app's scheme, so a loopback address that never reaches a socket stands for it.
  await page.route('**/*', async (route) => {
    const response = await fake.handlers.weaver({ url: `weaver://app${new URL(route.request().url()).pathname}` });
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });
  await session.send('Runtime.enable');
  await session.send('Runtime.addBinding', { name: 'toMain' });
  session.on('Runtime.bindingCalled', ({ name, payload }) => {
    if (name !== 'toMain') return;
    const [channel, bytes] = JSON.parse(payload);
    fake.sendFromPage(channel, Buffer.from(bytes, 'base64'));
  });
  fake.window.webContents.on('to-page', (channel, bytes) => {
    // As in Electron, a message to a page that is not listening is lost.
    const detail = Buffer.from(bytes).toString('base64');
    evaluate(`dispatchEvent(new CustomEvent('${channel}', { detail: '${detail}' }))`).catch(() => {});
  });
  await page.addInitScript(preloadScript(fake));
  await page.goto('http://127.0.0.1/');
  return evaluate;
}
