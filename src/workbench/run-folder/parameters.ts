// The run_params inside a run's folder.
import { join } from 'node:path';
import {
  checkDocument,
  type Checked,
  describeProblem,
  readRunParams,
  type RunParams,
  type Study,
  withValue,
  writeRunParams,
} from '../../params/index.ts';
import { writeAtomically, type WriteOptions } from '../files/atomic-file.ts';
import { PARAMS_FILE } from '../projects/params-file.ts';
import { RunRefused } from './refusal.ts';
import type { RunOptions } from './types.ts';

export function studyOf({ study, problems }: Checked): Study {
  if (study) return study;
  throw new RunRefused(
    problems
      .filter(({ severity }) => severity === 'error')
      .map(describeProblem)
      .join('\n'),
  );
}

export function writeParameters(folder: string, document: RunParams, options?: WriteOptions): void {
  writeAtomically(join(folder, PARAMS_FILE), writeRunParams(document), options);
}

export interface RunParameters {
  study: Study;
  document: RunParams;
  /** Whether the options ask for another last day or population limit than the file has. */
  isChanged: boolean;
}

export function readParameters(text: Uint8Array | string, options: RunOptions, availableBytes: number): RunParameters {
  const reading = readRunParams(text, { availableBytes });
  const study = studyOf(reading);
  let document = reading.document!;
  for (const [key, value] of Object.entries({ runDays: options.days, maxPopulation: options.maxPopulation })) {
    if (value !== undefined) document = withValue(document, ['simulation', key], String(value));
  }
  const isChanged = document !== reading.document;
  return { study: isChanged ? studyOf(checkDocument(document)) : study, document, isChanged };
}
