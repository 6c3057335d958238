import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The executable of the optional `node` dependency, or undefined where it was not installed. */
export function findPackagedNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((file) => existsSync(file));
  } catch {
    return undefined;
  }
}

export function runOnPackagedNode(args) {
  const node = findPackagedNode();
  if (!node) {
    console.error(
      `Weaver needs Node 24, or another with Node-API 10 (22.14 or later). This is Node ${process.versions.node}, and its own is not installed.`,
    );
    process.exit(1);
  }
  runInPlace(node, args);
}

/** Runs Node with these arguments in this process's place: signals go to it, and its end is ours. */
export function runInPlace(node, args) {
  // The channel closes if this process is killed outright, which tells the child to stop too.
  const child = spawn(node, args, {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, WEAVER_LAUNCHED: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
}
