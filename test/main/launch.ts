import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { copyExample, ROOT } from '../serve.ts';
import { temporaryFolder } from '../temporary-folder.ts';
import { pageEnd, until } from '../workbench/page-end.ts';

/** Starts src/main afresh, as if the app had been opened on a project. */
export async function launch({ withProject = true, isFirstInstance = true, args = [], beforeReady } = {}) {
  vi.resetModules();
  const electron = await import('electron');
  const { fake } = electron;
  const home = temporaryFolder();
  const project = copyExample('one_island', join(home, 'Ácaros & arañas'));
  Object.assign(fake, { isFirstInstance, appFolder: ROOT, paths: { userData: join(home, 'data'), documents: home } });
  const { argv } = process;
  process.argv = ['weaver-desktop', '--some-switch', ...(withProject ? [project] : args)];
  onTestFinished(() => {
    process.argv = argv;
    process.removeAllListeners('uncaughtExceptionMonitor');
    for (const { pid } of fake.children) if (pid) process.kill(pid, 'SIGKILL');
  });
  await import('../../src/main/index.ts');
  beforeReady?.(electron);
  await fake.becomeReady();
  if (!fake.window) return { fake };
  const page = pageEnd({
    post: (bytes) => fake.sendFromPage('weaver', bytes),
    on: (receive) => fake.window.webContents.on('to-page', (_channel, bytes) => receive(bytes)),
  });
  const opened = withProject ? await until(() => page.call('projects.current')) : undefined;
  return { ...electron, ...page, home, project, saved: opened?.saved };
}
