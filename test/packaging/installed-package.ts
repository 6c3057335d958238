// npm run test:installed: installs Weaver outside the checkout, from `npm pack` and from the last commit's git URL, and
// uses it there with the computer's own Node. It needs the npm registry. Name `tarball` or `git` to try one alone.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyExample, ROOT, serve } from '../serve.ts';

const work = mkdtempSync(join(tmpdir(), 'weaver-installed-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

// A user's terminal has neither the checkout's Node 24 on PATH nor the settings of the npm that started this script.
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const env = { ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('npm_'))), PATH };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8' }).trim();

const SOURCES = {
  tarball: () => join(work, run(ROOT, 'npm', 'pack', '--pack-destination', work).split('\n').at(-1)),
  git: () => `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD')}`,
};

for (const kind of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)) {
  const folder = join(work, kind);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', SOURCES[kind]());
  assert.ok(!readdirSync(join(folder, 'node_modules', 'weaver-desktop')).includes('src'), 'sources were installed');

  const weaver = join(folder, 'node_modules', '.bin', 'weaver');
  const project = copyExample('one_island', join(folder, 'Mi estudio ñ'));
  const { status, days } = JSON.parse(run(project, weaver, 'run', '--days', '5', '--threads', '2', '--json'));
  assert.deepEqual([status, days], ['finished', 5]);

  const server = await serve(folder, project, { command: [weaver], env });
  try {
    const script = (await (await fetch(server.url)).text()).match(/src="(.*?\.js)"/)[1];
    assert.equal((await fetch(new URL(script, server.url))).status, 200);
  } finally {
    await server.stop();
  }
  await assert.rejects(fetch(server.url), 'the server outlived its command');
  console.log(`Installed from ${kind}, weaver run and weaver serve work on Node ${run(folder, 'node', '--version')}.`);
}
