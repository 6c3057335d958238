// npm test: installs, builds, finds or installs a browser, and runs the unit tests and then the browser tests.
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.js';
import { installAndBuild, run, succeeds } from './set-up.js';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

const node = installAndBuild();

if (!findBrowser() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  console.log('Installing Debian’s Chromium for the browser tests.');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  succeeds('apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium', [], { shell: true, env });
}
if (!findBrowser() && !succeeds(node, [PLAYWRIGHT, 'install', '--only-shell', 'chromium'])) {
  console.error(
    'No browser was found or could be installed. Install Chromium or Chrome, or name one in WEAVER_BROWSER.',
  );
  process.exit(1);
}

const unitTestsPass = succeeds(node, ['node_modules/vitest/vitest.mjs', 'run']);
run(node, [PLAYWRIGHT, 'test']);
if (!unitTestsPass) {
  console.error('Unit tests failed: see above the browser tests.');
  process.exit(1);
}
