// What tells series apart where colour cannot: dashes, markers and hatching.
import { range } from 'd3-array';
import type { ChartSpec } from './chart-spec.ts';

export const DASHED = [5, 4];
const DASHES = [[], [7, 3], [1.5, 2.5], [8, 3, 1.5, 3]];
/** Chart.js draws these. A triangle is kept for a lower bound. */
const POINTS = ['circle', 'rect', 'rectRot'] as const;

type Corner = [x: number, y: number];
export type Segment = [x1: number, y1: number, x2: number, y2: number];

const polygon = (corners: number, turn: number, radiusAt: (corner: number) => number): Corner[] =>
  range(corners).map((corner) => {
    const angle = 2 * Math.PI * (turn + corner / corners);
    return [radiusAt(corner) * Math.cos(angle), radiusAt(corner) * Math.sin(angle)];
  });

/** A circle, a square, a diamond, triangles that point down, right and left, and a star. */
const SHAPES = [
  polygon(16, 0, () => 3.2),
  polygon(4, 1 / 8, () => 4.1),
  polygon(4, 0, () => 4.2),
  polygon(3, 1 / 4, () => 4.6),
  polygon(3, 0, () => 4.6),
  polygon(3, 1 / 2, () => 4.6),
  polygon(10, -1 / 4, (corner) => (corner % 2 === 0 ? 5 : 2.3)),
];
const FILLS = ['solid', 'hollow', 'dotted'] as const;
export const MARKER_DOT = polygon(8, 0, () => 1.1);

export interface Marker {
  corners: Corner[];
  fill: (typeof FILLS)[number];
}

/** The directions of its lines in degrees, and the distance between them. */
export interface Hatch {
  angles: number[];
  spacing: number;
}
const HATCHES: Hatch[] = [
  { angles: [], spacing: 0 },
  ...[6, 3].flatMap((spacing) => [[45], [0], [-45], [90], [45, -45], [0, 90]].map((angles) => ({ angles, spacing }))),
];

export interface Pattern {
  dash: number[];
  /** The shape of a series of points. */
  point: (typeof POINTS)[number];
  hollow: boolean;
  /** Repeated along a plain line. */
  marker?: Marker;
  /** For an area or a bar. */
  hatch?: Hatch;
}

const labelsOf = ({ series }: Pick<ChartSpec, 'series'>): string[] => [...new Set(series.map(({ label }) => label))];
const isLine = ({ kind = 'line' }: ChartSpec['series'][number]): boolean => kind === 'line';
/** Dashes that the chart chose itself have a meaning, such as run B, so they stay as they are. */
const hasOwnDashes = ({ series }: ChartSpec): boolean => series.some(({ dashed }) => dashed);

/** One for each series. Series with the same label have the same shapes. */
export function patternsOf(spec: ChartSpec): Pattern[] {
  const labels = labelsOf(spec);
  const linesAlike = Map.groupBy(spec.series.filter(isLine), ({ dashed = false }) => dashed);
  const needsMarkers = hasOwnDashes(spec)
    ? [...linesAlike.values()].some((series) => labelsOf({ series }).length > 1)
    : labels.length > DASHES.length;
  return spec.series.map((series) => {
    const ownDash = series.dashed ? DASHED : [];
    if (!spec.print?.patterned) return { dash: ownDash, point: 'circle', hollow: false };
    const index = labels.indexOf(series.label);
    const marker = { corners: SHAPES[index % SHAPES.length], fill: FILLS[index % FILLS.length] };
    return {
      dash: hasOwnDashes(spec) ? ownDash : DASHES[index % DASHES.length],
      point: POINTS[index % POINTS.length],
      hollow: index % 2 === 1,
      marker: needsMarkers && isLine(series) && !series.faint && !spec.stacked ? marker : undefined,
      hatch:
        spec.stacked || (series.kind === 'bars' && labels.length > 1) ? HATCHES[index % HATCHES.length] : undefined,
    };
  });
}

/** What a reader sees of a series without its colour. */
function lookOf(
  { kind = 'line', marker: ownPoint, x }: ChartSpec['series'][number],
  pattern: Pattern,
): string | undefined {
  const { dash, point, hollow, marker, hatch } = pattern;
  if (x.length === 0) return undefined;
  const dots = [ownPoint ?? point, hollow];
  return JSON.stringify(hatch ?? (kind === 'points' ? dots : kind === 'line-points' ? [dash, dots] : [dash, marker]));
}

/** Says so where there are more series than patterns. */
export function patternWarnings(spec: ChartSpec): string[] {
  if (!spec.print?.patterned) return [];
  const patterns = patternsOf(spec);
  const alike = Map.groupBy(spec.series, (series, index) => lookOf(series, patterns[index]));
  return [...alike].some(([look, series]) => look !== undefined && labelsOf({ series }).length > 1)
    ? ['There are too many series to tell all apart without colour. Show fewer before you export.']
    : [];
}

/** The lines of a hatch that lie within a rectangle. */
export function hatchLines(
  { angles, spacing }: Hatch,
  left: number,
  top: number,
  right: number,
  bottom: number,
): Segment[] {
  const steps = (from: number, to: number, step: number): number[] => range(from + step / 2, to, step);
  const height = bottom - top;
  return angles.flatMap((angle): Segment[] => {
    if (angle === 0) return steps(top, bottom, spacing).map((y) => [left, y, right, y]);
    if (angle === 90) return steps(left, right, spacing).map((x) => [x, top, x, bottom]);
    const yAt = (along: number): number => (angle > 0 ? bottom - along : top + along);
    return steps(left - height, right, spacing * Math.SQRT2).map((start) => {
      const [from, to] = [Math.max(left, start), Math.min(right, start + height)];
      return [from, yAt(from - start), to, yAt(to - start)];
    });
  });
}
