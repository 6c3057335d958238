// What a run was made from, as run.json records it, and whether a run_params still says the same.
import { createHash } from 'node:crypto';
import { type RunParams, type Study, withValue } from '../../params/index.ts';
import type { ParametersRecord } from './types.ts';

/** A longer list, such as years of weather, is recorded by its hash. That keeps run.json quick to list. */
const LONGEST_LIST = 400;

const isSection = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Neither the order of keys nor a key without a value changes it. */
function sha256(value: unknown): string {
  const sorted = (_: string, part: unknown): unknown =>
    isSection(part) && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}

/** The last day and the population limit may change on the way, and so are left out. Nothing else may. */
function resolve(study: Study): object {
  const fixed = { ...study, simulation: { ...study.simulation, days: undefined, maxPopulation: undefined } };
  const shortened = (_: string, part: unknown): unknown =>
    Array.isArray(part) && part.length > LONGEST_LIST ? { length: part.length, sha256: sha256(part) } : part;
  return JSON.parse(JSON.stringify(fixed, shortened));
}

export const isSameStudy = (a: Study, b: Study): boolean => sha256(resolve(a)) === sha256(resolve(b));

export function recordParameters(document: RunParams, study: Study): Required<ParametersRecord> {
  const parameters = resolve(study);
  const fixed = ['runDays', 'maxPopulation'].reduce(
    (rest, key) => withValue(rest, ['simulation', key], undefined),
    document,
  );
  return { parametersSha256: sha256(parameters), runParamsSha256: sha256(fixed), parameters };
}

/**
 * Either hash will do. That of the resolved parameters outlives an edit that changes no value, such as 18 to 18.0.
 * That of run_params outlives a release that resolves the same file to more keys, each with its default.
 */
export function matchesRecord(then: ParametersRecord, now: ParametersRecord): boolean {
  return then.parametersSha256 === now.parametersSha256 || then.runParamsSha256 === now.runParamsSha256;
}

/** Each recorded value that is now another, as "soil.temperature was 18". */
export function changedValues(then: unknown, now: unknown, path: string[] = []): string[] {
  if (!isSection(then)) return then === now ? [] : [`${path.join('.')} was ${JSON.stringify(then)}`];
  if (!isSection(now)) return [`${path.join('.')} is gone`];
  return Object.entries(then).flatMap(([key, part]) => {
    const step = isSection(part) && typeof part.name === 'string' ? part.name : key;
    return changedValues(part, now[key], [...path, step]);
  });
}
