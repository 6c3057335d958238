// Small JSON files that carry the version of their format.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { refuseNewerFormat } from '../../params/format-version.ts';
import { writeAtomically, type WriteOptions } from './atomic-file.ts';
import { makeFolders } from './folders.ts';
import { readSmallFile } from './small-file.ts';

export class VersionedFile<Contents extends object> {
  readonly file: string;
  readonly #version: number;
  readonly #schema: z.ZodType<Contents>;

  constructor(file: string, version: number, schema: z.ZodType<Contents>) {
    this.file = file;
    this.#version = version;
    this.#schema = schema;
  }

  /** Undefined where the file is absent or damaged. Throws where it is from a newer version. */
  read(): Contents | undefined {
    if (!existsSync(this.file)) return undefined;
    let stored: { formatVersion?: unknown } | null;
    try {
      stored = JSON.parse(new TextDecoder().decode(readSmallFile(this.file)));
    } catch {
      return undefined;
    }
    refuseNewerFormat(this.file, stored?.formatVersion, this.#version);
    return this.#schema.safeParse(stored).data;
  }

  /** Throws rather than replace a newer version's file. */
  write(contents: Contents, options?: WriteOptions): void {
    this.read();
    makeFolders(dirname(this.file));
    writeAtomically(this.file, JSON.stringify({ formatVersion: this.#version, ...contents }, null, 2) + '\n', options);
  }
}
