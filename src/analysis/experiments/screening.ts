// What a Morris screening says of each factor.
import { range } from 'd3-array';
import { isRoundingError, mean, meanInterval, sampleSd, sum } from '../statistics/summaries.ts';
import type { ExperimentOutline } from './design.ts';
import type { Measurements, MissingValues } from './responses.ts';

export interface Sensitivity {
  /** The steps that have a value, and the trajectories that they lie on. */
  steps: number;
  trajectories: number;
  muStar: number | null;
  mu: number | null;
  sigma: number | null;
  /** The 95% interval of μ*. */
  interval: [number, number] | null;
}

export interface Ranking extends MissingValues {
  /** In the design's order. */
  factors: Sensitivity[];
  /** A μ* under this cannot be told from a change of seed. Null in a design without the noise factor. */
  noiseFloor: number | null;
  /** All that are planned, and those that a failed run has dropped. */
  steps: number;
  failedSteps: number;
}

/**
 * By factor and trajectory, the elementary effect in each replicate: the change of the response for the factor's whole
 * range. A step is dropped where either end has no value.
 */
function elementaryEffects(outline: ExperimentOutline, valueOf: (run: number) => number | undefined): number[][][] {
  const { design, factors, treatments } = outline;
  const effects = factors.map((): number[][] => []);
  for (let point = 1; point < treatments; point++) {
    if (point % (factors.length + 1) === 0) continue;
    const moved = factors.findIndex(({ values }) => values[point] !== values[point - 1]);
    if (moved < 0) continue;
    const { min = 0, max = 1 } = design.factors[moved];
    const step = (factors[moved].values[point] - factors[moved].values[point - 1]) / (max - min);
    const found = range(design.replicates).flatMap((earlier) => {
      const [before, after] = [point, point + 1].map((run) => valueOf(earlier * treatments + run));
      return before === undefined || after === undefined ? [] : (after - before) / step;
    });
    if (found.length > 0) effects[moved].push(found);
  }
  return effects;
}

/**
 * Student's interval over the trajectories. The sizes of effects are skewed, which puts the true mean above that
 * interval too often, so its upper end is that of the interval of log μ*.
 */
function muStarInterval(sizes: number[]): Sensitivity['interval'] {
  const { mean: centre, low, high } = meanInterval(sizes);
  if (!centre || low === null || high === null || isRoundingError(high - low, sizes)) return null;
  return [Math.max(0, low), centre * Math.exp((high - centre) / centre)];
}

/** The replicates of a trajectory repeat the same step, so together they count once. */
function sensitivityOf(byTrajectory: number[][]): Sensitivity {
  const sizes = byTrajectory.map((effects) => mean(effects.map(Math.abs))!);
  return {
    steps: byTrajectory.flat().length,
    trajectories: byTrajectory.length,
    muStar: mean(sizes),
    mu: mean(byTrajectory.map((effects) => mean(effects)!)),
    sigma: sampleSd(byTrajectory.flat()),
    interval: muStarInterval(sizes),
  };
}

export function sensitivities(outline: ExperimentOutline, { runs, values }: Measurements): Sensitivity[] {
  const byRun = new Map(runs.map((run, index) => [run, values[index]]));
  return elementaryEffects(outline, (run) => byRun.get(run)).map(sensitivityOf);
}

export function rankFactors(outline: ExperimentOutline, measured: Measurements, failed: ReadonlySet<number>): Ranking {
  const factors = sensitivities(outline, measured);
  const noise = factors[outline.factors.findIndex(({ parameter }) => parameter === 'noise')];
  const stepsWithout = (dropped: ReadonlySet<number>): number =>
    sum(
      elementaryEffects(outline, (run) => (dropped.has(run) ? undefined : 0)).map((effects) => effects.flat().length),
    );
  const steps = stepsWithout(new Set());
  return {
    withoutValue: measured.withoutValue,
    unrecorded: measured.unrecorded,
    factors,
    noiseFloor: noise ? (noise.interval?.[1] ?? noise.muStar ?? 0) : null,
    steps,
    failedSteps: steps - stepsWithout(failed),
  };
}
