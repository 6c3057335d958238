// Why a run stopped short, and what to do about it, in words for the user.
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

export function explainRunError(error: unknown): string {
  if (error instanceof OutOfRoom)
    return `This computer has too little memory for this run: it has no room for ${error.message}.`;
  const { code = '', path } = (error ?? {}) as NodeJS.ErrnoException;
  const systemCode = SYSTEM_CODES.find(([pattern]) => pattern.test(code))?.[1];
  return explainError(systemCode ? Object.assign(new Error(), { code: systemCode, path }) : error);
}

export function pastPopulationLimit(day: number, animals: number, limit: number): string {
  return `On day ${day} there were ${count(animals)} animals and eggs, past the population limit (maxPopulation) of ${count(limit)}. Raise the limit and resume, ${LEANER}.`;
}

export function pastMemory(day: number): string {
  return `After day ${day} the population outgrew the memory that a run can use here. Resume it on a computer with more memory, ${LEANER}.`;
}

export function allDied(day: number): string {
  return `The last animal died on day ${day}.`;
}
