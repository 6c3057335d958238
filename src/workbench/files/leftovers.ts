// A kill or a power cut leaves the temporary file of a long job wherever it was being written. A note of its path is
// kept with the settings, so that the next start can remove it.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { discard, isHeld, isTemporary } from './atomic-file.ts';
import { listFolder } from './listing.ts';
import { VersionedFile } from './versioned-file.ts';

const schema = z.object({ path: z.string(), processId: z.int().positive() });
const noteAt = (file: string): VersionedFile<z.infer<typeof schema>> => new VersionedFile(file, 1, schema);

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

export class Leftovers {
  readonly #folder: string;

  constructor(settingsFolder: string) {
    this.#folder = join(settingsFolder, 'unfinished');
  }

  /** Call it before anything is written at `path`, which comes from `temporaryPath`. */
  note(path: string): void {
    try {
      noteAt(this.#noteOf(path)).write({ path, processId: process.pid });
    } catch {
      // The job can be done without its note, as when the disk with the settings is full.
    }
  }

  /** Removes the file or folder, and then its note. What another program holds is left for the next start. */
  async remove(path: string): Promise<void> {
    try {
      await rm(path, { recursive: true, force: true, maxRetries: 3 });
      discard(this.#noteOf(path));
    } catch (error) {
      if (!isHeld(error)) throw error;
    }
  }

  /** Removes what was left by processes that have ended. */
  async removeAbandoned(): Promise<void> {
    if (!existsSync(this.#folder)) return;
    for (const entry of await listFolder(this.#folder)) {
      const note = noteAt(entry.path).read();
      if (note && isTemporary(basename(note.path)) && !isRunning(note.processId)) await this.remove(note.path);
    }
  }

  #noteOf(path: string): string {
    return join(this.#folder, `${basename(path).slice(1)}.json`);
  }
}
