// What an experiment was really run with, for its methods and its report.
import { extent, greatest, range } from 'd3-array';
import type { RunParams } from '../../../params/index.ts';
import { withDistinctEventNames } from '../../../write-up/as-run.ts';
import type { ExperimentBasis } from '../../../write-up/experiment-design.ts';
import { readRunRecord } from '../../run-folder/record.ts';
import type { Experiment } from './experiment.ts';
import { documentOf, fittedValues, type Plan, plannedRun } from '../design/plan.ts';
import { takingTurns } from '../taking-turns.ts';
import type { RunStage } from '../types.ts';

interface RunLength {
  run: number;
  days: number;
}

/** Of more studies than this, only a sample is described, because each takes some time. */
const MOST_STUDIES = 64;
/** Enough for the write-up to give a factor as a range, and not as a list of levels. */
export const LEVELS_SAMPLED = 5;

export function evenlySpaced<Item>(all: Item[], most: number): Item[] {
  return all.length <= most
    ? all
    : range(most).map((place) => all[Math.round((place * (all.length - 1)) / (most - 1))]);
}

/** The sample has the least and the greatest value of each factor. */
function sampleOf(plan: Plan, runs: RunLength[]): RunLength[] {
  if (runs.length <= MOST_STUDIES) return runs;
  const rows = runs.map(({ run }) => [...plan.treatments[plannedRun(plan, run).treatment], ...fittedValues(plan, run)]);
  const ofFactors = rows[0].flatMap((_, column) => {
    const byLevel = Map.groupBy(runs, (_, index) => rows[index][column]);
    const levels = [...byLevel.keys()].sort((a, b) => a - b);
    return evenlySpaced(levels, LEVELS_SAMPLED).map((level) => byLevel.get(level)![0]);
  });
  return [...new Set([...ofFactors, ...evenlySpaced(runs, MOST_STUDIES / 2)])].sort((a, b) => a.run - b.run);
}

/** The runs of a treatment have one study, unless each replicate draws its own food web or fitted values. */
export function studiesRun(plan: Plan, finished: RunLength[]): Pick<ExperimentBasis, 'simulated' | 'studyCount'> {
  const differ = plan.fitted || plan.factors.some(({ parameter }) => parameter === 'connectance');
  const byTreatment = [...Map.groupBy(finished, ({ run }) => (run - 1) % plan.treatments.length).values()];
  const runs = byTreatment.flatMap((own) => {
    const { days } = greatest(own, (one) => one.days)!;
    return (differ ? own : [own[0]]).map(({ run }) => ({ run, days }));
  });
  const named = { ...plan, base: withDistinctEventNames(plan.base) };
  return {
    simulated: sampleOf(plan, runs).map(({ run, days }) => ({ document: documentOf(named, run), days })),
    studyCount: runs.length,
  };
}

/** Treatments that between them have every level of each factor, or of many levels the least and the greatest. */
function variantsOf(plan: Plan): RunParams[] {
  const treatments = plan.factors.flatMap((_, column) => {
    const values = plan.treatments.map((treatment) => treatment[column]);
    const levels = [...new Set(values)];
    return (levels.length < LEVELS_SAMPLED ? levels : extent(values)).map((level) => values.indexOf(level!));
  });
  return [...new Set(treatments)].map((treatment) => documentOf(plan, treatment + 1));
}

/** Only programs that were written for 0.2.0 read `variants`. */
export async function basisOf(experiment: Experiment): Promise<ExperimentBasis & { variants: RunParams[] }> {
  const { plan } = experiment;
  const finished = experiment
    .runsAt('done')
    .map((run) => ({ run, days: experiment.stateOf(run).day ?? experiment.daysOf(run) }));
  const [appVersions, modelVersions] = [new Set<string>(), new Set<number>()];
  const giveWay = takingTurns();
  for (const { run } of finished) {
    const record = readRunRecord(experiment.runFolder(run));
    appVersions.add(record.appVersion);
    modelVersions.add(record.modelVersion);
    await giveWay();
  }
  const count = (stage: RunStage): number => experiment.runsAt(stage).length;
  return {
    base: plan.base,
    variants: variantsOf(plan),
    ...studiesRun(plan, finished),
    appVersions: [...appVersions],
    modelVersions: [...modelVersions],
    seeds: finished.map(({ run }) => ({ run, seed: plannedRun(plan, run).seed })),
    earlyEnds: finished.filter(({ run, days }) => days < experiment.daysOf(run)).map(({ days }) => days),
    unfinished: {
      running: count('running'),
      waiting: count('waiting'),
      failed: count('failed'),
      'left-out': count('left-out'),
    },
  };
}
