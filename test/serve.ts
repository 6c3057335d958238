// `weaver serve` as a real process, for tests and for the scripts that take screenshots. It needs `npm run build`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = join(import.meta.dirname, '..');
export const WEAVER = join(ROOT, 'bin', 'weaver.js');

/** Copies an example to `folder`, and returns the folder. One of 0.1.0 comes as released, with its per-animal files on. */
export function copyExample(example, folder) {
  cpSync(join(ROOT, 'resources', 'examples', example), folder, { recursive: true });
  const released = join(ROOT, 'test', 'fixtures', 'released-examples', `${example}.json`);
  if (existsSync(released)) cpSync(released, join(folder, 'run_params'));
  return folder;
}

/** `home` stands for the user's home folder, and holds the settings too. */
export async function serve(home, project, { command = [process.execPath, WEAVER], env = {}, open = false } = {}) {
  const values = ['serve', ...(project ? [project] : []), ...(open ? [] : ['--no-open'])];
  const child = spawn(command[0], [...command.slice(1), ...values], {
    env: { ...process.env, HOME: home, USERPROFILE: home, WEAVER_SETTINGS: join(home, '.settings'), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const exited = once(child, 'exit');
  const [url] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    exited.then(() => Promise.reject(new Error(`weaver serve ended: ${errors}`))),
  ]);
  return {
    url,
    pid: child.pid,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
