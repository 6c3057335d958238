// What an experiment was really run with, for its methods and its report.
import { extent } from 'd3-array';
import type { RunParams } from '../../../params/index.ts';
import { readRunRecord } from '../../run-folder/record.ts';
import type { Experiment } from './experiment.ts';
import { documentOf, plannedRun } from '../design/plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { RunStage } from '../types.ts';

export interface ExperimentBasis {
  base: RunParams;
  /** Treatments that between them have every named level of each factor, and each number's least and greatest. */
  variants: RunParams[];
  /** Of the finished runs. */
  appVersions: string[];
  modelVersions: number[];
  seeds: { run: number; seed: number }[];
  unfinished: Record<Exclude<RunStage, 'done'>, number>;
}

export async function basisOf(experiment: Experiment): Promise<ExperimentBasis> {
  const { plan } = experiment;
  const treatments = plan.factors.flatMap((_, column) => {
    const values = plan.treatments.map((treatment) => treatment[column]);
    const levels = [...new Set(values)];
    return (levels.length <= 4 ? levels : extent(values)).map((level) => values.indexOf(level!));
  });
  const done = experiment.runsAt('done');
  const [appVersions, modelVersions] = [new Set<string>(), new Set<number>()];
  const giveWay = takingTurns();
  for (const run of done) {
    const record = readRunRecord(experiment.runFolder(run));
    appVersions.add(record.appVersion);
    modelVersions.add(record.modelVersion);
    await giveWay();
  }
  const count = (stage: RunStage): number => experiment.runsAt(stage).length;
  return {
    base: plan.base,
    variants: [...new Set(treatments)].map((treatment) => documentOf(plan, treatment + 1)),
    appVersions: [...appVersions],
    modelVersions: [...modelVersions],
    seeds: done.map((run) => ({ run, seed: plannedRun(plan, run).seed })),
    unfinished: {
      running: count('running'),
      waiting: count('waiting'),
      failed: count('failed'),
      'left-out': count('left-out'),
    },
  };
}
