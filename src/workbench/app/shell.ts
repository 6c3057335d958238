// All that the workbench asks of Electron or of `weaver serve`.
import type { StartRunProcess } from '../run-process/launch.ts';

export interface Desktop {
  /** Shows a file or folder in the system's file manager. */
  reveal(path: string): Promise<void>;
  /** The system's own dialog. Without it, the app shows its own folder picker. */
  chooseFolder?(title: string, start: string): Promise<string | undefined>;
  keepAwake?(awake: boolean): void;
  notify?(title: string, body: string): void;
  /** From 0 to 1, or undefined when nothing is running. */
  showProgress?(fraction: number | undefined): void;
}

export interface Shell {
  /** Holds dist/ and resources/. */
  appFolder: string;
  /** Holds the recent projects, unsaved edits and the log. */
  settingsFolder: string;
  /** Where a new project is offered a place. */
  documentsFolder: string;
  startRunProcess: StartRunProcess;
  desktop: Desktop;
}
