import { printable, type Problem } from '../tables/problem.ts';
import { formatPath } from './document.ts';

/** One line: `error at line 9, column 7, world.life.animals[1].restrict (aca1): …` */
export function describeProblem({ severity, path, message, owner, line, column }: Problem): string {
  const key = printable(formatPath(path), 200) + (owner ? ` (${printable(owner)})` : '');
  const place = [line && `line ${line}`, column && `column ${column}`, key].filter(Boolean).join(', ');
  return `${severity}${place && ` at ${place}`}: ${message}`;
}
