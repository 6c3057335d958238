// A run's name and notes are in a file of their own, since only the run's process may write run.json.
import { basename, join } from 'node:path';
import { z } from 'zod';
import { VersionedFile } from '../versioned-file.ts';
import type { RunNotes } from './types.ts';

const schema = z.object({ name: z.string(), notes: z.string(), stopped: z.boolean() }).partial();
const notesFile = (folder: string): VersionedFile<Partial<RunNotes>> =>
  new VersionedFile(join(folder, 'notes.json'), 1, schema);

export const defaultNotes = (folder: string): RunNotes => ({ name: basename(folder), notes: '', stopped: false });

export function readNotes(folder: string): RunNotes {
  const { name, notes = '', stopped = false } = notesFile(folder).read() ?? {};
  return { name: name?.trim() || basename(folder), notes, stopped };
}

export function changeNotes(folder: string, changes: Partial<RunNotes>): void {
  const file = notesFile(folder);
  file.write({ ...file.read(), ...changes });
}
