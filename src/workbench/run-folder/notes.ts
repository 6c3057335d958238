// A run's name and notes are in a file of their own, since only the run's process may write run.json.
import { basename, join } from 'node:path';
import { z } from 'zod';
import { type WriteOptions } from '../files/atomic-file.ts';
import { VersionedFile } from '../files/versioned-file.ts';

/** What the user says about a run. */
export interface RunNotes {
  name: string;
  notes: string;
  /** The user pressed Stop, so a paused run is no longer offered for resuming, though it still can be. */
  stopped: boolean;
}

export const NOTES_FILE = 'notes.json';

const schema = z.object({ name: z.string(), notes: z.string(), stopped: z.boolean() }).partial();
const notesFile = (folder: string): VersionedFile<Partial<RunNotes>> =>
  new VersionedFile(join(folder, NOTES_FILE), 1, schema);

export const defaultNotes = (folder: string): RunNotes => ({ name: basename(folder), notes: '', stopped: false });

export function readNotes(folder: string): RunNotes {
  const { name, notes = '', stopped = false } = notesFile(folder).read() ?? {};
  return { name: name?.trim() || basename(folder), notes, stopped };
}

export function changeNotes(folder: string, changes: Partial<RunNotes>, options?: WriteOptions): void {
  const file = notesFile(folder);
  file.write({ ...file.read(), ...changes }, options);
}
