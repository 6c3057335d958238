import { basename, join } from 'node:path';
import { z } from 'zod';
import type { Host } from '../host.ts';
import { VersionedFile } from '../versioned-file.ts';
import { findParamsFile } from './params-file.ts';

const MAX_RECENT = 10;
const schema = z.object({ folders: z.array(z.string()) });

export interface RecentProject {
  folder: string;
  name: string;
  /** Moved, deleted, or on a disk that is not connected. */
  missing: boolean;
}

/** The list is a convenience, so a failure to read or write it is only logged. */
export class RecentProjects {
  readonly #host: Host;
  readonly #file: VersionedFile<z.infer<typeof schema>>;

  constructor(host: Host) {
    this.#host = host;
    this.#file = new VersionedFile(join(host.shell.settingsFolder, 'recent.json'), 1, schema);
  }

  list(): RecentProject[] {
    return this.#folders().map((folder) => ({ folder, name: basename(folder), missing: !findParamsFile(folder) }));
  }

  add(folder: string): void {
    this.#store([folder, ...this.#folders().filter((other) => other !== folder)].slice(0, MAX_RECENT));
  }

  forget(folder: string): void {
    this.#store(this.#folders().filter((other) => other !== folder));
  }

  #folders(): string[] {
    try {
      return this.#file.read()?.folders ?? [];
    } catch (error) {
      this.#host.log('The recent projects could not be read', error);
      return [];
    }
  }

  #store(folders: string[]): void {
    try {
      this.#file.write({ folders });
    } catch (error) {
      this.#host.log('The recent projects could not be saved', error);
    }
    this.#host.emit('recentProjects', this.list());
  }
}
