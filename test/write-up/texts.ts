// The methods of made-up runs and experiments, as text.
import { checkDocument, readRunParams } from '../../src/params/index.ts';
import { countRuns, daysByFactor, makePlan, plannedRun } from '../../src/workbench/experiments/design/plan.ts';
import { studiesRun } from '../../src/workbench/experiments/running/basis.ts';
import { outlineOf } from '../../src/workbench/experiments/running/outline.ts';
import { studyOf } from '../../src/workbench/run-folder/parameters.ts';
import { blocksAsText } from '../../src/write-up/blocks.ts';
import { experimentSubject } from '../../src/write-up/experiment-design.ts';
import { composeMethods } from '../../src/write-up/methods.ts';
import { runSubject } from '../../src/write-up/run-design.ts';
import { exampleText } from '../params/examples.ts';

export const example = (name) => readRunParams(exampleText(name)).document;

export function methodsOfRun(document, days = Number(document.simulation.runDays), facts = {}) {
  const plannedDays = Number(document.simulation.runDays);
  const record = { status: 'finished', seed: 7, plannedDays, appVersion: '9.9.9', modelVersion: 1, ...facts };
  return composeMethods(runSubject('N', record, document, days));
}

export const textOfRun = (...details) => blocksAsText(methodsOfRun(...details));

/** `lastDays` has the last day of each run that ended early, and null for each that has not finished. */
export function textOfExperiment(base, changes, lastDays = {}) {
  const { plan, problems } = makePlan(base, { kind: 'factorial', replicates: 1, seed: 3, ...changes });
  if (!plan) throw new Error(problems[0].message);
  const study = studyOf(checkDocument(base));
  const finished = Array.from({ length: countRuns(plan) }, (_, index) => ({
    run: index + 1,
    days: lastDays[index + 1] ?? daysByFactor(plan, index % plan.treatments.length) ?? study.simulation.days,
  })).filter(({ run }) => lastDays[run] !== null);
  const basis = {
    base,
    ...studiesRun(plan, finished),
    appVersions: ['9.9.9'],
    modelVersions: [1],
    seeds: finished.map(({ run }) => plannedRun(plan, run)),
    earlyEnds: Object.values(lastDays).filter(Boolean),
    unfinished: { running: 0, waiting: countRuns(plan) - finished.length, failed: 0, 'left-out': 0 },
  };
  const outline = outlineOf({ name: 'N', plan, study, lastDay: study.simulation.days });
  return blocksAsText(composeMethods(experimentSubject(outline, basis)));
}
