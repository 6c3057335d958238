// A page that may share memory between workers, in a Chromium whose V8 is built as Electron's is.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser.js';
import { INLINING_FLAGS } from '../../src/workbench/run-process/resources.ts';

const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Starts the script in so many workers, and returns the first one's answer to `job`. It also gets a port to each other. */
export async function inChromium(script, job, threads = 1) {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/entry.mjs';
    response.writeHead(200, { ...ISOLATED, 'Content-Type': isScript ? 'text/javascript' : 'text/html' });
    response.end(isScript ? readFileSync(script) : '<p>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const args = ['--disable-gpu', `--js-flags=${[...INLINING_FLAGS, process.env.V8_FLAGS ?? ''].join(' ')}`];
  const browser = await chromium.launch({ executablePath: findBrowser(), args });
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const answer = await page.evaluate(
      ([job, threads]) =>
        new Promise((resolve, reject) => {
          const [leader, ...helpers] = Array.from(
            { length: threads },
            () => new Worker('/entry.mjs', { type: 'module' }),
          );
          const ports = helpers.map((helper) => {
            const { port1, port2 } = new MessageChannel();
            helper.postMessage({}, [port2]);
            return port1;
          });
          for (const worker of [leader, ...helpers]) worker.onerror = ({ message }) => reject(new Error(message));
          leader.onmessage = ({ data }) => resolve(data);
          leader.postMessage({ job }, ports);
        }),
      [job, threads],
    );
    return { ...answer, version: browser.version() };
  } finally {
    await browser.close();
    server.close();
  }
}
