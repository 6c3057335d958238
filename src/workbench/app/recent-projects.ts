import { basename, join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from './events.ts';
import type { Host } from './host.ts';
import { VersionedFile } from '../files/versioned-file.ts';
import { findParamsFile } from '../projects/params-file.ts';

const MAX_RECENT = 10;
const schema = z.object({ folders: z.array(z.string()) });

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
