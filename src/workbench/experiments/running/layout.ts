// Which files in an experiment's folder are Weaver's, and what each is for.
import { basename } from 'node:path';
import { isTemporary } from '../../files/atomic-file.ts';
import type { Layout } from '../../files/layout.ts';
import { findParamsFile } from '../../projects/params-file.ts';
import { layoutOfRun, runLayout, studyIn } from '../../run-folder/layout.ts';
import { DESIGN_FILE } from '../design/design.ts';
import { isRunNumber } from './experiment.ts';
import { originFile } from './origin.ts';
import { SENSITIVITY_FILE } from './sensitivity.ts';
import { SUMMARY_FILE } from './summary.ts';

export function experimentLayout(folder: string): Layout {
  const paramsFile = findParamsFile(folder);
  // No factor changes a name, so one reading of the study serves for thousands of runs.
  const study = paramsFile && studyIn(paramsFile);
  const runs = (): Layout => {
    const origin = basename(originFile(folder).file);
    return {
      purposeOf: (name) => (name === origin ? 'results' : undefined),
      layoutOf(name, path) {
        if (!isRunNumber(name) && !isTemporary(name)) return undefined;
        return study ? runLayout(study) : layoutOfRun(path);
      },
    };
  };
  return {
    marker: DESIGN_FILE,
    purposeOf(name) {
      if (name === DESIGN_FILE || (paramsFile && name === basename(paramsFile))) return 'parameters';
      return [SUMMARY_FILE, SENSITIVITY_FILE].includes(name) ? 'results' : undefined;
    },
    layoutOf: (name) => (name === 'runs' ? runs() : undefined),
  };
}
