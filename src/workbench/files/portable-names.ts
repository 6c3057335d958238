// Names of files and folders that Windows, macOS and Linux all accept, and all tell apart.
import { posix } from 'node:path';
import { FORBIDDEN_IN_NAMES, RESERVED_ON_WINDOWS } from '../../params/check/names.ts';

/** A Mac may store an accented letter as a letter and a separate accent. */
export const isSameName = (a: string, b: string): boolean => a.normalize() === b.normalize();

/** Windows and macOS take two names for one where this makes them equal. */
export const foldedName = (name: string): string => name.normalize().toLowerCase();

/** `Trial 12:30` becomes `Trial 12_30`, and `aux` becomes `aux_`. */
export function portableName(name: string): string {
  return name
    .replace(new RegExp(`\\p{Cc}|${FORBIDDEN_IN_NAMES.source}`, 'gu'), '_')
    .replace(/[. ]$|^$/, '_')
    .replace(RESERVED_ON_WINDOWS, '$1_$2');
}

/** For each name in one folder, a portable name that is distinct from the others. */
function distinctNames(names: string[], isFile: (name: string) => boolean): Map<string, string> {
  const [renamed, taken] = [new Map<string, string>(), new Set<string>()];
  const claim = (name: string, wanted: string): void => {
    if (taken.has(foldedName(wanted))) return;
    taken.add(foldedName(wanted));
    renamed.set(name, wanted);
  };
  // Names that need no change keep their places. Small letters go first, so that run_params wins over RUN_PARAMS.
  const ordered = names.toSorted().reverse();
  for (const name of ordered) if (portableName(name) === name) claim(name, name);
  for (const name of ordered) {
    const portable = portableName(name);
    const ending = isFile(name) ? posix.extname(portable) : '';
    const stem = portable.slice(0, portable.length - ending.length);
    for (let copy = 1; !renamed.has(name); copy++) claim(name, copy === 1 ? portable : `${stem}_${copy}${ending}`);
  }
  return renamed;
}

/** The paths of files, with forward slashes, in the same order. `warm/a` and `Warm/a` become `warm/a` and `Warm_2/a`. */
export function portablePaths(paths: string[]): string[] {
  const stepsOf = (path: string): { folder: string; name: string }[] =>
    path.split('/').map((name, depth, steps) => ({ folder: steps.slice(0, depth).join('/'), name }));
  const files = new Set(paths);
  const renamedIn = new Map<string, Map<string, string>>();
  for (const [folder, steps] of Map.groupBy(paths.flatMap(stepsOf), (step) => step.folder)) {
    const names = [...new Set(steps.map(({ name }) => name))];
    renamedIn.set(
      folder,
      distinctNames(names, (name) => files.has(posix.join(folder, name))),
    );
  }
  return paths.map((path) =>
    stepsOf(path)
      .map(({ folder, name }) => renamedIn.get(folder)!.get(name))
      .join('/'),
  );
}
