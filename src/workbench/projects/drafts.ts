// Unsaved edits are kept in the settings folder, where a read-only project can have them and no sync client sees them.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { documentSchema } from './document-schema.ts';
import { VersionedFile } from '../files/versioned-file.ts';

const schema = z.object({
  project: z.string(),
  editedAt: z.string(),
  /** The fingerprint of the run_params that the edits were made to. */
  revision: z.string(),
  document: documentSchema,
});
export type Draft = z.infer<typeof schema>;

export const fingerprint = (data: string | Uint8Array): string => createHash('sha256').update(data).digest('hex');

export class DraftFile extends VersionedFile<Draft> {
  constructor(settingsFolder: string, project: string) {
    super(join(settingsFolder, 'unsaved', `${fingerprint(project).slice(0, 24)}.json`), 1, schema);
  }

  remove(): void {
    if (this.read()) rmSync(this.file, { force: true });
  }
}
