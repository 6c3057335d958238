// Runs the analysis over an experiment's finished runs, and lets other requests through meanwhile.
import { range } from 'd3-array';
import type { Counting } from '../../../analysis/census.ts';
import { treatmentOf } from '../../../analysis/experiments/design.ts';
import type { FinishedRun } from '../../../analysis/experiments/finished-run.ts';
import { type MeanCurve, meanPopulation } from '../../../analysis/experiments/mean-curve.ts';
import { type MeanWeb, meanWeb } from '../../../analysis/experiments/mean-web.ts';
import { type EventCourse, eventCourse } from '../../../analysis/experiments/recovery.ts';
import {
  type Measurements,
  measurementsOf,
  responseOf,
  type ResponseQuery,
} from '../../../analysis/experiments/responses.ts';
import { rankFactors, type Ranking } from '../../../analysis/experiments/screening.ts';
import { takingTurns } from '../taking-turns.ts';
import { curveOfRun } from './curves.ts';
import type { Experiment } from './experiment.ts';
import { finishedRuns } from './finished-runs.ts';
import { outlineOf } from './outline.ts';

async function mapInTurns<Item, Result>(items: Item[], map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  const giveWay = takingTurns();
  for (const item of items) {
    results.push(map(item));
    await giveWay();
  }
  return results;
}

/** Of some treatments, or of all. */
function doneRuns(experiment: Experiment, treatments?: readonly number[]): FinishedRun[] {
  const [outline, finished, wanted] = [outlineOf(experiment), finishedRuns(experiment), new Set(treatments)];
  return experiment
    .allRuns()
    .filter((run) => !treatments || wanted.has(treatmentOf(outline, run)))
    .flatMap((run) => finished(run) ?? []);
}

export async function measureRuns(experiment: Experiment, query: ResponseQuery): Promise<Measurements> {
  const [{ read }, finished] = [responseOf(outlineOf(experiment), query), finishedRuns(experiment)];
  return measurementsOf(await mapInTurns(doneRuns(experiment), (one) => [one.run, read(one, finished)]));
}

export const rankingOf = async (experiment: Experiment, query: ResponseQuery): Promise<Ranking> =>
  rankFactors(
    outlineOf(experiment),
    await measureRuns(experiment, query),
    new Set(experiment.runsAt('failed', 'left-out')),
  );

/** What a response to an event was measured on, in each of these runs. */
export async function eventCourses(
  experiment: Experiment,
  query: ResponseQuery,
  runs: number[],
): Promise<EventCourse[]> {
  const [{ setting }, finished] = [responseOf(outlineOf(experiment), query), finishedRuns(experiment)];
  const done = runs.flatMap((run) => finished(run) ?? []);
  return (await mapInTurns(done, (run) => eventCourse(run, setting, finished) ?? [])).flat();
}

/** What 0.2.0 plotted, and what a call gets unless it asks for something else. */
const ANIMALS_AND_EGGS: Counting = { measure: 'population', perSquareMetre: false };

async function meanOver(
  experiment: Experiment,
  treatments: readonly number[],
  days: number[],
  species: number | undefined,
  counting = ANIMALS_AND_EGGS,
): Promise<MeanCurve> {
  const all = await mapInTurns(doneRuns(experiment, treatments), ({ run }) => ({
    run,
    values: curveOfRun(experiment, run, days, counting, species),
  }));
  const curves = all.flatMap(({ run, values }) => (values ? { run, values } : []));
  const means = await mapInTurns([...days.keys()], (place) => meanPopulation(outlineOf(experiment), curves, place));
  const points = means.filter((point) => point !== undefined);
  return { days: days.slice(0, points.length), points, unrecorded: all.length - curves.length };
}

/** The mean numbers over the finished runs of these treatments: of one species, or of all together. */
export const meanCurve = (
  experiment: Experiment,
  treatments: readonly number[],
  species?: number,
  counting?: Counting,
): Promise<MeanCurve> => meanOver(experiment, treatments, experiment.curveDays, species, counting);

/** The same for every day. It opens each run's results again, so it is for an export and not for a plot. */
export const dailyMeanCurve: typeof meanCurve = (experiment, treatments, species, counting) =>
  meanOver(experiment, treatments, range(experiment.lastDay + 1), species, counting);

export const meanWebOf = (experiment: Experiment, treatments: readonly number[]): MeanWeb =>
  meanWeb(doneRuns(experiment, treatments));
