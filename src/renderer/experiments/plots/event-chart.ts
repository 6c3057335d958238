// What a response to an event was measured on: each run as a share of its control, with its fall and its recovery.
import { treatmentOf } from '../../../analysis/experiments/design.ts';
import type { Effects } from '../../../analysis/experiments/effects.ts';
import { withUnit } from '../../../analysis/experiments/grouping.ts';
import { type EventCourse, RECOVERY } from '../../../analysis/experiments/recovery.ts';
import { formatCount, formatNumber, plural } from '../../../analysis/format.ts';
import { type ChartSpec, dayAxis, type Series } from '../../figures/charts/chart-spec.ts';
import { lineColor } from './line-colors.ts';

/** More lines than this hide each other. */
const MOST_RUNS = 30;

interface Group {
  label: string;
  runs: number[];
}

const groupsWithEvent = ({ rows, factor, grouping }: Effects): Group[] =>
  rows.flatMap((levels, line) =>
    levels
      .filter(({ lacksEvent, runs }) => !lacksEvent && runs.length > 0)
      .map(({ level, runs }) => ({
        label: [
          factor?.levels ? `${factor.label}: ${level.label}` : withUnit(factor!, level.label),
          ...(rows.length > 1 ? [grouping.lines[line].label] : []),
        ].join('; '),
        runs: runs.map(({ run }) => run).sort((a, b) => a - b),
      })),
  );

/** The first runs of each row of the table that had the event, and how many had it in all. */
export function runsToDraw(effects: Effects): { runs: number[]; all: number } {
  const groups = groupsWithEvent(effects);
  const each = Math.max(1, Math.floor(MOST_RUNS / groups.length));
  return {
    runs: groups.flatMap(({ runs }) => runs.slice(0, each)).slice(0, MOST_RUNS),
    all: groups.flatMap(({ runs }) => runs).length,
  };
}

export function eventChart(effects: Effects, courses: EventCourse[]): ChartSpec {
  const { outline, event } = effects.response.setting;
  const percentOn = ({ shares }: EventCourse, day: number): number | null =>
    shares[day] === null ? null : 100 * shares[day];
  const lines = groupsWithEvent(effects).flatMap(({ label, runs }, group, { length }) =>
    courses
      .filter(({ run }) => runs.includes(run))
      .map((course): Series => {
        const x = [...course.shares.keys()];
        return { label, color: lineColor(group, length), faint: true, x, y: x.map((day) => percentOn(course, day)) };
      }),
  );
  const marks = (
    label: string,
    some: EventCourse[],
    day: 'fallDay' | 'recoveryDay',
    say: (one: EventCourse) => string,
  ): Series => ({
    label,
    color: 'var(--text)',
    kind: 'points',
    marker: day === 'fallDay' ? 'circle' : 'rectRot',
    x: some.map((course) => course[day]),
    y: some.map((course) => percentOn(course, course[day])),
    notes: some.map((course) => `Run ${course.run}: ${say(course)}`),
  });
  const recovered = courses.filter(({ hasRecovered }) => hasRecovered);
  const windows = courses.flatMap(({ run }) => event?.days[treatmentOf(outline, run)] ?? []);
  return {
    x: dayAxis(outline.lastDay),
    y: { label: '% of the run without the event', fromZero: true },
    series: [
      ...lines,
      marks('Deepest fall (circles)', courses, 'fallDay', ({ fall }) => `a fall of ${formatNumber(fall)}%`),
      marks(
        'Recovery (diamonds)',
        recovered,
        'recoveryDay',
        ({ days }) => `recovered ${plural(days, 'day')} after the event`,
      ),
    ],
    guides: [
      ...new Map(
        windows.map(({ from, to }) => [
          `${from} ${to}`,
          { axis: 'x' as const, value: from, to: to > from ? to : undefined },
        ]),
      ).values(),
      { axis: 'y', value: 100 * RECOVERY.share, label: `${100 * RECOVERY.share}%` },
    ],
  };
}

export const eventCaption = (drawn: number, all: number): string =>
  `A line for each run${drawn < all ? `: ${formatCount(drawn)} of the ${formatCount(all)} are drawn` : ''}`;
