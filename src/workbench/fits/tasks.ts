// What a run process does for a fit: a trial, the predictions of a kept set, or one simulation of a treatment.
import type { FitParameter, FitTreatment } from '../../analysis/fitting/design.ts';
import { distanceOf, samplingErrors } from '../../analysis/fitting/distance.ts';
import type { Point } from '../../analysis/fitting/points.ts';
import { simulatedAt, type SimulatedCounts } from '../../analysis/fitting/simulated-counts.ts';
import type { TrialEnding } from '../../analysis/fitting/tables.ts';
import { frozen, type RunParams } from '../../params/index.ts';
import { type Counting, countRun } from './counted-run.ts';
import { type RunSettings, studyOrFault, type Treat, treatmentOf, TrialStudies, withRunSettings } from './studies.ts';

type TaskPoint = Omit<Point, 'counts'>;

/** One parameter set, to be run in each treatment that has points. */
export interface SetTask {
  setup: { base: RunParams; parameters: FitParameter[]; treatments: FitTreatment[] };
  trial: number;
  values: number[];
  settings: RunSettings;
  /** By treatment, and then by day. */
  points: TaskPoint[];
}

/** It runs the treatments in `order`. Without a tolerance, it is never cut short. */
type TrialTask = SetTask & { kind: 'trial'; fitSeed: number; order: string[]; tolerance?: number };

interface SimulationTask {
  kind: 'simulation';
  base: RunParams;
  treatment: FitTreatment;
  settings: RunSettings;
  days: number[];
}

export type Task = TrialTask | (SetTask & { kind: 'prediction' }) | SimulationTask;

export interface TrialAnswer {
  trial: number;
  ending: TrialEnding;
  /** Absent where it is infinite. */
  distance?: number;
  /** At the used points, if the trial beat the tolerance. */
  counts?: number[];
  fault?: string;
}

export interface PredictionAnswer {
  /** The kept trial. */
  prediction: number;
  counts: (number | 'population-limit' | 'invalid')[];
}

type Resources = Pick<Counting, 'memoryBytes' | 'signal'>;

const LONGEST_FAULT = 300;

let prepared: { key: string; studies: TrialStudies } | undefined;

/** A process does many trials of one fit, so it resolves their factors once. */
function documentsOf({ setup, values, settings }: SetTask): (treatment: string) => RunParams {
  const key = JSON.stringify(setup);
  if (prepared?.key !== key)
    prepared = { key, studies: new TrialStudies(frozen(setup.base), setup.parameters, setup.treatments) };
  return prepared.studies.documents(values, settings);
}

const daysOf = (points: TaskPoint[]): number[] => [...new Set(points.map(({ day }) => day))];

async function doTrial(task: TrialTask, resources: Resources): Promise<TrialAnswer> {
  const { trial, points, tolerance = Infinity } = task;
  const documentOf = documentsOf(task);
  const errors = samplingErrors(task.fitSeed, trial, points.length);
  const counts: number[] = [];
  let [distance, counted] = [0, 0];
  for (const treatment of task.order) {
    const own = points.filter((point) => point.treatment === treatment);
    const study = studyOrFault(() => documentOf(treatment));
    if (typeof study === 'string') return { trial, ending: 'invalid', fault: study.slice(0, LONGEST_FAULT) };
    const { passedLimitOn } = await countRun(study, {
      ...resources,
      days: daysOf(own),
      isEnough(run) {
        points.forEach((point, index) => {
          if (point.treatment !== treatment || point.day !== run.days.at(-1)) return;
          counts[index] = simulatedAt(run, point)!;
          counted++;
        });
        distance = distanceOf(points, counts, errors);
        return distance > tolerance;
      },
    });
    if (passedLimitOn !== undefined) return { trial, ending: 'population-limit' };
    if (distance > tolerance) return { trial, ending: counted < points.length ? 'cut-short' : 'complete', distance };
  }
  return { trial, ending: 'complete', distance, counts };
}

async function doPrediction(task: SetTask, resources: Resources): Promise<PredictionAnswer> {
  const documentOf = documentsOf(task);
  const counts: PredictionAnswer['counts'] = [];
  for (const [treatment, own] of Map.groupBy(task.points, ({ treatment }) => treatment)) {
    const study = studyOrFault(() => documentOf(treatment));
    const run = typeof study === 'string' ? undefined : await countRun(study, { ...resources, days: daysOf(own) });
    for (const point of own) {
      const count = run ? simulatedAt(run, point)! : 'invalid';
      counts.push(count === Infinity ? 'population-limit' : count);
    }
  }
  return { prediction: task.trial, counts };
}

function doSimulation(task: SimulationTask, resources: Resources): Promise<SimulatedCounts> {
  const { base, treatment, settings, days } = task;
  const treat = treatmentOf(base, treatment) as Treat;
  const study = studyOrFault(() => withRunSettings(treat(base, settings.seed), settings));
  if (typeof study === 'string') throw new Error(study);
  return countRun(study, { ...resources, days });
}

/** Undefined where it was paused. */
export async function doTask(task: Task & { memoryBytes: number }, signal: AbortSignal): Promise<unknown> {
  const resources = { memoryBytes: task.memoryBytes, signal };
  try {
    if (task.kind === 'simulation') return await doSimulation(task, resources);
    return await (task.kind === 'trial' ? doTrial(task, resources) : doPrediction(task, resources));
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
