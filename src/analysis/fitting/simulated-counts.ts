// What a run would have shown to someone who counted it as the user counted their soil.
import { realSizeOf } from '../../params/real-size.ts';
import type { Soil } from '../../params/study.ts';
import { speciesIn } from '../../tables/counts/count.ts';
import { quote } from '../../tables/problem.ts';
import { AREA_NEEDS_CELL_SIZE, type Point } from './points.ts';

/** Each list has one number for each day of `SimulatedCounts.days`. */
export interface StageSeries {
  name: string;
  eggs: ArrayLike<number>;
  juveniles: ArrayLike<number>;
  adults: ArrayLike<number>;
}

/** A run's counts of the whole world. */
export interface SimulatedCounts {
  days: number[];
  species: StageSeries[];
  /** See `surfaceOf`. */
  surface?: number;
  /** The day on which it passed the population limit. `days` ends before that day. */
  passedLimitOn?: number;
}

type Counted = Pick<Point, 'species' | 'stage' | 'area'>;

/** The cm² of the whole world's surface, where its cells have a size. */
export function surfaceOf(soil: Pick<Soil, 'size' | 'cellMillimetres'>): number | undefined {
  const real = realSizeOf(soil);
  return real && soil.size.width * soil.size.length * real.cellCentimetres ** 2;
}

function counterOf(run: SimulatedCounts, { species, stage, area }: Counted): (index: number) => number {
  if (area !== undefined && run.surface === undefined) throw new Error(AREA_NEEDS_CELL_SIZE);
  const share = area === undefined ? 1 : area / run.surface!;
  const names = run.species.map(({ name }) => name);
  const lists = [...new Set(speciesIn(species, names))].flatMap((name) => {
    const series = run.species[names.indexOf(name)];
    if (!series) throw new Error(`The study has no species ${quote(name)}.`);
    return stage === 'animals' ? [series.juveniles, series.adults] : [series[stage]];
  });
  return (index) => share * lists.reduce((total, list) => total + list[index], 0);
}

/** On each of the run's `days`: the same species, stage and area as in the counts. */
export function simulatedSeries(run: SimulatedCounts, counted: Counted): number[] {
  const count = counterOf(run, counted);
  return run.days.map((_, index) => count(index));
}

/** Infinite once the run has passed the population limit. Undefined for any other day that the run lacks. */
export function simulatedAt(run: SimulatedCounts, point: Counted & Pick<Point, 'day'>): number | undefined {
  if (point.day >= (run.passedLimitOn ?? Infinity)) return Infinity;
  const index = run.days.lastIndexOf(point.day);
  return index < 0 ? undefined : counterOf(run, point)(index);
}
