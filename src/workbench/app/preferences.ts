// The user's choices that belong to no project, and last from one start of the app to the next.
import { join } from 'node:path';
import { z } from 'zod';
import { VersionedFile } from '../files/versioned-file.ts';
import type { Host } from './host.ts';

export const preferencesSchema = z.object({
  /** Whether exported tables have semicolons and decimal commas. */
  decimalComma: z.boolean().default(false),
});
export type Preferences = z.infer<typeof preferencesSchema>;

const fileOf = (host: Host): VersionedFile<Preferences> =>
  new VersionedFile(join(host.shell.settingsFolder, 'preferences.json'), 1, preferencesSchema);

export function readPreferences(host: Host): Preferences {
  const defaults = preferencesSchema.parse({});
  try {
    return fileOf(host).read() ?? defaults;
  } catch (error) {
    host.log('The preferences could not be read', error);
    return defaults;
  }
}

export function writePreferences(host: Host, preferences: Preferences): void {
  fileOf(host).write(preferences);
}
