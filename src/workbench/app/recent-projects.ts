import { access } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { z } from 'zod';
import type { RecentProject } from './events.ts';
import type { Host } from './host.ts';
import { VersionedFile } from '../files/versioned-file.ts';
import { RUN_PARAMS_NAMES } from '../../params/index.ts';

const MAX_RECENT = 10;
/** A folder that takes longer to answer is shown as missing until it does. */
const PATIENCE_MS = 2000;
const schema = z.object({ folders: z.array(z.string()) });

const exists = (path: string): Promise<boolean> =>
  access(path).then(
    () => true,
    () => false,
  );

async function isProject(folder: string): Promise<boolean> {
  if (!(await exists(folder))) return false;
  for (const name of RUN_PARAMS_NAMES) if (await exists(join(folder, name))) return true;
  return false;
}

/** The list is a convenience, so a failure to read or write it is only logged. */
export class RecentProjects {
  readonly #host: Host;
  readonly #file: VersionedFile<z.infer<typeof schema>>;
  readonly #missing = new Set<string>();
  readonly #toCheck = new Set<string>();
  #checking = false;

  constructor(host: Host) {
    this.#host = host;
    this.#file = new VersionedFile(join(host.shell.settingsFolder, 'recent.json'), 1, schema);
  }

  /** Answers at once with what is known, since a dead network share can take a minute. An event brings any change. */
  list(): RecentProject[] {
    const known = this.#known();
    for (const { folder } of known) this.#toCheck.add(folder);
    if (!this.#checking) this.#check().catch((error) => this.#host.log('Checking the recent projects', error));
    return known;
  }

  add(folder: string): void {
    this.#missing.delete(folder);
    this.#store([folder, ...this.#folders().filter((other) => other !== folder)].slice(0, MAX_RECENT));
  }

  forget(folder: string): void {
    this.#store(this.#folders().filter((other) => other !== folder));
  }

  #known(): RecentProject[] {
    return this.#folders().map((folder) => ({ folder, name: basename(folder), missing: this.#missing.has(folder) }));
  }

  /** One at a time: each look at a dead share holds one of the four threads that also read the page's files. */
  async #check(): Promise<void> {
    this.#checking = true;
    try {
      for (const folder of this.#toCheck) {
        const timer = setTimeout(() => this.#mark(folder, true), PATIENCE_MS).unref();
        const found = await isProject(folder);
        clearTimeout(timer);
        this.#mark(folder, !found);
        this.#toCheck.delete(folder);
      }
    } finally {
      this.#checking = false;
    }
  }

  #mark(folder: string, missing: boolean): void {
    if (missing === this.#missing.has(folder)) return;
    if (missing) this.#missing.add(folder);
    else this.#missing.delete(folder);
    this.#host.emit('recentProjects', this.#known());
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
