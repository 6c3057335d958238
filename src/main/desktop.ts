// What Electron supplies to the workbench: run processes and the desktop's services.
import { join } from 'node:path';
import { dialog, Notification, powerSaveBlocker, shell, utilityProcess, type BrowserWindow } from 'electron';
import { RUN_PROCESS_FILE, type StartRunProcess } from '../workbench/run-process/launch.ts';
import type { Desktop } from '../workbench/app/shell.ts';
import { bringForward } from './window.ts';

export function forkUtilityProcess(appFolder: string): StartRunProcess {
  // Worker threads cannot be relied on to read the archive, so a run starts from the files unpacked beside it.
  const entry = join(appFolder.replace(/\.asar$/, '.asar.unpacked'), 'dist', RUN_PROCESS_FILE);
  return (listener) => {
    const child = utilityProcess.fork(entry, [], { serviceName: 'Weaver run', stdio: ['ignore', 'ignore', 'pipe'] });
    child.stderr?.on('data', (chunk) => listener.output(String(chunk)));
    child.on('message', listener.message);
    child.on('error', (type, location) => listener.output(`${type} in ${location}`));
    child.once('exit', listener.exit);
    return {
      send: (message) => child.postMessage(message),
      // Electron's own kill is a SIGTERM, which a run takes as a request to pause.
      kill: () => void (child.pid === undefined ? child.kill() : process.kill(child.pid, 'SIGKILL')),
    };
  };
}

export function desktopServices(window: () => BrowserWindow): Desktop {
  let blocker: number | undefined;
  // Held so that it is not collected, and its click lost, while it is on show.
  let notification: Notification | undefined;
  return {
    reveal: async (path) => shell.showItemInFolder(path),

    async chooseFolder(title, defaultPath) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window(), {
        title,
        message: title,
        defaultPath,
        properties: ['openDirectory', 'createDirectory'],
      });
      return canceled ? undefined : filePaths[0];
    },

    keepAwake(awake) {
      if (awake) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
      else if (blocker !== undefined) {
        powerSaveBlocker.stop(blocker);
        blocker = undefined;
      }
    },

    notify(title, body) {
      if (window().isDestroyed() || window().isFocused() || !Notification.isSupported()) return;
      notification = new Notification({ title, body });
      notification.on('click', () => bringForward(window()));
      notification.show();
    },

    showProgress(fraction) {
      if (!window().isDestroyed()) window().setProgressBar(fraction ?? -1);
    },
  };
}
