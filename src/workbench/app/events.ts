// What the app tells its pages without being asked.
import type { OpenProject } from '../projects/session.ts';
import type { RunProgress } from '../run-folder/types.ts';
import type { RunEnding, RunInfo } from './run-info.ts';

export interface RecentProject {
  folder: string;
  name: string;
  /** Moved, deleted, or on a disk that is not connected. */
  missing: boolean;
}

/** What a native menu can ask of the page. */
export type MenuCommand =
  | { name: 'new' | 'open' | 'save' | 'saveAs' | 'close' | 'undo' | 'redo' | 'run' | 'help' | 'about' }
  | { name: 'share' | 'openZip' | 'freeSpace' }
  | { name: 'import'; file?: { name: string; bytes: Uint8Array } }
  | { name: 'openPath'; path: string };

/** What the workbench tells every page, unasked. */
export interface ApiEvents {
  /** Another project was opened, or none is open. */
  project: OpenProject | undefined;
  recentProjects: RecentProject[];
  /** run_params was touched, perhaps by another program. */
  paramsChanged: undefined;
  /** A run was added, changed or deleted. */
  runs: RunInfo[];
  runProgress: { id: string; progress: RunProgress };
  runEnded: RunEnding;
  /** How many run processes are going, those of experiments included. */
  runningCount: number;
  /** An experiment was added, deleted or has moved on. */
  experiments: undefined;
  /** The same for a fit. */
  fits: undefined;
  /** How many runs of `fits.simulate` have ended. */
  simulated: { done: number; total: number };
  /** How far a zip has been written or unpacked, in bytes. */
  transfer: { done: number; total: number };
  /** Runs have lost files, and so have other sizes. */
  filesRemoved: undefined;
  menu: MenuCommand;
  /** A command is waiting for `desktop.takeCommand`. */
  commandQueued: undefined;
}
