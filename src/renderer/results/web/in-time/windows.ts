// Ways of cutting a run into a few windows of days.
import { range } from 'd3-array';
import { seasonsOf } from '../../../../analysis/runs/seasons.ts';
import { type Climate, YEAR } from '../../../../params/index.ts';
import type { DayWindow } from '../../../../workbench/api/types.ts';
import { type EventMark, isSpell } from '../../../figures/charts/event-marks.ts';
import type { Timeline } from '../../../figures/charts/timeline.ts';

export interface NamedWindow extends DayWindow {
  name?: string;
}

export interface Cut {
  key: string;
  label: string;
  windows: NamedWindow[];
}

const [FEWEST, MOST] = [3, 8];
/** How long an event of one day is followed. */
const AFTERMATH_DAYS = 30;
const MOST_EVENTS = 20;

const equalParts = (lastDay: number, count: number): DayWindow[] =>
  range(count).map((part) => ({
    from: Math.floor((part * lastDay) / count) + 1,
    to: Math.floor(((part + 1) * lastDay) / count),
  }));

function around(mark: EventMark, lastDay: number): NamedWindow[] {
  const isBrief = mark.untilDay === mark.day;
  const length = isBrief ? AFTERMATH_DAYS : mark.untilDay - mark.day + 1;
  const names = isBrief
    ? ['Before', 'Just after', 'Later']
    : ['Before', isSpell(mark) ? 'During' : 'While it repeats', 'After'];
  return names
    .map((name, index) => ({
      name,
      from: Math.max(1, mark.day + (index - 1) * length),
      to: Math.min(lastDay, mark.day + index * length - 1),
    }))
    .filter(({ from, to }) => from <= to);
}

/** Those that give three windows or more, each with its latest eight. */
export function cutsOf(lastDay: number, timeline?: Timeline, climate?: Climate): Cut[] {
  const years = range(Math.floor(lastDay / YEAR)).map((year) => ({
    name: `Year ${year + 1}`,
    from: year * YEAR + 1,
    to: (year + 1) * YEAR,
  }));
  return [
    ...(timeline?.marks.slice(0, MOST_EVENTS) ?? []).map((mark, index) => ({
      key: `event ${index}`,
      label: `Around “${mark.label}”, day ${mark.day}`,
      windows: around(mark, lastDay),
    })),
    ...range(FEWEST, Math.min(MOST, lastDay) + 1).map((count) => ({
      key: `parts ${count}`,
      label: `${count} equal parts`,
      windows: equalParts(lastDay, count),
    })),
    { key: 'seasons', label: 'Seasons', windows: seasonsOf(lastDay, climate) },
    { key: 'years', label: 'Years', windows: years },
  ]
    .filter(({ windows }) => windows.length >= FEWEST)
    .map((cut) => ({
      ...cut,
      label: cut.label + (cut.windows.length > MOST ? `, the last ${MOST}` : ''),
      windows: cut.windows.slice(-MOST),
    }));
}

/** The two that the user has set, within the run, or else its halves. */
export function contrastedWindows(lastDay: number, chosen: DayWindow[] | null): DayWindow[] {
  if (lastDay < 2) return [];
  return (chosen ?? equalParts(lastDay, 2)).map(({ from, to }) => ({
    from: Math.min(from, lastDay),
    to: Math.min(to, lastDay),
  }));
}
