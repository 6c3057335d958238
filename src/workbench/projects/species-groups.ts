// The groups that a user has named for drawing a project's food webs. They change no result.
import { z } from 'zod';
import type { SpeciesGroup } from '../../analysis/webs/groups.ts';
import { VersionedFile } from '../files/versioned-file.ts';

export const GROUPS_FILE = 'species_groups.json';

export const groupsSchema = z
  .array(z.object({ name: z.string().min(1).max(200), species: z.array(z.string().max(1000)).max(5000) }))
  .max(1000);

export const groupsFile = (file: string): VersionedFile<{ groups: SpeciesGroup[] }> =>
  new VersionedFile(file, 1, z.object({ groups: groupsSchema }));
