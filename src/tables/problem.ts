import { distance } from 'fastest-levenshtein';
import { READING_LIMITS } from './limits.ts';

/** The keys and list positions that lead to a value in a document. */
export type Path = (string | number)[];

export interface Problem {
  /** A warning lets the run start. */
  severity: 'error' | 'warning';
  /** Empty where the problem is with the file as a whole. */
  path: Path;
  message: string;
  /** The species or fungus that it concerns. */
  owner?: string;
  /** Deleting what is at the path, or emptying it if it is a list of prey, solves the problem. */
  removable?: true;
  /** Both from 1, where the problem was found in a file. */
  line?: number;
  column?: number;
}

export const error = (path: Path, message: string): Problem => ({ severity: 'error', path, message });
export const warning = (path: Path, message: string): Problem => ({ severity: 'warning', path, message });

export const removable = (problem: Problem): Problem => ({ ...problem, removable: true });

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** The user's text cut short, with nothing in it that would break a line or steer a terminal. */
export function printable(text: string, length = 60): string {
  const short = text.length > length ? `${text.slice(0, length)}…` : text;
  return short.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character === '\t' ? '\\t' : character === '\n' ? '\\n' : character === '\r' ? '\\r' : '\ufffd',
  );
}

export function quote(text: string): string {
  return `"${printable(text)}"`;
}

/** ` Did you mean "aca1"?`, or nothing where no candidate is close. */
export function suggestion(text: string, candidates: Iterable<string>): string {
  if (text.length > 2 * READING_LIMITS.nameLength) return '';
  let nearest: string | undefined;
  let least = Math.max(2, text.length / 2) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= least) continue;
    const edits = distance(text.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < Math.max(text.length, candidate.length)) [nearest, least] = [candidate, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`;
}

/** Errors first, and no more than anyone would read. */
export function shortlist(problems: Problem[]): Problem[] {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const ordered = [...errors, ...problems.filter(({ severity }) => severity === 'warning')];
  if (ordered.length <= READING_LIMITS.problems) return ordered;
  return [
    ...ordered.slice(0, READING_LIMITS.problems),
    warning([], `Only the first ${READING_LIMITS.problems} problems are listed.`),
  ];
}
