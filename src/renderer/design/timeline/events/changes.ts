// What the list, the form and the bars hand back when they change an event.
import { withDays } from '../../../../params/edits/index.ts';
import type { EventDocument, Path, Schedule } from '../../../../params/index.ts';

export interface EventChange {
  /** The whole list as it now is. */
  events: EventDocument[];
  /** For Undo. */
  label: string;
  /** From the list. */
  path: Path;
  /** Changes in a row with the same gesture are one step. */
  gesture?: string;
}

/** The part of an event that is moved. */
export type Grip = 'whole' | 'start' | 'end';

export interface Days {
  firstDay: number;
  lastDay: number;
}

/** No end passes the other, and none is moved out of the days; one that is out already may stay there. */
export function shifted(event: Schedule, grip: Grip, by: number, { firstDay, lastDay }: Days): Schedule {
  const { day, untilDay } = event;
  const within = (from: number, least: number, most: number): number =>
    Math.max(Math.min(least, from), Math.min(Math.max(most, from), from + by));
  if (grip === 'start') return { ...event, day: within(day, firstDay, untilDay) };
  if (grip === 'end') return { ...event, untilDay: within(untilDay, day, lastDay) };
  const start = within(day, firstDay, lastDay - (untilDay - day));
  return { ...event, day: start, untilDay: start + untilDay - day };
}

export function moveEvent(
  events: readonly EventDocument[],
  index: number,
  days: Schedule,
  gesture: string,
): EventChange {
  return { events: events.with(index, withDays(events[index], days)), label: 'Move an event', path: [index], gesture };
}
