// A user's counts beside what some runs of each treatment give.
import type { CsvCell } from '../../tables/csv.ts';
import { nameOfCounted, type Point } from '../fitting/points.ts';
import { simulatedAt, type SimulatedCounts, simulatedSeries } from '../fitting/simulated-counts.ts';
import { formatNumber, plural } from '../format.ts';
import { mean, sum } from '../statistics/summaries.ts';
import { meanCount } from './mean-count.ts';

/** The runs of each treatment, by its name. */
export type TreatmentRuns = ReadonlyMap<string, readonly SimulatedCounts[]>;

export interface Spread {
  mean: number;
  lowest: number;
  highest: number;
}

const spreadOf = (values: number[]): Spread => ({
  mean: mean(values)!,
  lowest: Math.min(...values),
  highest: Math.max(...values),
});

export interface ComparedPoint extends Point {
  /** In the point's stage and area. Its mean is infinite where a run had passed the population limit. */
  simulated?: Spread;
}

export const comparePoints = (points: readonly Point[], runs: TreatmentRuns): ComparedPoint[] =>
  points.map((point) => {
    const values = (runs.get(point.treatment) ?? []).flatMap((run) => simulatedAt(run, point) ?? []);
    return values.length > 0 ? { ...point, simulated: spreadOf(values) } : point;
  });

/** For the days that every run reached. */
export function simulatedCourse(
  runs: readonly SimulatedCounts[],
  counted: Pick<Point, 'species' | 'stage' | 'area'>,
): { days: number[]; spreads: Spread[] } {
  const series = runs.map((run) => simulatedSeries(run, counted));
  const days = runs[0].days.slice(0, Math.min(...series.map(({ length }) => length)));
  return { days, spreads: days.map((_, index) => spreadOf(series.map((values) => values[index]))) };
}

/** The area in which to show several points together: the mean of theirs. */
export function commonArea(points: readonly Point[]): number | undefined {
  const areas = points.flatMap(({ area }) => area ?? []);
  return areas.every((area) => area === areas[0]) ? areas[0] : Number(mean(areas)!.toPrecision(2));
}

const ratioText = (ratio: number): string => formatNumber(ratio, 2);

/** The sum over treatments can hide errors in both directions, so the extremes are named too. */
function rangeOver(points: Required<Pick<ComparedPoint, 'simulated' | 'observed' | 'treatment'>>[]): string {
  const ratios = points
    .flatMap(({ treatment, observed, simulated }) =>
      observed > 0 ? { treatment, ratio: simulated.mean / observed } : [],
    )
    .sort((a, b) => a.ratio - b.ratio);
  const missed = points.filter(({ observed, simulated }) => observed === 0 && simulated.mean > 0).length;
  const none = missed > 0 ? ` In ${plural(missed, 'treatment')} you counted none, but the simulation has some.` : '';
  if (ratios.length < 2) return none;
  const [least, most] = [ratios[0], ratios.at(-1)!].map(
    ({ treatment, ratio }) => `${ratioText(ratio)} in “${treatment}”`,
  );
  return ` The ratio ranges from ${least} to ${most}.${none}`;
}

function sentenceOf(all: ComparedPoint[]): string {
  const day = all.reduce((last, point) => Math.max(last, point.day), 0);
  const points = all.flatMap(({ simulated, ...point }) =>
    simulated && point.day === day ? { ...point, simulated } : [],
  );
  const [observed, simulated] = [sum(points.map((one) => one.observed)), sum(points.map((one) => one.simulated.mean))];
  const { stage } = all[0];
  const when = `on day ${day}${points.length > 1 ? `, over ${plural(points.length, 'treatment')} together` : ''}`;
  if (simulated === Infinity) return `A run passed the population limit by day ${day}, so it cannot be compared.`;
  if (observed === 0 && simulated === 0) return `You counted no ${stage} ${when}, and the simulation has none.`;
  if (observed === 0) return `You counted no ${stage} ${when}, but the simulation has ${formatNumber(simulated)}.`;
  if (simulated === 0) return `The simulation has no ${stage} ${when}, but you counted ${formatNumber(observed)}.`;
  const ratio = ratioText(simulated / observed);
  return `The simulation has ${ratio === '1' ? 'about' : `${ratio} times`} as many ${stage} as you counted ${when}.${rangeOver(points)}`;
}

/** One for each species and stage, about the last day on which it was counted. */
export function comparisonSentences(points: readonly ComparedPoint[]): { name: string; sentence: string }[] {
  const simulated = points.filter((point) => point.simulated);
  return [...Map.groupBy(simulated, nameOfCounted)].map(([name, own]) => ({ name, sentence: sentenceOf(own) }));
}

export function comparisonTable(points: readonly ComparedPoint[]): Exclude<CsvCell, undefined>[][] {
  const finite = (value = NaN): number | null => (Number.isFinite(value) ? value : null);
  const headings = [
    'treatment',
    'day',
    'species',
    'stage',
    'area',
    'replicates',
    'observed',
    'observedLow',
    'observedHigh',
  ];
  return [
    [...headings, 'simulated', 'simulatedLowest', 'simulatedHighest'],
    ...points.map(({ treatment, day, species, stage, area = null, counts, simulated }) => {
      const observed = meanCount(counts);
      return [
        ...[treatment, day, species, stage, area, observed.count, observed.mean, observed.low, observed.high],
        ...[simulated?.mean, simulated?.lowest, simulated?.highest].map((value) => finite(value)),
      ];
    }),
  ];
}
