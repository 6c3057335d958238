import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { explainError } from '../workbench/files/explain-error.ts';
import { forkRunProcess } from '../workbench/run-process/launch.ts';
import { isZip } from '../workbench/sharing/unpack.ts';
import { Workbench } from '../workbench/workbench.ts';
import { writeLaunchPage } from './launch-page.ts';
import { EXIT_BAD_INPUT } from './options.ts';
import { startServer, type Server } from './server.ts';
import { documentsFolder, openInBrowser, reveal, settingsFolder } from './system.ts';

async function showInBrowser({ url, visited }: Server): Promise<void> {
  const page = writeLaunchPage(url);
  visited.then(page.remove);
  await openInBrowser(page.file).catch((error) => {
    page.remove();
    throw error;
  });
}

export async function serve(project: string | undefined, options: { port: number; open: boolean }): Promise<void> {
  const dist = import.meta.dirname;
  const workbench = new Workbench({
    appFolder: dirname(dist),
    settingsFolder: settingsFolder(),
    documentsFolder: documentsFolder(),
    startRunProcess: forkRunProcess(dist),
    desktop: { reveal },
  });
  process.on('uncaughtExceptionMonitor', (error) => workbench.host.log('In the server', error));
  try {
    const path = project === undefined ? undefined : resolve(project);
    if (path && isZip(path) && statSync(path).isFile()) workbench.host.queueCommand({ name: 'openPath', path });
    else if (path) await workbench.groups.projects.open.handle(path);
  } catch (error) {
    console.error(explainError(error));
    process.exitCode = EXIT_BAD_INPUT;
    return;
  }

  const server = await startServer(workbench, options.port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${options.port} is in use. Choose another, or leave --port out.`, { cause: error });
  });
  let stopping = false;
  async function stop(): Promise<void> {
    if (stopping) return;
    stopping = true;
    if (workbench.host.runningCount > 0) console.error('Pausing what is running…');
    server.close();
    await workbench.host.pauseEverything();
    process.exit(0);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);

  console.log(server.url);
  console.error('Weaver Desktop is at the address above, for this computer only. Press Ctrl+C to stop it.');
  if (options.open) await showInBrowser(server).catch(() => console.error('Open that address in your browser.'));
}
