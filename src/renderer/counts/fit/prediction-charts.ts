// A fit's predictions beside the counts: a chart for each treatment.
import { extent, min } from 'd3-array';
import { commonArea } from '../../../analysis/counts/comparison.ts';
import type { FitOutline, FitPoint } from '../../../analysis/fitting/design.ts';
import { nameOfCounted, type Point } from '../../../analysis/fitting/points.ts';
import type { Prediction } from '../../../analysis/fitting/predictions.ts';
import type { ChartSpec, Series, Values } from '../../figures/charts/chart-spec.ts';
import { type Look, panelCharts, panelUnit, shareOf } from '../comparison/comparison-charts.ts';
import { countedColors } from '../comparison/counted-colors.ts';

export interface PredictionPanels {
  title: string;
  caption: string;
  /** By treatment. */
  charts: Map<string, ChartSpec>;
}

/** Half the width of the band at a single day, as a share of the days plotted. */
const HALF_WIDTH = 0.04;

const courseOf = ({ treatment, ...counted }: Point): string => JSON.stringify([treatment, nameOfCounted(counted)]);

/** Held-out days are shown after the used days of their treatment. */
function pointsShown(points: readonly FitPoint[], heldOut: boolean): FitPoint[] {
  const tested = new Set(points.filter((point) => point.heldOut).map(({ treatment }) => treatment));
  return points.filter((point) => (heldOut ? tested.has(point.treatment) : !point.heldOut));
}

/** A single day gets a short band, so that the counts can be seen inside it or outside it. */
function predictedBand(course: Prediction[], look: Look, halfWidth: number): Series {
  const [first] = course;
  const drawn = course.length > 1 ? course : [first, first];
  const values = (key: 'low' | 'median' | 'high'): Values =>
    drawn.map((point) => (Number.isFinite(point[key]) ? point[key] * shareOf(point, look) : null));
  return {
    label: nameOfCounted(first),
    color: look.colorOf(first),
    x: drawn.map(({ day }, index) => (course.length > 1 ? day : day + (2 * index - 1) * halfWidth)),
    y: values('median'),
    low: values('low'),
    high: values('high'),
    notes: drawn.map(({ day }) => `The prediction for day ${day}`),
  };
}

/** Counts that differ less than this are easier to read on a linear scale. */
const WIDEST_LINEAR = 5;

export function needsLogScale(points: readonly Point[]): boolean {
  const [least = 0, most = 0] = extent(points, ({ observed }) => observed + 1);
  return most > WIDEST_LINEAR * least;
}

/** Without predictions, the counts are shown alone. */
export function predictionPanels(
  { design, points }: FitOutline,
  predictions: readonly Prediction[],
  { heldOut, log }: { heldOut: boolean; log: boolean },
): PredictionPanels {
  const shown = pointsShown(points, heldOut);
  const look = { colorOf: countedColors(points), area: commonArea(shown), log };
  const days = [...new Set(shown.map(({ day }) => day))];
  const halfWidth = days.length === 1 ? 0.5 : HALF_WIDTH * days.reduce((a, b) => Math.max(a, b), 1);
  const courses = Map.groupBy(heldOut ? predictions : predictions.filter((point) => !point.heldOut), courseOf);
  const charts = panelCharts(shown, look, (point) => {
    const course = courses.get(courseOf(point));
    return course ? [predictedBand(course, look, halfWidth)] : [];
  });
  const plotted = [...charts.values()].flatMap(({ series }) => series.flatMap(({ y, low = [] }) => [...y, ...low]));
  const logFloor = 10 ** Math.floor(Math.log10(min(plotted, (value) => value) ?? 1));
  for (const [treatment, spec] of charts) {
    if (log) spec.y = { ...spec.y, min: logFloor };
    if (days.length === 1)
      spec.x = {
        label: 'Day',
        min: days[0] - 1,
        max: days[0] + 1,
        ticks: [{ value: days[0], label: String(days[0]) }],
      };
    const isPartlyUsed = heldOut && shown.some((point) => point.treatment === treatment && !point.heldOut);
    if (isPartlyUsed) spec.guides = [{ axis: 'x', value: design.fitUntilDay!, to: spec.x.max, label: 'Held out' }];
  }
  const hasBands = predictions.length > 0;
  return {
    title: heldOut ? 'Held-out counts and predictions' : hasBands ? 'Counted and fitted' : 'The counts to fit',
    caption: [
      panelUnit(look),
      'Points: mean counts, with 95% intervals where there are three or more',
      ...(hasBands ? ['Lines and bands: the median and the 90% interval of the model'] : []),
    ].join('. '),
    charts,
  };
}
