// Lays a user's own counts over a plot of simulated numbers.
import { CENSUS_LABELS, type Counting } from '../../../analysis/census.ts';
import { MEASURE_OF_STAGE, unitFactor } from '../../../analysis/counts/units.ts';
import type { Point } from '../../../analysis/fitting/points.ts';
import { plural } from '../../../analysis/format.ts';
import { speciesIn } from '../../../tables/counts/count.ts';
import type { ChartSpec, Series } from './chart-spec.ts';
import { countedSeries } from './counted-series.ts';

/** The points of one treatment and species, of any stage, with the look of the line that they belong to. */
export interface Course {
  points: Point[];
  color: string;
  /** The cm² of that line's world. */
  surface?: number;
  /** Lines that the plot needs only for these points, such as the sum of several species. */
  lines?: Series[];
}

export interface Overlaid {
  spec: ChartSpec;
  /** What the points are, or why some are not shown. */
  note: string;
}

const labelOf = ({ species, treatment }: Point): string => `${species}, counted${treatment && ` in ${treatment}`}`;

export function withCounts(spec: ChartSpec, courses: Course[], { measure, perSquareMetre }: Counting): Overlaid {
  const all = courses.flatMap(({ points }) => points);
  const isOfStage = ({ stage }: Point): boolean => MEASURE_OF_STAGE[stage] === measure;
  const isInTime = ({ day }: Point): boolean => day <= (spec.x.max ?? Infinity);
  let lacksSize = false;
  const added = courses.flatMap(({ points, color, surface, lines = [] }) => {
    const factorOf = (point: Point): number => unitFactor(point, perSquareMetre, surface) ?? NaN;
    const wanted = points.filter((point) => isOfStage(point) && isInTime(point));
    const shown = wanted.filter((point) => factorOf(point) > 0);
    lacksSize ||= shown.length < wanted.length;
    return shown.length > 0 ? [...lines, countedSeries(shown, { label: labelOf(shown[0]), color, factorOf })] : [];
  });
  const zeros = added.flatMap(({ kind, y }) => (kind === 'points' ? y : [])).filter((mean) => mean === 0).length;
  const stages = [...new Set(all.map(({ stage }) => `“${CENSUS_LABELS[MEASURE_OF_STAGE[stage]]}”`))];
  const notes = [
    all.length === 0 && 'Choose a species that you counted to see them.',
    all.length > 0 && !all.some(isOfStage) && `Choose ${stages.join(' or ')} to see them.`,
    lacksSize && 'They cannot be put in this unit, because the world has no single size in cm².',
    added.length > 0 && 'Points are means, with 95% intervals.',
    spec.y.log && zeros > 0 && `A log scale cannot show ${plural(zeros, 'mean')} of zero.`,
    all.some((point) => isOfStage(point) && !isInTime(point)) && 'Some counts are after the last day.',
  ];
  return { spec: { ...spec, series: [...spec.series, ...added] }, note: notes.filter(Boolean).join(' ') };
}

/** A species on a plot, with its line in each of the plot's runs. */
export interface PlottedSpecies {
  name: string;
  color: string;
  lines: Series[];
}

function sumOfLines(label: string, members: PlottedSpecies[]): Series[] {
  return members[0].lines.flatMap(({ x, dashed }) => {
    const parts = members.map(({ lines }) => lines.find((line) => line.dashed === dashed));
    if (parts.includes(undefined)) return [];
    const y = x.map((_, day) =>
      parts.some((part) => part!.y[day] === null) ? null : parts.reduce((sum, part) => sum + part!.y[day]!, 0),
    );
    return { label, color: 'var(--text)', dashed, x, y };
  });
}

/** For a plot with a line for each species. Species that were counted together get a line of their sum. */
export function coursesBySpecies(points: Point[], plotted: PlottedSpecies[], surface?: number): Course[] {
  const names = plotted.map(({ name }) => name);
  return [...Map.groupBy(points, ({ species }) => species)].flatMap(([species, own]) => {
    const members = speciesIn(species, names).map((name) => plotted[names.indexOf(name)]);
    if (members.some((member) => !member)) return [];
    const look =
      members.length === 1
        ? { color: members[0].color }
        : { color: 'var(--text)', lines: sumOfLines(species, members) };
    return { points: own, surface, ...look };
  });
}
