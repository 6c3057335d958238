// Recognises files that are close to run_params without being one.
import { FORMAT_VERSION } from './additions.ts';
import { newerFormatObjection } from './format-version.ts';
import { getAt, type Section, textAt } from './document.ts';
import { error, type Problem } from '../tables/problem.ts';

/** The names that the file may have, the preferred one first. */
export const RUN_PARAMS_NAMES = ['run_params', 'run_params.json', 'run_params.txt'];

export const LATER_RELEASE_MESSAGE =
  'This configuration is for one of the later releases of Weaver, which spread it over several files and use a different model. Weaver Desktop reads the single run_params file of the 2014 version.';

/** Keys that the 2014 version lacks, from each of a later release's files. */
const LATER_KEYS = [
  ['landscape'],
  ['animal'],
  ['resource'],
  ['world', 'dimensions'],
  ['world', 'mapConfig'],
  ['simulation', 'timeStepsPerDay'],
  ['simulation', 'recordEach'],
];

/** Whether a folder's file names are those of a later release's configuration. */
export function isLaterReleaseFolder(fileNames: readonly string[]): boolean {
  return fileNames.some((name) => /^(simulation|world|landscape)_params\.json$/i.test(name));
}

export function otherFormatProblem(document: Section): Problem | undefined {
  const has = (...path: string[]): boolean => getAt(document, path) !== undefined;
  const objection = newerFormatObjection('This file', textAt(document, ['formatVersion']), FORMAT_VERSION);
  if (objection) return error(['formatVersion'], objection);
  if (has('world', 'soil') || has('world', 'life', 'animals')) return undefined;
  const laterKeys = LATER_KEYS.some((path) => has(...path));
  const laterSimulation = has('simulation', 'runDays') && !has('world') && !has('simulation', 'nodesMatrixFilename');
  return laterKeys || laterSimulation ? error([], LATER_RELEASE_MESSAGE) : undefined;
}
