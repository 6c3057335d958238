// Everything the renderer may know of the workbench. Types only.
import type { Client } from './call.ts';
import type { ApiGroups } from '../workbench.ts';

export type { RunProgress, RunRecord, OutputLevel } from '../run-folder/types.ts';
export type { RunNotes } from '../run-folder/notes.ts';
export type * from '../app/run-info.ts';
export type * from '../experiments/types.ts';
export type * from '../fits/types.ts';
export type { Census, DeathCause, Deaths } from '../results/census.ts';
export type { Feeding, LinkCourse } from '../results/feeding.ts';
export type { IslandCensus } from '../results/islands.ts';
export type { LinkPushes, TraitCause, TraitCauses } from '../results/trait-causes.ts';
export type { MapSubject } from '../results/maps.ts';
export type { RunNode, RunOutline } from '../results/outline.ts';
export type { InstarCensus, SpeciesStages, StageCensus } from '../results/stages.ts';
export type { TraitChange, TraitCourse } from '../results/traits.ts';
export type { WindowMetrics, WindowWeb } from '../results/web.ts';
export type { Bulk } from '../sharing/free-space.ts';
export type { ShareLevel } from '../sharing/write-zip.ts';
export type { FolderListing } from '../projects/folder-listing.ts';
export type { Example } from '../projects/create.ts';
export type { CountsRecord } from '../projects/stored-counts.ts';
export type { OpenProject } from '../projects/session.ts';
export type * from '../app/events.ts';
export type { PageSide, WorkbenchSide } from './call.ts';

/** `api.group.call(…)`, for each group in workbench.ts. */
export type Api = { [Name in keyof ApiGroups]: Client<ApiGroups[Name]> };

/** What Electron's preload script gives the page, as `window.weaver`. */
export interface ElectronBridge {
  send(bytes: Uint8Array): void;
  listen(receive: (bytes: Uint8Array) => void): void;
  /** Where a dropped file or folder is on disk. */
  pathOf(file: File): string;
}
