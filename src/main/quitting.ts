// Closing the window and quitting are the same thing, and both come through the window's `close`.
import { basename } from 'node:path';
import { dialog, type BrowserWindow, type MessageBoxSyncOptions } from 'electron';
import { explainError } from '../workbench/files/explain-error.ts';
import type { Host } from '../workbench/app/host.ts';

/** The last button is Cancel. */
function question(message: string, detail: string, buttons: string[]): MessageBoxSyncOptions {
  return { type: 'question', message, detail, buttons, defaultId: 0, cancelId: buttons.length - 1, noLink: true };
}

export function askBeforeClosing(host: Host, window: BrowserWindow): void {
  const ask = async (...parts: Parameters<typeof question>): Promise<number> =>
    (await dialog.showMessageBox(window, question(...parts))).response;

  async function mayPauseRuns(): Promise<boolean> {
    if (host.runningCount === 0) return true;
    const detail = 'It will be paused, and you can resume it when you next open the project.';
    return (await ask('A simulation is still running', detail, ['Pause and Quit', 'Cancel'])) === 0;
  }

  async function settleEdits(): Promise<boolean> {
    const { project } = host;
    if (!project?.unsaved) return true;
    const message = `Save your changes to ${basename(project.folder)}?`;
    const answer = await ask(message, 'They will be lost if you do not.', ['Save', 'Don’t Save', 'Cancel']);
    if (answer === 2) return false;
    if (answer === 1) project.keepDraft();
    else if (project.unsaved && (project.readOnly || project.save(project.unsaved) === undefined)) {
      // The page knows how to ask for another place, or about a file that has changed.
      host.emit('menu', { name: 'save' });
      return false;
    }
    return true;
  }

  let closing = false;
  let closed = false;
  window.on('close', async (event) => {
    if (closed) return;
    event.preventDefault();
    if (closing) return;
    closing = true;
    try {
      if (!(await mayPauseRuns()) || !(await settleEdits())) return;
      await host.pauseEverything();
      closed = true;
      // With nothing to ask or pause, Electron is still inside the event that was just prevented.
      setImmediate(() => window.close());
    } catch (error) {
      dialog.showErrorBox('The project was not saved', explainError(error));
    } finally {
      closing = false;
    }
  });

  // Where a browser would ask before a reload or a close, Electron only refuses. It needs the answer at once.
  window.webContents.on('will-prevent-unload', (event) => {
    const answer = dialog.showMessageBoxSync(
      window,
      question('Discard what you have entered?', 'It has not been saved.', ['Discard', 'Cancel']),
    );
    if (answer === 0) event.preventDefault();
    else closed = false;
  });

  // Windows does not wait for an answer when it shuts down. Unsaved edits are offered back at the next start.
  window.on('query-session-end', () => void host.pauseEverything());
}
