import { basename } from 'node:path';
import type { Host } from '../app/host.ts';
import { countsRecordSchema, readStoredCounts, removeCounts, storeCounts } from '../projects/stored-counts.ts';
import { bytesArgument, call, pathArgument } from './call.ts';

export function countsGroup(host: Host) {
  /** A late call from a page that still shows another project must not change this one. */
  function writable(folder: string): string {
    if (host.project?.folder !== folder) throw new Error(`${basename(folder)} is no longer the open project.`);
    host.project.requireWritable();
    return folder;
  }

  return {
    read: call([], () => host.project && readStoredCounts(host.project.folder)),
    /** The table is tidy CSV. Without it, only the record changes. */
    store: call([pathArgument, countsRecordSchema, bytesArgument.optional()], (folder, record, table) =>
      storeCounts(writable(folder), record, table),
    ),
    remove: call([pathArgument], (folder) => removeCounts(writable(folder))),
  };
}
