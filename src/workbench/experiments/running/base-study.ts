// The study that an experiment's factors change.
import { EARLIER_FORMATS, readAsEarlierFormat } from '../../../params/earlier-formats.ts';
import { checkDocument, readRunParams, type RunParams, type Study, writeRunParams } from '../../../params/index.ts';
import { readSmallFile } from '../../files/small-file.ts';
import { listErrors } from '../../projects/read-document.ts';
import { BadExperiment } from '../design/design.ts';
import { originFile, sha256 } from './origin.ts';

export interface BaseStudy {
  base: RunParams;
  study: Study;
  /** Its run_params as the experiment's origin knows it. Unlike `base`, it keeps any keys that the runs ignore. */
  storedText: string;
  /** Names those keys. */
  warnings: string[];
}

/** Each release marks a study with the format of the keys that it knows, so the hash tells which keys it ignored. */
function readAsBegun(bytes: Uint8Array, recordedHash: string): BaseStudy | undefined {
  for (const { format, release } of EARLIER_FORMATS) {
    const earlier = readAsEarlierFormat(bytes, format);
    const study = earlier && sha256(earlier.text) === recordedHash && checkDocument(earlier.document).study;
    if (!study) continue;
    const warning = `warning: Weaver Desktop ${release} began this experiment, and ignored these keys of its run_params: ${earlier.ignoredKeys.join(', ')}. All its runs continue to ignore them. To use them, make a new experiment.`;
    return { base: earlier.document, study, storedText: earlier.text, warnings: [warning] };
  }
}

export function readBaseStudy(folder: string, paramsFile: string): BaseStudy {
  const bytes = readSmallFile(paramsFile);
  const { document, study, problems } = readRunParams(bytes);
  const today = document && study && { base: document, study, storedText: writeRunParams(document), warnings: [] };
  const recordedHash = originFile(folder).read()?.parametersSha256;
  const isAsRecorded = !recordedHash || (today && sha256(today.storedText) === recordedHash);
  const found = isAsRecorded ? today : (readAsBegun(bytes, recordedHash) ?? today);
  if (!found) throw new BadExperiment(`${paramsFile} cannot be run.\n${listErrors(problems)}`);
  return found;
}
