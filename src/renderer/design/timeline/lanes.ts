// Where each event's bar or pins lie beneath the plot.
import type { EventMark } from '../../figures/charts/event-marks.ts';

export const MOST_LANES = 4;
export const LANE_HEIGHT = 21;
/** A pin, and the shortest bar, in pixels. */
export const LEAST_WIDTH = 8;
const GAP = 6;

export interface Placed {
  /** In the list of events. */
  index: number;
  mark: EventMark;
  left: number;
  right: number;
  lane: number;
  /** Absent where there is no room for it. */
  label?: 'inside' | 'after' | 'before';
}

export interface Stage {
  pixelOf: (day: number) => number;
  left: number;
  right: number;
  /** An event that begins after it waits at the right edge, where it can be dragged back. */
  lastDay: number;
  labelWidth: (mark: EventMark) => number;
  holdsLabel: (mark: EventMark) => boolean;
}

function inView(mark: EventMark, index: number, stage: Stage): Placed[] {
  const [start, end] = [mark.day - 0.5, mark.untilDay + 0.5].map((day) => stage.pixelOf(Math.min(day, stage.lastDay)));
  if (end < stage.left || start > stage.right) return [];
  const [left, right] = [Math.max(start, stage.left), Math.min(end, stage.right)];
  const pad = Math.max(0, LEAST_WIDTH - (right - left)) / 2;
  return [{ index, mark, left: left - pad, right: right + pad, lane: 0 }];
}

/** Each takes the first lane with room, or else the one that is least in its way. Returns whether all had room. */
function pack(placed: Placed[], reach: (one: Placed) => [number, number]): boolean {
  const ends: number[] = new Array(MOST_LANES).fill(-Infinity);
  let fits = true;
  for (const one of placed) {
    const [from, to] = reach(one);
    const free = ends.findIndex((end) => end + GAP <= from);
    fits &&= free >= 0;
    one.lane = free >= 0 ? free : ends.indexOf(Math.min(...ends));
    ends[one.lane] = Math.max(ends[one.lane], to);
  }
  return fits;
}

/** All have labels, or where they are too crowded for that, only the bars that can hold their own. */
export function placeEvents(marks: readonly (EventMark | undefined)[], stage: Stage): Placed[] {
  const placed = marks.flatMap((mark, index) => (mark ? inView(mark, index, stage) : []));
  placed.sort((a, b) => a.left - b.left);
  const room = (mark: EventMark): number => stage.labelWidth(mark) + GAP;
  for (const one of placed) {
    const holds = stage.holdsLabel(one.mark) && room(one.mark) + GAP <= one.right - one.left;
    one.label = holds ? 'inside' : one.right + room(one.mark) <= stage.right ? 'after' : 'before';
    if (one.label === 'before' && one.left < room(one.mark)) one.label = undefined;
  }
  const withLabel = ({ left, right, label, mark }: Placed): [number, number] => [
    left - (label === 'before' ? room(mark) : 0),
    right + (label === 'after' ? room(mark) : 0),
  ];
  if (pack(placed, withLabel)) return placed;
  const fits = pack(placed, ({ left, right }) => [left, right]);
  for (const one of placed) if (!fits || one.label !== 'inside') one.label = undefined;
  return placed;
}
