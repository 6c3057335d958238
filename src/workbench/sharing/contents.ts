// The files of a project that Weaver wrote, and what each is for.
import { existsSync, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { DESIGN_FILE } from '../experiments/design/design.ts';
import { experimentLayout } from '../experiments/running/layout.ts';
import { isTemporary } from '../files/atomic-file.ts';
import { type Layout, listContents, type OwnFile } from '../files/layout.ts';
import { FIT_FILE } from '../fits/design-file.ts';
import { fitLayout } from '../fits/layout.ts';
import { findParamsFile, PARAMS_FILE } from '../projects/params-file.ts';
import { GROUPS_FILE } from '../projects/species-groups.ts';
import { countsFilesIn } from '../projects/stored-counts.ts';
import { layoutOfRun } from '../run-folder/layout.ts';
import { findRunFolders, runIdOf } from '../run-folder/places.ts';

export interface ProjectFile extends OwnFile {
  /** From the project's folder, with forward slashes. */
  name: string;
  bytes: number;
}

/** Each folder that Weaver keeps at the top of a project. Runs are not among them, since a run can be anywhere. */
const FOLDERS = new Map<string, Layout>([
  [
    'experiments',
    { layoutOf: (_name, path) => (existsSync(join(path, DESIGN_FILE)) ? experimentLayout(path) : undefined) },
  ],
  ['fits', { layoutOf: (_name, path) => (existsSync(join(path, FIT_FILE)) ? fitLayout(path) : undefined) }],
]);

function projectLayout(project: string): Layout {
  const parameters = [basename(findParamsFile(project) ?? PARAMS_FILE), GROUPS_FILE];
  const counts = countsFilesIn(project);
  return {
    purposeOf: (name) => (parameters.includes(name) ? 'parameters' : counts.includes(name) ? 'counts' : undefined),
    layoutOf: (name) => FOLDERS.get(name),
  };
}

/** Its parameters, counts, runs, experiments and fits. Links, temporary files and the user's own files are left out. */
export async function listProject(project: string): Promise<ProjectFile[]> {
  const found = new Map<string, ProjectFile>();
  const add = async (folder: string, layout: Layout): Promise<void> => {
    for (const file of (await listContents(folder, layout)).files) {
      const name = runIdOf(project, file.path);
      // A run's folder may itself be the project, and then its run_params is found twice.
      if (file.purpose === 'temporary' || name.split('/').some(isTemporary) || found.has(name)) continue;
      const bytes = lstatSync(file.path, { throwIfNoEntry: false })?.size;
      if (bytes !== undefined) found.set(name, { ...file, name, bytes });
    }
  };
  await add(project, projectLayout(project));
  for (const run of await findRunFolders(project)) await add(run, layoutOfRun(run));
  return [...found.values()];
}

export const bytesOf = (files: readonly ProjectFile[]): number => files.reduce((total, { bytes }) => total + bytes, 0);
