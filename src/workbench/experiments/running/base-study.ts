// The study that an experiment's factors change.
import { additionsIn } from '../../../params/additions.ts';
import { readAsFirstFormat } from '../../../params/first-format.ts';
import { checkDocument, readRunParams, type RunParams, type Study } from '../../../params/index.ts';
import { readSmallFile } from '../../files/small-file.ts';
import { listErrors } from '../../projects/read-document.ts';
import { BadExperiment } from '../design/design.ts';
import { originFile, sha256 } from './origin.ts';

export interface BaseStudy {
  base: RunParams;
  study: Study;
  /** The file as version 0.1.0 wrote it, where that version began the experiment and ignored some of its keys. */
  firstFormatText?: string;
}

export const IGNORED_ADDITIONS =
  "warning: Weaver Desktop 0.1.0 began this experiment, and ignored the keys of its run_params for weather, events, obstacles and the species' biology. All its runs go on ignoring them. To use them, make a new experiment.";

export function readBaseStudy(folder: string, paramsFile: string): BaseStudy {
  const bytes = readSmallFile(paramsFile);
  const { document, study, problems } = readRunParams(bytes);
  if (document && study && additionsIn(document).length === 0) return { base: document, study };

  // Later versions mark a study that has additions, so only 0.1.0 can have recorded the hash of the unmarked text.
  const first = readAsFirstFormat(bytes);
  if (first && originFile(folder).read()?.parametersSha256 === sha256(first.text)) {
    const asRun = checkDocument(first.document).study;
    if (asRun) return { base: first.document, study: asRun, firstFormatText: first.text };
  }
  if (!document || !study) throw new BadExperiment(`${paramsFile} cannot be run.\n${listErrors(problems)}`);
  return { base: document, study };
}
