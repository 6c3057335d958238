// Small JSON files that carry the version of their format.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { z } from 'zod';
import { writeAtomically } from './atomic-file.ts';
import { readSmallFile } from './projects/params-file.ts';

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
    if (Number(stored?.formatVersion) > this.#version) {
      throw new Error(
        `${this.file} has format ${stored?.formatVersion}, from a newer version of Weaver Desktop. ` +
          `This version reads format ${this.#version}, and has left the file as it is.`,
      );
    }
    return this.#schema.safeParse(stored).data;
  }

  /** Throws rather than replace a newer version's file. */
  write(contents: Contents): void {
    this.read();
    mkdirSync(dirname(this.file), { recursive: true });
    writeAtomically(this.file, JSON.stringify({ formatVersion: this.#version, ...contents }, null, 2) + '\n');
  }
}
