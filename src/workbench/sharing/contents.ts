// The files of a project that Weaver knows, and what each is for.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { DESIGN_FILE } from '../experiments/design/design.ts';
import { listFolder } from '../files/listing.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { GROUPS_FILE } from '../projects/species-groups.ts';
import { ANIMALS_FOLDER, CHECKPOINT_FILES, SNAPSHOTS_FOLDER, TRAITS_FILE } from '../run-folder/output-names.ts';
import { findRunFolders, runIdOf } from '../run-folder/places.ts';
import { RECORD_FILE } from '../run-folder/record.ts';

export type Purpose = 'parameters' | 'results' | 'perAnimal' | 'checkpoints' | 'other';

export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  name: string;
  path: string;
  bytes: number;
  purpose: Purpose;
  /** The folder of the run that it belongs to. */
  run?: string;
}

/** Hidden files, and those that only a running program needs. */
const PASSING = /^\.|^run\.(lock|reserve)$|-shm$|^checkpoint\.partial$/;
const SHOWN = /^(run\.json|run_params|notes\.json|outcome\.json|results\.sqlite(-wal)?|extendedDailySummary\.txt)$/;
const OF_EXPERIMENT = ['summary.csv', 'sensitivity.csv', 'runs/origin.json'];

function purposeInRun(name: string): Purpose {
  const [first] = name.split('/');
  if (CHECKPOINT_FILES.includes(name)) return 'checkpoints';
  if ([ANIMALS_FOLDER, SNAPSHOTS_FOLDER, TRAITS_FILE].includes(first) || /^Matrices\/[^/]+\.mtx$/.test(name))
    return 'perAnimal';
  return SHOWN.test(name) || first === 'Matrices' ? 'results' : 'other';
}

async function filesUnder(folder: string, prefix = ''): Promise<string[]> {
  const names: string[][] = [];
  for (const { name, path, kind } of await listFolder(folder)) {
    if (PASSING.test(name)) continue;
    if (kind === 'folder') names.push(await filesUnder(path, `${prefix}${name}/`));
    else if (kind === 'file') names.push([prefix + name]);
  }
  return names.flat();
}

/** Its parameters, runs and experiments. Links, and whatever else shares its folder, are left out. */
export async function listProject(project: string): Promise<ProjectFile[]> {
  const files = new Map<string, ProjectFile>();
  const add = (path: string, purpose: Purpose, run?: string): void => {
    const found = lstatSync(path, { throwIfNoEntry: false });
    const name = runIdOf(project, path);
    if (found?.isFile() && !files.has(name)) files.set(name, { name, path, bytes: found.size, purpose, run });
  };
  const foldersIn = async (folder: string): Promise<string[]> =>
    lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()
      ? (await listFolder(folder))
          .filter(({ name, kind }) => kind === 'folder' && !PASSING.test(name))
          .map(({ path }) => path)
      : [];

  const runs = await findRunFolders(project);
  for (const name of [PARAMS_FILE, GROUPS_FILE])
    add(
      join(project, name),
      'parameters',
      runs.find((run) => run === project),
    );
  for (const experiment of await foldersIn(join(project, 'experiments'))) {
    for (const name of [PARAMS_FILE, DESIGN_FILE]) add(join(experiment, name), 'parameters');
    const own = await foldersIn(join(experiment, 'runs'));
    runs.push(...own.filter((folder) => lstatSync(join(folder, RECORD_FILE), { throwIfNoEntry: false })));
    for (const name of OF_EXPERIMENT) if (own.length > 0) add(join(experiment, name), 'results');
  }
  // A run's folder may itself be the project, and so hold the others.
  for (const run of runs.sort((a, b) => b.length - a.length))
    for (const name of await filesUnder(run)) add(join(run, name), purposeInRun(name), run);
  return [...files.values()];
}

export const bytesOf = (files: readonly ProjectFile[]): number => files.reduce((total, { bytes }) => total + bytes, 0);
