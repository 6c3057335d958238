// Everything the renderer may know of the workbench. Types only.
import type { Client } from './gateway/call.ts';
import type { RecentProject } from './projects/recent.ts';
import type { OpenProject } from './projects/session.ts';
import type { RunProgress } from './run/types.ts';
import type { RunEnding, RunInfo } from './runs/types.ts';
import type { ApiGroups } from './workbench.ts';

export type { RunProgress, RunRecord, OutputLevel } from './run/types.ts';
export type * from './runs/types.ts';
export type * from './experiments/types.ts';
export type { Census, CensusMeasure, DeathCause, Deaths } from './results/census.ts';
export type { MapSubject } from './results/maps.ts';
export type { RunNode, RunOutline } from './results/outline.ts';
export type { Histogram, TraitChange, TraitCourse } from './results/traits.ts';
export type { DayWindow, WindowMetrics, WindowWeb } from './results/web.ts';
export type { FolderListing } from './desktop/folders.ts';
export type { Example } from './projects/create.ts';
export type { OpenProject, RecentProject };

/** `api.group.call(…)`, for each group in workbench.ts. */
export type Api = { [Name in keyof ApiGroups]: Client<ApiGroups[Name]> };

/** What a native menu can ask of the page. */
export type MenuCommand =
  | { name: 'new' | 'open' | 'save' | 'saveAs' | 'close' | 'undo' | 'redo' | 'run' | 'help' | 'about' }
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
  menu: MenuCommand;
}

/** The two ends of a connection. */
export interface WorkbenchSide {
  call(group: string, name: string, values: unknown[]): Promise<unknown>;
}
export interface PageSide {
  event(name: keyof ApiEvents, payload: unknown): void;
}

/** What Electron's preload script gives the page, as `window.weaver`. */
export interface ElectronBridge {
  send(bytes: Uint8Array): void;
  listen(receive: (bytes: Uint8Array) => void): void;
  /** Where a dropped file or folder is on disk. */
  pathOf(file: File): string;
}
