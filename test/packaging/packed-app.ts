// npm run test:packed: packs the Linux app around a stand-in for Electron's executable, checks what the package holds,
// and runs simulations from the packed files, away from the checkout. It needs `npm run build`.
import assert from 'node:assert/strict';
import { execFileSync, fork } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractAll } from '@electron/asar';
import { copyExample, ROOT } from '../serve.ts';

/** Electron's executable has this marker, then the version and the count of its fuses, then a character for each. */
const FUSE_MARKER = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x09';

const work = fs.mkdtempSync(join(tmpdir(), 'weaver-packed-'));
process.on('exit', () => fs.rmSync(work, { recursive: true, force: true }));
const filesIn = (folder) =>
  fs.readdirSync(folder, { recursive: true }).filter((name) => fs.statSync(join(folder, name)).isFile());

const standIn = join(work, 'electron');
fs.mkdirSync(join(standIn, 'resources'), { recursive: true });
fs.writeFileSync(join(standIn, 'electron'), `${FUSE_MARKER}101100011`, { mode: 0o755 });
const options = [
  '--linux',
  'dir',
  '--x64',
  '--publish=never',
  `-c.electronDist=${standIn}`,
  `-c.directories.output=${work}`,
];
execFileSync(process.execPath, ['node_modules/electron-builder/cli.js', ...options], { cwd: ROOT, stdio: 'inherit' });

const installed = join(work, 'linux-unpacked');
const unpacked = join(installed, 'resources', 'app.asar.unpacked');
const archive = join(work, 'archive');
extractAll(join(installed, 'resources', 'app.asar'), archive);
const packed = filesIn(archive);

const SQLITE = 'node_modules/better-sqlite3';
const needed = [
  ...['dist', 'resources/examples'].flatMap((folder) => filesIn(join(ROOT, folder)).map((name) => join(folder, name))),
  JSON.parse(fs.readFileSync(join(archive, 'package.json'), 'utf8')).main,
  'dist/preload.cjs',
  'dist/renderer/index.html',
  'resources/icon.png',
  'LICENSE',
  // An export for a cluster copies these, with the Linux binaries, whatever system the app is on.
  ...filesIn(join(ROOT, SQLITE))
    .filter((name) => /^(package\.json|LICENSE|lib\/|prebuilds\/)/.test(name))
    .map((name) => join(SQLITE, name)),
];
assert.deepEqual(
  needed.filter((name) => !packed.includes(name)),
  [],
  'files are missing from the package',
);
assert.deepEqual(
  packed.filter((name) => /^(src|test|scripts)\/|\.(ts|svelte|map|c|cpp|h)$/.test(name)),
  [],
  'sources were packed',
);
assert.deepEqual(fs.readdirSync(join(archive, 'node_modules')), ['better-sqlite3'], 'other packages were packed');
assert.equal(fs.readFileSync(join(installed, 'weaver-desktop'), 'latin1'), `${FUSE_MARKER}000011001`, 'the fuses');

// The command line, with nothing but the files beside the archive.
const project = copyExample('one_island', join(work, 'Mi estudio ñ'));
const run = join(project, 'outputs', 'one_island');
const weaver = (...args) => execFileSync(process.execPath, [join(unpacked, 'dist', 'cli.js'), ...args], { cwd: work });
assert.equal(JSON.parse(weaver('run', project, '--days', '5', '--json')).status, 'finished');

// The run process, as a utility process with a worker thread, carries that run on.
const execArgv = ['--import', pathToFileURL(join(ROOT, 'test', 'main', 'parent-port.js')).href];
const child = fork(join(unpacked, 'dist', 'run-process.js'), { cwd: work, execArgv });
child.send({ type: 'start', folder: run, options: { days: 10, threads: 2 } });
const verdict = await new Promise((resolve) => {
  child.on('message', (message) => !['started', 'progress'].includes(message.type) && resolve(message));
  child.on('exit', (code) => resolve({ code }));
});
assert.deepEqual([verdict.record?.status, verdict.record?.summary.days], ['finished', 10], JSON.stringify(verdict));

const megabytes = packed.reduce((total, name) => total + fs.statSync(join(archive, name)).size, 0) / 1e6;
console.log(`The package holds ${packed.length} files, ${megabytes.toFixed(1)} MB without Electron, and runs.`);
