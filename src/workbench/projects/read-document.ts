import { describeProblem, readRunParams, type Problem, type RunParams } from '../../params/index.ts';

const MAX_LISTED = 8;

export function listErrors(problems: Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error');
  const more = errors.length - MAX_LISTED;
  return [...errors.slice(0, MAX_LISTED).map(describeProblem), ...(more > 0 ? [`…and ${more} more.`] : [])].join('\n');
}

/** The editor shows and can correct bad values, so only a file that it could not hold whole is refused. */
export function readDocument(bytes: Uint8Array | string, name: string): RunParams {
  const { document, problems } = readRunParams(bytes);
  if (!document) throw new Error(`${name} cannot be read.\n${listErrors(problems)}`);
  return document;
}
