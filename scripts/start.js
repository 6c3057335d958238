// npm start [-- [PROJECT] [--browser] [options of weaver serve]]: opens the app, in Electron where that can be had.
import { join } from 'node:path';
import { runInPlace } from '../bin/packaged-node.js';
import { findElectron, installAndBuild, ROOT, succeeds } from './set-up.js';

const DOWNLOAD_PATIENCE_MS = 10 * 60_000;
/** Electron failing sooner than this never got as far as a window. */
const START_MS = 10_000;

const node = installAndBuild();
const asked = process.argv.slice(2);
const args = asked.filter((value) => value !== '--browser');
// npm runs scripts in the package's folder, but a project's path is relative to the user's.
process.chdir(process.env.INIT_CWD ?? '.');

/** Returns only if Electron cannot be used, with the reason. */
function tryElectron() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'There is no display for a window';
  if (!findElectron()) {
    console.log('Fetching Electron. To go without it, use: npm start -- --browser');
    succeeds(node, ['node_modules/electron/install.js'], { stdio: 'ignore', timeout: DOWNLOAD_PATIENCE_MS });
  }
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded';
  const startedAt = Date.now();
  // Some editors' terminals set this, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  if (succeeds(electron, [ROOT, ...args], { cwd: '.', env })) process.exit(0);
  if (Date.now() - startedAt > START_MS) process.exit(1);
  return 'Electron would not start';
}

if (!asked.includes('--browser')) console.log(`${tryElectron()}, so Weaver Desktop will open in your browser instead.`);
runInPlace(node, [join(ROOT, 'bin', 'weaver.js'), 'serve', ...args]);
