// What `npm start` and `npm test` share. These scripts are plain JavaScript, because a fresh clone may have only Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { findPackagedNode } from '../bin/packaged-node.js';

export const ROOT = dirname(import.meta.dirname);

/** Runs a command in the open, and returns whether it succeeded. */
export function succeeds(command, args, options) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Ends this script if the command fails. */
export function run(command, args, options) {
  if (!succeeds(command, args, options)) process.exit(1);
}

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Installs what is missing and builds. Returns a Node that can run Weaver, having put it first on PATH. */
export function installAndBuild() {
  const installedAt = changedAt('node_modules/.package-lock.json');
  if (installedAt < changedAt('package-lock.json')) {
    console.log('Installing Weaver’s libraries. This needs the network, once.');
    // Left to run scripts, npm starts node-gyp on better-sqlite3, which comes built and needs no compiler.
    const options = '--ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
    run(`npm ${installedAt === 0 ? 'ci' : 'install'} ${options}`, [], { shell: true });
  }
  // This package's script is what fetches Node 24, from the npm registry.
  if (!findPackagedNode()) succeeds('npm rebuild node --ignore-scripts=false --loglevel=error', [], { shell: true });
  const node = findPackagedNode() ?? process.execPath;
  if (node === process.execPath && !process.features.typescript) {
    console.error('Node 24 could not be installed with the libraries. Install it yourself, and try again.');
    process.exit(1);
  }
  process.env.PATH = dirname(node) + delimiter + process.env.PATH;
  run(node, ['scripts/build.ts']);
  return node;
}

/** Electron's executable, if it is here. Importing the package to ask would start a download. */
export function findElectron() {
  const folder = join(ROOT, 'node_modules', 'electron');
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  const executable = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(executable) ? executable : undefined;
}
