// A colleague's project is untrusted: no path in it may lead outside its folder.
import { lstatSync } from 'node:fs';
import { join, win32 } from 'node:path';

/**
 * The absolute path of `relative` within `folder`, which need not exist yet. Refuses a path that is absolute, climbs
 * out, is the folder itself, or passes through a symbolic link. Either kind of slash separates.
 */
export function pathInside(folder: string, relative: string): string {
  const refuse = (why: string): never => {
    throw new Error(`"${relative}" ${why}. Weaver only uses places inside the project's folder.`);
  };
  if (win32.isAbsolute(relative) || /^[a-z]:/i.test(relative)) refuse('is an absolute path');
  const steps: string[] = [];
  for (const step of relative.split(/[\\/]/)) {
    if (step === '..') {
      if (steps.pop() === undefined) refuse('leaves the project');
    } else if (step !== '' && step !== '.') {
      // Windows ignores dots and spaces at the end of a name, which would turn ".. " into "..".
      if (/^[. ]+$/.test(step)) refuse('has a name made only of dots and spaces');
      steps.push(step);
    }
  }
  if (steps.length === 0) refuse("is the project's folder itself");
  let path = folder;
  for (const step of steps) {
    path = join(path, step);
    if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) refuse('passes through a symbolic link');
  }
  return path;
}

/** `path` if nothing is there, or else the first free one of `path_2`, `path_3`… */
export function unusedPath(path: string, separator = '_'): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? path : `${path}${separator}${number}`;
    if (!lstatSync(candidate, { throwIfNoEntry: false })) return candidate;
  }
}

/** The name that `unusedPath` was given, for a name that it may have numbered. */
export const withoutNumber = (name: string): string => name.replace(/_\d+$/, '');
