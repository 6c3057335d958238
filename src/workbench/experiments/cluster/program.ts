// The copy of the `weaver` command that goes to a cluster with an experiment or a fit.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { makeFolders } from '../../files/folders.ts';

/** The command line, the run process and the engine's thread, each with its chunks. */
const PROGRAM_FILES = /^(cli|run-process|crew-worker)(-.*)?\.js$/;
const LINUX_BINARIES = ['linux-x64', 'linux-arm64', 'linuxmusl-x64', 'linuxmusl-arm64'].map(
  (name) => `prebuilds/${name}.node`,
);

export function put(file: string, contents: string | Uint8Array): void {
  makeFolders(dirname(file));
  writeFileSync(file, contents);
}

/** By reading and writing, which also works from inside Electron's archive. */
export function copyProgram(appFolder: string, target: string): void {
  put(join(target, 'package.json'), '{ "type": "module" }\n');
  const copy = (from: string, names: string[], to: string): void =>
    names.forEach((name) => put(join(to, name), readFileSync(join(from, name))));
  const dist = join(appFolder, 'dist');
  copy(
    dist,
    readdirSync(dist).filter((name) => PROGRAM_FILES.test(name)),
    target,
  );
  copy(
    appFolder,
    ['LICENSE'].filter((name) => existsSync(join(appFolder, name))),
    target,
  );

  const sqlite = join(createRequire(join(dist, 'cli.js')).resolve('better-sqlite3'), '../..');
  const scriptsIn = (folder: string): string[] =>
    readdirSync(join(sqlite, folder)).flatMap((name) => (name.endsWith('.js') ? `${folder}/${name}` : []));
  const files = ['package.json', 'LICENSE', ...scriptsIn('lib'), ...scriptsIn('lib/methods'), ...LINUX_BINARIES];
  copy(sqlite, files, join(target, 'node_modules/better-sqlite3'));
}
