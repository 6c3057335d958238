// Which files in a run's folder are Weaver's, and what each is for.
import { chmod, constants, copyFile, stat } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { studyOfAnyRelease } from '../../params/earlier-formats.ts';
import type { Study } from '../../params/index.ts';
import { makeFolders } from '../files/folders.ts';
import { withoutNumber } from '../files/inside.ts';
import { type Layout, listContents, type Purpose } from '../files/layout.ts';
import { isSameName } from '../files/portable-names.ts';
import { readSmallFile } from '../files/small-file.ts';
import { ORIGINAL_PARAMS_FILE, PARAMS_FILE } from '../projects/params-file.ts';
import { LOCK_FILE } from './lock.ts';
import { NOTES_FILE } from './notes.ts';
import * as names from './output-names.ts';
import { RECORD_FILE } from './record.ts';
import { RESULTS_FILE } from './results-schema.ts';

/** A new file in a run's folder needs its place here, or else it is taken for the user's. */
const FILES: [Purpose, string[]][] = [
  ['results', [RECORD_FILE, PARAMS_FILE, NOTES_FILE, names.OUTCOME_FILE, names.SUMMARY_FILE]],
  ['results', [RESULTS_FILE, `${RESULTS_FILE}-wal`, `${RESULTS_FILE}-journal`]],
  ['perAnimal', [names.TRAITS_FILE]],
  ['checkpoints', names.CHECKPOINT_FILES],
  ['temporary', [LOCK_FILE, names.RESERVE_FILE, names.PARTIAL_CHECKPOINT_FILE, `${RESULTS_FILE}-shm`]],
];

/** The study that names a run's snapshots and matrices. Undefined where its run_params cannot be read. */
export function studyIn(file: string): Study | undefined {
  try {
    return studyOfAnyRelease(readSmallFile(file));
  } catch {
    return undefined;
  }
}

function snapshotsLayout(study: Study): Layout {
  const stems = names.snapshotStems(study);
  return { purposeOf: (name) => (names.isSnapshotFile(name, stems) ? 'perAnimal' : undefined) };
}

function matricesLayout(study: Study): Layout {
  const { speciesKills, nodes, encounters, predations } = names.matrixFiles(study);
  return {
    purposeOf(name) {
      if ([speciesKills, nodes].some((own) => isSameName(own, name))) return 'results';
      return [encounters, predations].some((own) => isSameName(own, name)) ? 'perAnimal' : undefined;
    },
  };
}

/** Outputs that were set aside cannot be written again, so they are neither shown nor freed. */
function asReplaced({ purposeOf, layoutOf }: Layout): Layout {
  return {
    purposeOf(name) {
      const purpose = purposeOf?.(name);
      return purpose && purpose !== 'temporary' ? 'replaced' : purpose;
    },
    layoutOf(name, path) {
      const inner = layoutOf?.(name, path);
      return inner && asReplaced(inner);
    },
  };
}

export function runLayout(study: Study | undefined): Layout {
  const layout: Layout = {
    marker: RECORD_FILE,
    purposeOf: (name) =>
      withoutNumber(name) === ORIGINAL_PARAMS_FILE ? 'replaced' : FILES.find(([, own]) => own.includes(name))?.[0],
    layoutOf(name) {
      if (name === names.ANIMALS_FOLDER)
        return { purposeOf: (file) => (names.isAnimalsFile(file) ? 'perAnimal' : undefined) };
      if (name === names.SNAPSHOTS_FOLDER) return study && snapshotsLayout(study);
      if (name === names.MATRICES_FOLDER) return study && matricesLayout(study);
      return withoutNumber(name) === names.EARLIER_OUTPUTS_FOLDER ? asReplaced(layout) : undefined;
    },
  };
  return layout;
}

export const layoutOfRun = (folder: string): Layout => runLayout(studyIn(join(folder, PARAMS_FILE)));

/** Copies Weaver's files of a run. `isWanted` chooses among the files and folders at the top of the run's folder. */
export async function copyRunFiles(
  from: string,
  to: string,
  layout: Layout,
  isWanted: (name: string) => boolean = () => true,
): Promise<void> {
  for (const { path, purpose } of (await listContents(from, layout)).files) {
    const name = relative(from, path);
    if (purpose === 'temporary' || !isWanted(name.split(sep)[0])) continue;
    const copy = join(to, name);
    makeFolders(dirname(copy));
    await copyFile(path, copy, constants.COPYFILE_FICLONE);
    // The original may be read-only.
    await chmod(copy, (await stat(copy)).mode | 0o200);
  }
}
