// Why a run stopped short, and what to do about it, in words for the user.
import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { OutOfRoom } from '../../engine/index.ts';
import { explainError } from '../files/explain-error.ts';

/** SQLite's names for what the system reports to everything else. */
const SYSTEM_CODES: [RegExp, string][] = [
  [/^SQLITE_FULL|^SQLITE_IOERR_SHMSIZE/, 'ENOSPC'],
  [/^SQLITE_(BUSY|LOCKED)/, 'EBUSY'],
  [/^SQLITE_(READONLY|CANTOPEN|PERM)/, 'EACCES'],
  [/^SQLITE_IOERR|^EFBIG/, 'EIO'],
];

const LEANER = 'or start a run with less fungus (a lower maxK) or a smaller moist area';
const count = (number: number): string => number.toLocaleString('en');

function isOnReadOnlyDisk(path: string): boolean {
  try {
    accessSync(dirname(path), constants.W_OK);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EROFS';
  }
}

export function explainRunError(error: unknown): string {
  if (error instanceof OutOfRoom)
    return `This computer has too little memory for this run: it has no room for ${error.message}.`;
  const { code = '', path } = (error ?? {}) as NodeJS.ErrnoException;
  let systemCode = SYSTEM_CODES.find(([pattern]) => pattern.test(code))?.[1];
  if (systemCode === 'EACCES' && path && isOnReadOnlyDisk(path)) systemCode = 'EROFS';
  return explainError(systemCode ? Object.assign(new Error(), { code: systemCode, path }) : error);
}

export function pastPopulationLimit(day: number, animals: number, limit: number): string {
  return `On day ${day} there were ${count(animals)} animals and eggs, past the population limit (maxPopulation) of ${count(limit)}. Raise the limit and resume, ${LEANER}.`;
}

export function pastMemory(day: number): string {
  return `After day ${day} the population outgrew the memory that a run can use here. Resume it on a computer with more memory, ${LEANER}.`;
}

/** Half a day cannot be saved, and the day before it is by then gone from memory. */
export function pastMemoryInMidDay(day: number, savedDay: number | undefined): string {
  if (savedDay === day) return pastMemory(day);
  const goesBack = savedDay ? `goes back to its checkpoint of day ${savedDay}` : 'starts again from day 0';
  return `After day ${day} the population outgrew the memory that a run can use here, too suddenly for the run to save its place. Its outputs up to that day are whole. Resuming ${goesBack}, and here would stop on the same day: do it on a computer with more memory, ${LEANER}.`;
}

export function folderGone(folder: string): string {
  return `The run’s folder is no longer at ${folder}. If it or its project was moved, or its disk unplugged, open it where it now is and resume it there.`;
}

export function allDied(day: number): string {
  return `The last animal died on day ${day}.`;
}
